package org.heartwood.gwpbio.climate;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.heartwood.contracts.gwpbio.Co2Response;
import org.heartwood.gwpbio.climate.ClimateTables.Properties;
import org.heartwood.gwpbio.curves.Exponentials;

/** The forcing and warming that follow 1 kg of each gas, as an IPCC report calculates its emission metrics. */
public final class Atmosphere {
    private static final double AIR_KILOGRAMS = 5.1352e18;
    private static final double AIR_MOLAR_MASS = 28.97;
    private static final double CARBON_MOLAR_MASS = 12.0;
    private static final double CO2_MOLAR_MASS = 44.01;
    private static final double CH4_MOLAR_MASS = 16.043;
    private static final double N2O_MOLAR_MASS = 44.0;
    private static final double AR6_STEP_YEARS = 0.1;

    private static final Atmosphere AR5 = new Atmosphere(Report.AR5);
    private static final Atmosphere AR6 = new Atmosphere(Report.AR6);

    private final Map<Gas, Exponentials> forcing = new EnumMap<>(Gas.class);
    private final Exponentials temperature;

    private Atmosphere(Report report) {
        Properties gases = ClimateTables.properties(report);
        temperature = ClimateTables.temperature(report);
        Exponentials co2 =
                ClimateTables.airborne(Co2Response.JOOS_2013).times(perKilogram(gases.co2Efficiency(), CO2_MOLAR_MASS));
        Exponentials ch4 = Exponentials.of(perKilogram(gases.ch4Efficiency(), CH4_MOLAR_MASS), 1 / gases.ch4Years());
        // N2O destroys some methane, and so takes away some of its forcing.
        double n2oEfficiency = gases.n2oEfficiency() - gases.ch4LostPerN2o() * gases.ch4Efficiency();
        Exponentials n2o = Exponentials.of(perKilogram(n2oEfficiency, N2O_MOLAR_MASS), 1 / gases.n2oYears());
        if (report == Report.AR6) {
            ch4 = ch4.plus(carbonFeedback(ch4, co2));
            n2o = n2o.plus(carbonFeedback(n2o, co2));
        }
        Exponentials oxidised = co2.convolve(Exponentials.outflow(1 / gases.oxidationYears()))
                .times(gases.oxidationYield() / methanePerCo2());
        Exponentials fossil = ch4.plus(oxidised);

        forcing.put(Gas.CO2, co2);
        forcing.put(Gas.CH4, ch4);
        forcing.put(Gas.CH4_FOSSIL, fossil);
        // AR5 makes no correction to non-fossil methane.
        forcing.put(Gas.CH4_NON_FOSSIL, report == Report.AR5 ? ch4 : fossil.plus(co2.times(-1 / methanePerCo2())));
        forcing.put(Gas.N2O, n2o);
    }

    public static Atmosphere of(Report report) {
        return report == Report.AR5 ? AR5 : AR6;
    }

    /** In W/m2. Its integral is the absolute GWP. */
    public Exponentials forcing(Gas gas) {
        return Objects.requireNonNull(forcing.get(gas));
    }

    /** In K. This is the absolute GTP. */
    public Exponentials warming(Gas gas) {
        return forcing(gas).convolve(temperature);
    }

    /** The mass of methane that holds the carbon of a unit mass of CO2. */
    static double methanePerCo2() {
        return CH4_MOLAR_MASS / CO2_MOLAR_MASS;
    }

    /** Gasser et al. 2017: a gas's warming drives carbon out of land and sea, which then slowly take it back. */
    private Exponentials carbonFeedback(Exponentials gasForcing, Exponentials co2Forcing) {
        Exponentials released = ClimateTables.carbonReleasedByWarming();
        Exponentials warming = gasForcing.convolve(temperature);
        // AR6 sums this flow in rectangles, which counts the first return for half a step too long. Doing the same
        // gives
        // its published metrics; the exact integral is up to 3.7% higher (methane's AGTP100).
        double atOnce =
                released.at(0) + AR6_STEP_YEARS / 2 * released.derivative().at(0);
        Exponentials carbonFlow = warming.times(atOnce).plus(warming.convolve(released.derivative()));
        return co2Forcing.convolve(carbonFlow).times(CO2_MOLAR_MASS / CARBON_MOLAR_MASS);
    }

    private static double perKilogram(double perPpb, double molarMass) {
        return perPpb * (AIR_MOLAR_MASS / molarMass) * (1e9 / AIR_KILOGRAMS);
    }
}
