package org.heartwood.gwpbio.forest;

import java.util.List;
import org.heartwood.contracts.gwpbio.Reference;
import org.heartwood.contracts.gwpbio.StandModel;

/** A hectare of managed forest that is cut in year 0, at the end of a rotation, and then regrows. */
public record Stand(
        List<Part> parts,
        double rotationYears,
        double residueShare,
        Reference reference,
        boolean includeSoil,
        StandModel model) {
    /** A species and its share of the area. Species do not affect each other. */
    public record Part(double areaShare, Species species) {}

    public Stand withRotation(double years) {
        return new Stand(parts, years, residueShare, reference, includeSoil, model);
    }

    /** The steps to follow. Against net zero, and with no loss from the soil, the stock is back within one rotation. */
    int steps(int stepsPerRotation, double years) {
        int steps = (int) Math.ceil(years / rotationYears * stepsPerRotation);
        return reference == Reference.NET_ZERO && !includeSoil ? Math.min(steps, stepsPerRotation) : steps;
    }

    /** The greatest age, in steps, that the harvested stand or its reference reaches. */
    int oldestKnot(int stepsPerRotation, int steps) {
        return reference == Reference.FOREGONE_SEQUESTRATION
                ? stepsPerRotation + steps
                : Math.max(stepsPerRotation, steps);
    }

    /** Eq. 6, E = B + sigma O, as a share of the living biomass. Holtsmark counts the roots among the residues. */
    double harvestedShare(Species species) {
        double residues = species.otherAboveGroundShare() + (model == StandModel.HOLTSMARK ? species.rootShare() : 0);
        return species.stemShare() + residueShare * residues;
    }

    /** The yearly litter of eq. 8, as a share of the living biomass. */
    double litterShare(Species species) {
        return species.litterfallRate() * (model == StandModel.HOLTSMARK ? 1 : species.stemShare());
    }
}
