package org.heartwood.inventory.ledger;

/** The running account of one stratum, in tonnes of CO2e. */
final class StratumAccount {
    private final String name;
    private double hectares;
    private double stock;
    private double growthPerYear;
    private double stockToRegain;
    /** The growth toward {@code stockToRegain}, none of which was reported. */
    private double withheld;

    private Flows flows;

    private static final class Flows {
        final double opening;
        double transferred;
        double growth;
        double harvest;
        double disturbance;
        double reportable;

        Flows(double opening) {
            this.opening = opening;
        }
    }

    StratumAccount(String name, double hectares, double stock) {
        this.name = name;
        this.hectares = hectares;
        this.stock = stock;
        this.flows = new Flows(stock);
    }

    double hectares() {
        return hectares;
    }

    double stock() {
        return stock;
    }

    /** Along a straight line, as the guide projects. */
    void growAt(double annualPercent) {
        growthPerYear = stock * annualPercent / 100;
    }

    void growFor(double years) {
        grow(growthPerYear * years);
    }

    /**
     * A gain is reported only as far as it passes the stock from before a disturbance. A loss is reported unless it
     * takes back growth that never was, or else too hopeful a growth rate would leave a loss on the books for good.
     */
    void grow(double change) {
        double before = stock;
        stock = Math.max(0, stock + change);
        double growth = stock - before;
        double reported =
                growth < 0 ? Math.min(0, growth + withheld) : Math.max(0, stock - Math.max(before, stockToRegain));
        flows.growth += growth;
        flows.reportable += reported;
        withheld += growth - reported;
        if (stock >= stockToRegain) {
            stockToRegain = 0;
            withheld = 0;
        }
    }

    void harvest(double share) {
        double removed = remove(share);
        flows.harvest += removed;
        flows.reportable -= removed;
    }

    /** The loss stands apart from the reportable change, as the regrowth that makes it good will. */
    void disturb(double share) {
        stockToRegain = Math.max(stockToRegain, stock);
        flows.disturbance += remove(share);
    }

    /** Moves some land, with its share of everything on it, to a stratum of its own. */
    StratumAccount split(String newName, double movedHectares) {
        double share = movedHectares >= hectares ? 1 : movedHectares / hectares;
        StratumAccount moved = new StratumAccount(newName, hectares * share, 0);
        moved.stock = stock * share;
        moved.growthPerYear = growthPerYear * share;
        moved.stockToRegain = stockToRegain * share;
        moved.withheld = withheld * share;
        moved.flows.transferred = moved.stock;
        flows.transferred -= remove(share);
        hectares -= moved.hectares;
        stockToRegain -= moved.stockToRegain;
        withheld -= moved.withheld;
        return moved;
    }

    Ledger.StratumRow close(int year, boolean reportsNoChange) {
        Flows closed = flows;
        flows = new Flows(stock);
        return new Ledger.StratumRow(
                year,
                name,
                hectares,
                closed.opening,
                closed.transferred,
                closed.growth,
                closed.harvest,
                closed.disturbance,
                stock,
                reportsNoChange ? 0 : closed.reportable,
                stockToRegain);
    }

    /** Trees that are gone no longer grow. */
    private double remove(double share) {
        double removed = stock * share;
        stock -= removed;
        growthPerYear *= 1 - share;
        return removed;
    }
}
