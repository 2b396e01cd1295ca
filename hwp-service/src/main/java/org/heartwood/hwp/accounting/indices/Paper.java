package org.heartwood.hwp.accounting.indices;

/** The publication behind the accounting rules. */
public final class Paper {
    public static final String PUBLICATION = "Matthews and Heaton, Effectiveness of carbon accounting methodologies"
            + " for LULUCF and harvested wood products";
    /** The reason for a default that the paper states. */
    public static final String AS_PUBLISHED = "as in Matthews and Heaton";

    private Paper() {}
}
