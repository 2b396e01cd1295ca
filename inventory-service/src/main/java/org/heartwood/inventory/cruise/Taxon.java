package org.heartwood.inventory.cruise;

import java.util.List;
import org.heartwood.inventory.allometry.Chojnacky;
import org.heartwood.inventory.allometry.DiameterCurve;
import org.heartwood.inventory.allometry.Equation;
import org.heartwood.inventory.allometry.Jenkins;
import org.heartwood.inventory.allometry.Species;
import org.heartwood.inventory.allometry.SpeciesList;
import org.jspecify.annotations.Nullable;

/**
 * What one spelling of a species comes to, worked out once for all its trees.
 *
 * @param name the Latin name if the species table has it, and otherwise the name as written
 * @param unusable why an equation that goes by species cannot weigh it
 */
record Taxon(
        String name,
        @Nullable Species species,
        @Nullable DiameterCurve curve,
        Jenkins.@Nullable RootShare roots,
        Finding.Kind unusable) {

    static Taxon of(String written, Equation equation) {
        List<Species> found = SpeciesList.named(written);
        if (found.size() != 1) {
            return new Taxon(
                    written.isEmpty() ? "not stated" : written,
                    null,
                    null,
                    null,
                    found.isEmpty() ? Finding.Kind.UNKNOWN_SPECIES : Finding.Kind.AMBIGUOUS_SPECIES);
        }
        Species species = found.get(0);
        boolean byJenkins = equation == Equation.JENKINS_2003;
        return new Taxon(
                species.latinName(),
                species,
                (byJenkins ? Jenkins.aboveGround(species) : Chojnacky.aboveGround(species)).orElse(null),
                byJenkins ? Jenkins.roots(species).orElse(null) : null,
                Finding.Kind.NO_EQUATION);
    }
}
