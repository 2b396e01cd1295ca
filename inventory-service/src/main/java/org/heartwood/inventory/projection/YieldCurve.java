package org.heartwood.inventory.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One forest type in one yield table, per acre, with straight lines between its five-year entries. */
record YieldCurve(List<Entry> entries) {
    static final int LAST_AGE = 90;
    private static final int INTERVAL = 5;

    record Entry(double age, double shortTons, double tonnesCo2e) {}

    double stockAt(double age) {
        return interpolate(age, Entry::tonnesCo2e);
    }

    double weightAt(double age) {
        return interpolate(age, Entry::shortTons);
    }

    /** The slope of the interval that starts at or holds this age; at the table's end, of its last interval. */
    double annualChangeAt(double age) {
        int index = intervalOf(age);
        return (entries.get(index + 1).tonnesCo2e() - entries.get(index).tonnesCo2e()) / INTERVAL;
    }

    double greatestWeight() {
        return weightAt(LAST_AGE);
    }

    /** The age at which the table has this weight. Where the weight stays level for years, the one nearest the real age. */
    double ageAt(double shortTons, double realAge) {
        if (weightAt(realAge) == shortTons) {
            return realAge;
        }
        List<Double> ages = new ArrayList<>();
        for (int i = 0; i + 1 < entries.size(); i++) {
            Entry from = entries.get(i);
            Entry to = entries.get(i + 1);
            if (from.shortTons() == shortTons && to.shortTons() == shortTons) {
                ages.addAll(List.of(from.age(), to.age()));
            } else if (from.shortTons() <= shortTons && shortTons <= to.shortTons()) {
                ages.add(from.age() + INTERVAL * (shortTons - from.shortTons()) / (to.shortTons() - from.shortTons()));
            }
        }
        return Collections.min(ages, Comparator.comparingDouble(age -> Math.abs(age - realAge)));
    }

    private double interpolate(double age, ToDoubleFunction<Entry> column) {
        Entry from = entries.get(intervalOf(age));
        Entry to = entries.get(intervalOf(age) + 1);
        double rise = column.applyAsDouble(to) - column.applyAsDouble(from);
        return column.applyAsDouble(from) + rise * (age - from.age()) / INTERVAL;
    }

    private int intervalOf(double age) {
        return Math.min((int) (age / INTERVAL), entries.size() - 2);
    }
}
