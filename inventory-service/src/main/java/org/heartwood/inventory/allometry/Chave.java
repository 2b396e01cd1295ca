package org.heartwood.inventory.allometry;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.Row;

/** Chave et al. 2014: tropical trees. Wood density is in g/cm3. */
public final class Chave {
    static final ReferenceData DATA = ReferenceData.load(Chave.class, "chave-2014.csv");

    private Chave() {}

    /** Eq. 4. */
    public static double kilograms(double woodDensity, double diameter, double height) {
        return 0.0673 * Math.pow(woodDensity * diameter * diameter * height, 0.976);
    }

    /** Eq. 7, in which the site's environmental stress E stands in for height. */
    public record WithoutHeight(
            double intercept, double stress, double density, double diameter, double diameterSquared) {
        public double kilograms(double woodDensity, double diameterCm, double environmentalStress) {
            double lnD = Math.log(diameterCm);
            return Math.exp(intercept
                    + stress * environmentalStress
                    + density * Math.log(woodDensity)
                    + diameter * lnD
                    + diameterSquared * lnD * lnD);
        }
    }

    /** The BIOMASS package's refit where that is asked for, and otherwise the paper's. */
    public static WithoutHeight withoutHeight(Equation equation) {
        Equation wanted = equation == Equation.CHAVE_2014_EQ7_BIOMASS ? equation : Equation.CHAVE_2014_EQ7;
        Row row = DATA.map(Function.identity()).stream()
                .filter(candidate -> candidate.choice(Column.required("equation"), Equation.class) == wanted)
                .findFirst()
                .orElseThrow();
        ToDoubleFunction<String> term = name -> row.requireNumber(Column.required(name));
        return new WithoutHeight(
                term.applyAsDouble("intercept"),
                term.applyAsDouble("stress"),
                term.applyAsDouble("density"),
                term.applyAsDouble("diameter"),
                term.applyAsDouble("diameter squared"));
    }
}
