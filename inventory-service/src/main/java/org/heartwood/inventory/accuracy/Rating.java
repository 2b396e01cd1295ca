package org.heartwood.inventory.accuracy;

import org.heartwood.input.Labelled;

/** The accuracy classes of the US Department of Energy's 1605(b) guidelines, as the Alabama guide gives them. */
public enum Rating implements Labelled {
    A,
    B,
    C,
    D;

    /** Within 10, 20 or 30 percent of the true value, at 95% confidence. */
    public static Rating of(double uncertaintyPercent) {
        if (uncertaintyPercent <= 10) {
            return A;
        }
        if (uncertaintyPercent <= 20) {
            return B;
        }
        return uncertaintyPercent <= 30 ? C : D;
    }

    @Override
    public String label() {
        return name();
    }
}
