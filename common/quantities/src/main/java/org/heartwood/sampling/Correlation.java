package org.heartwood.sampling;

import org.heartwood.input.Checks;

/** The correlation between the normal scores of two inputs. */
public record Correlation(String first, String second, double coefficient) {
    public Correlation {
        new Checks()
                .between("coefficient", coefficient, -1, 1)
                .rule(!first.equals(second), "second", "must differ from first")
                .verify();
    }
}
