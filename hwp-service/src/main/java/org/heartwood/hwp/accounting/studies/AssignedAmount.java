package org.heartwood.hwp.accounting.studies;

import org.heartwood.input.Labelled;

/** The base year's emissions against which a change is measured. */
public enum AssignedAmount implements Labelled {
    /** Fossil emissions alone. */
    GROSS_NET("gross-net"),
    /** Fossil emissions, land and products. */
    NET_NET("net-net"),
    /** Net-net where the land was a source in the base year, and gross-net elsewhere. */
    ARTICLE_3_7("article-3.7");

    private final String label;

    AssignedAmount(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }
}
