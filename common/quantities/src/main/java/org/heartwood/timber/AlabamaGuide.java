package org.heartwood.timber;

/** The guide's own rounded constants. Results printed in its terms use them, so that they match its examples. */
public final class AlabamaGuide {
    public static final String PUBLICATION = "Alabama Forestry Commission 2009";
    public static final double WOOD_SHARE_UNDER_BARK = 0.9;
    public static final double CARBON_FRACTION = 0.5;
    public static final double CO2_PER_CARBON = 3.67;
    public static final double TONNES_PER_SHORT_TON = 0.9072;
    public static final double CUBIC_FEET_PER_CORD = 90;

    private AlabamaGuide() {}
}
