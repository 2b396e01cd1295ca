package org.heartwood.gwpbio.simple;

/**
 * One year of the simple model, as shares of the harvested carbon.
 *
 * @param airborne what is in the air of all that was released, less what the regrowth has taken out of it
 */
public record SimpleYear(double year, double regrown, double stored, double airborne) {}
