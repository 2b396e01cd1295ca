package org.heartwood.contracts.gwpbio;

import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/** A number in the model, with the range that is accepted for it, whether a caller states it or it is sampled. */
public enum Parameter {
    ROTATION("rotationYears", ForestSpec.MIN_ROTATION_YEARS, ForestSpec.MAX_ROTATION_YEARS),
    RESIDUE_SHARE("residueShare", 0, 1),
    B1("b1", 1, 5000),
    B2("b2", 0.001, 2),
    B3("b3", 0.5, 20),
    STEM_SHARE("stemShare", 0.01, 1),
    ROOT_TO_SHOOT("rootToShoot", 0, 5),
    DECOMPOSITION_RATE("decompositionRate", 0.001, 2),
    LITTERFALL_RATE("litterfallRate", 0, 0.5),
    EXTRACTION_FACTOR("extractionFactor", 0, Extraction.MAX_FACTOR),
    LIFETIME("lifetimeYears", 0, Double.POSITIVE_INFINITY),
    DEGRADABLE_SHARE("degradableShare", 0, 1),
    HALF_LIFE("halfLifeYears", 0.1, 1000),
    CAPTURE_RATE("captureRate", 0, 1),
    METHANE_SHARE("methaneShare", 0, 1),
    OXIDATION_SHARE("oxidationShare", 0, 1);

    private final String field;
    private final double min;
    private final double max;

    Parameter(String field, double min, double max) {
        this.field = field;
        this.min = min;
        this.max = max;
    }

    public String field() {
        return field;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    void check(@Nullable Double value, Checks checks) {
        checks.between(field, value, min, max);
    }
}
