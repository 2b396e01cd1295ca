package org.heartwood.inventory.treelist;

import java.util.Arrays;
import org.heartwood.tables.Column;

/** What a column of a tree list can hold, with its usual headings. The first that a file has is taken. */
public enum Role {
    PLOT(
            "plotColumn",
            "plt_cn, plot, plot id, plot no, plot number, plot num, plot nr, plot name, plot code, point, point id, point no, sample point, parcela, placette"),
    STRATUM(
            "stratumColumn",
            "stratum, strata, stratum id, estrato, stand, stand id, stand no, compartment, site, site id"),
    TREE("treeColumn", "tree, tree id, tree no, tree number, tree num, tag"),
    SPECIES(
            "speciesColumn",
            "spcd, fia code, scientific name, latin name, species, species name, species code, spp, sp, symbol, species symbol, taxon, especie, common name"),
    GENUS("genusColumn", "genus"),
    DIAMETER("diameterColumn", "dbh, dia, diameter, diam, diameter at breast height, tree diameter, d, dap, dhp, bhd"),
    HEIGHT("heightColumn", "total height, htot, tot ht, total ht, height, ht, tree height, h, h_model, altura"),
    WOOD_DENSITY("woodDensityColumn", "wd, wood density, mean wd, wsg, specific gravity, wood specific gravity"),
    STATUS(
            "statusColumn",
            "statuscd, status, tree status, status code, live/dead, live or dead, dead/alive, alive/dead"),
    DEAD("deadColumn", "dead, is dead, snag"),
    ALIVE("aliveColumn", "alive, live, is alive, is live"),
    COUNT("countColumn", "count, tree count, tally, number of trees, no of trees, n trees, frequency"),
    EXPANSION(
            "expansionColumn",
            "tpa_unadj, tpa, trees per acre, trees/acre, trees/ac, stems per acre, tph, trees per ha, trees per hectare, trees/ha, stems per ha, stems/ha, expansion factor, expansion, exp factor, expf"),
    PLOT_AREA("plotAreaColumn", "plot area, plot size");

    private final String parameter;
    private final String headings;

    Role(String parameter, String headings) {
        this.parameter = parameter;
        this.headings = headings;
    }

    /** The query parameter that maps a heading to this role. */
    public String parameter() {
        return parameter;
    }

    Column usualColumn() {
        String[] names = headings.split(", ", -1);
        return Column.optional(names[0], Arrays.copyOfRange(names, 1, names.length));
    }
}
