package org.heartwood.inventory.allometry;

/**
 * An equation of the form that Jenkins and Chojnacky share, with the diameters that it was fitted to.
 *
 * @param borrowed true if it was fitted to other families than that of the species in hand
 */
public record DiameterCurve(double b0, double b1, double smallest, double largest, boolean borrowed) {
    public double kilograms(double diameter) {
        return Math.exp(b0 + b1 * Math.log(diameter));
    }

    public boolean covers(double diameter) {
        return diameter >= smallest && diameter <= largest;
    }

    DiameterCurve borrow() {
        return new DiameterCurve(b0, b1, smallest, largest, true);
    }
}
