package org.heartwood.gwpbio.forest;

/**
 * One year of the curves in Quantis 2020 figures 3 to 6, in t C/ha. Year 0 is the moment after the harvest.
 *
 * @param soil 0 unless the soil is included
 * @param stock phi, the sum of the six pools before it
 * @param airbornePulse C_a, what is left in the air of the harvested carbon (eq. 13)
 * @param airborneRegrowth A_H, from the harvested stand's growth and decay (eq. 14)
 * @param airborneReference A_0, from the reference's (eq. 15)
 * @param airborneNet A = C_a + A_H - A_0 (eq. 11)
 */
public record ForestYear(
        double year,
        double stems,
        double otherAboveGround,
        double roots,
        double residues,
        double deadOrganicMatter,
        double soil,
        double stock,
        double referenceStock,
        double airbornePulse,
        double airborneRegrowth,
        double airborneReference,
        double airborneNet) {}
