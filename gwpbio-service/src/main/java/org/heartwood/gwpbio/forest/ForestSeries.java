package org.heartwood.gwpbio.forest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.heartwood.gwpbio.climate.Climate;
import org.heartwood.gwpbio.curves.Curve;
import org.heartwood.gwpbio.curves.Exponentials;
import org.heartwood.gwpbio.curves.Years;
import org.jspecify.annotations.Nullable;

/** The yearly curves behind GWPbio,forest. Once the fluxes end, the pools stand still and the air goes on settling. */
record ForestSeries(List<ForestYear> years) {
    static ForestSeries of(Regrowth regrowth, Climate climate) {
        Exponentials y = climate.airborne();
        double end = regrowth.fluxesEndYears();
        DoubleUnaryOperator byRegrowth = airborne(regrowth.stock(), y, end);
        DoubleUnaryOperator byReference = airborne(regrowth.reference(), y, end);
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

    /**
     * Eqs. 14 and 15, the integral of -phi'(k) y(t - k). For each term of y, that is the stock lost so far less what
     * the term's sink has since taken up, so one pass over the years gives the whole curve.
     */
    private static DoubleUnaryOperator airborne(Curve stock, Exponentials y, double fluxesEnd) {
        Curve lost =
                Curve.decay(stock.atKnot(0), 0, stock.step(), stock.steps()).minus(stock);
        List<Curve> terms = new ArrayList<>();
        for (int term = 0; term < y.terms(); term++) {
            terms.add(lost.minus(lost.feeding(y.rate(term), y.rate(term))));
        }
        return year -> {
            double age = Math.min(year, fluxesEnd);
            double sum = 0;
            for (int term = 0; term < y.terms(); term++) {
                sum += y.weight(term) * terms.get(term).at(age) * Math.exp(-y.rate(term) * (year - age));
            }
            return sum;
        };
    }
}
