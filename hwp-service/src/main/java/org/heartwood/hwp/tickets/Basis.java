package org.heartwood.hwp.tickets;

/** What a ticket's carbon rests on. A harvest counts its tickets by these, to say what was assumed for how many. */
public enum Basis {
    MILL(1),
    HARVESTER(2),
    FORWARDER(4),
    BARK_ASSUMED(8),
    GUIDE_WEIGHT(16),
    GUIDE_DRY_FACTOR(32);

    private final int bit;

    Basis(int bit) {
        this.bit = bit;
    }

    /** Stored with every ticket, so it never changes. */
    public int bit() {
        return bit;
    }
}
