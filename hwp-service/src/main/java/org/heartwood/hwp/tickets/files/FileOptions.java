package org.heartwood.hwp.tickets.files;

import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.tables.TableOptions;
import org.heartwood.timber.TimberQuantity;
import org.jspecify.annotations.Nullable;

/**
 * What a file of tickets does not say itself.
 *
 * @param mill for rows without one
 * @param stand for rows without one; in a StanForD report, in place of the harvesting object's id
 * @param unit for amounts whose row and heading name none, or only "tons" or "MBF"
 */
public record FileOptions(
        @Nullable String mill,
        @Nullable String stand,
        TimberQuantity.@Nullable Unit unit,
        @Inline @Nullable TableOptions table) {
    public static final FileOptions NONE = new FileOptions(null, null, null, null);

    public FileOptions {
        new Checks().text("mill", mill, 100).id("stand", stand).verify();
    }
}
