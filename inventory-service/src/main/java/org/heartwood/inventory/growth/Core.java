package org.heartwood.inventory.growth;

import org.heartwood.input.Checks;
import org.heartwood.quantities.Length;

/** One bored tree. The bark and the growth of the period are each measured on one side, along the radius. */
public record Core(Length dbh, Length barkThickness, Length radialGrowth) {
    public Core {
        new Checks()
                .positive("dbh", dbh)
                .notNegative("barkThickness", barkThickness)
                .notNegative("radialGrowth", radialGrowth)
                .verify();
        double insideBark = dbh.centimetres() - 2 * barkThickness.centimetres();
        new Checks()
                .rule(insideBark > 0, "barkThickness", "must be less than half the dbh")
                .rule(
                        insideBark <= 0 || 2 * radialGrowth.centimetres() <= insideBark,
                        "radialGrowth",
                        "must not exceed the radius inside the bark")
                .verify();
    }

    /** The guide's (dib / DIB)^2: the share of today's wood that was there when the period began. */
    double earlierShare() {
        double insideBarkNow = dbh.centimetres() - 2 * barkThickness.centimetres();
        double insideBarkThen = insideBarkNow - 2 * radialGrowth.centimetres();
        return Math.pow(insideBarkThen / insideBarkNow, 2);
    }
}
