package org.heartwood.gwpbio.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heartwood.gwpbio.climate.Airborne;
import org.heartwood.gwpbio.climate.Climate;
import org.heartwood.gwpbio.curves.Curve;
import org.heartwood.gwpbio.curves.Exponentials;
import org.heartwood.gwpbio.curves.Years;
import org.jspecify.annotations.Nullable;

/** The yearly curves behind GWPbio,forest. Once the fluxes end, the pools stand still and the air goes on settling. */
record ForestSeries(List<ForestYear> years) {
    static ForestSeries of(Regrowth regrowth, double end, Climate climate) {
        Exponentials y = climate.airborne();

        DoubleUnaryOperator byRegrowth = Airborne.from(regrowth.stock(), y, end);
        DoubleUnaryOperator byReference = Airborne.from(regrowth.reference(), y, end);
        boolean withSoil = regrowth.stand().includeSoil();
        double soilBefore = withSoil ? ForestTables.soil().s0() : 0;
        Curve soilChange = ForestTables.soil()
                .change(regrowth.stock().step(), regrowth.stock().steps());

        List<ForestYear> years = new ArrayList<>();
        for (double year : Years.upTo(climate.horizonYears())) {
            double age = Math.min(year, end);
            double pulse = regrowth.harvested() * y.at(year);
            double harvestedStand = byRegrowth.applyAsDouble(year);
            double referenceStand = byReference.applyAsDouble(year);
            years.add(new ForestYear(
                    year,
                    regrowth.living(Species::stemShare, age),
                    regrowth.living(Species::otherAboveGroundShare, age),
                    regrowth.living(Species::rootShare, age),
                    regrowth.sum(pools -> pools.residues().at(age)),
                    regrowth.sum(pools -> pools.dead().at(age)),
                    withSoil ? soilBefore + soilChange.at(age) : 0,
                    soilBefore + regrowth.stock().at(age),
                    soilBefore + regrowth.reference().at(age),
                    pulse,
                    harvestedStand,
                    referenceStand,
                    pulse + harvestedStand - referenceStand));
        }
        return new ForestSeries(years);
    }

    /** Interpolated between the two years on either side. */
    @Nullable
    Double atmosphereRestoredYears() {
        for (int i = 1; i < years.size(); i++) {
            ForestYear before = years.get(i - 1);
            ForestYear after = years.get(i);
            if (after.airborneNet() <= 0) {
                double part = before.airborneNet() / (before.airborneNet() - after.airborneNet());
                return before.year() + part * (after.year() - before.year());
            }
        }
        return null;
    }
}
