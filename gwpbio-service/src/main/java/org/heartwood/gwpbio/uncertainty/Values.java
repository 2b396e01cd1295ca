package org.heartwood.gwpbio.uncertainty;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.contracts.gwpbio.Parameter;
import org.heartwood.gwpbio.forest.Species;
import org.heartwood.gwpbio.forest.Stand;
import org.heartwood.gwpbio.product.Product;
import org.heartwood.input.Labels;

/**
 * Supplies a value for each parameter of a stand or a product, and is always asked in the same order. One walk thus
 * serves both to list the parameters and to build a sample.
 */
interface Values {
    List<String> SPECIES = List.of("species/0/", "species/1/", "species/2/");

    /** The parameter's name is {@code path} and then its field. */
    double of(String path, Parameter parameter, double stated);

    /** Hears of a stem share that had to be cut to the above-ground share. */
    default void stemsCapped() {}

    default Stand stand(Stand stated) {
        int count = stated.parts().size();
        List<Stand.Part> parts = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Stand.Part part = stated.parts().get(i);
            parts.add(new Stand.Part(part.areaShare(), species(count == 1 ? "" : SPECIES.get(i), part.species())));
        }
        return new Stand(
                parts,
                of("", Parameter.ROTATION, stated.rotationYears()),
                of("", Parameter.RESIDUE_SHARE, stated.residueShare()),
                stated.reference(),
                stated.includeSoil(),
                stated.model());
    }

    default Product product(Product stated) {
        double lifetime = of("", Parameter.LIFETIME, stated.lifetimeYears());
        List<Product.Landfill> landfills = new ArrayList<>(stated.landfills().size());
        for (Product.Landfill landfill : stated.landfills()) {
            String path = Labels.of(landfill.end()) + '/';
            landfills.add(new Product.Landfill(
                    landfill.end(),
                    landfill.share(),
                    of(path, Parameter.DEGRADABLE_SHARE, landfill.degradableShare()),
                    of(path, Parameter.HALF_LIFE, landfill.halfLifeYears())));
        }
        Product.Methane methane = stated.methane();
        if (methane != null) {
            methane = new Product.Methane(
                    of("", Parameter.CAPTURE_RATE, methane.captureRate()),
                    of("", Parameter.METHANE_SHARE, methane.methaneShare()),
                    of("", Parameter.OXIDATION_SHARE, methane.oxidationShare()));
        }
        return new Product(lifetime, stated.retirement(), landfills, methane);
    }

    private Species species(String path, Species stated) {
        double stemShare = of(path, Parameter.STEM_SHARE, stated.stemShare());
        double rootToShoot = of(path, Parameter.ROOT_TO_SHOOT, stated.rootToShoot());
        if (!Species.stemsFit(stemShare, rootToShoot)) {
            stemShare = 1 / (1 + rootToShoot);
            stemsCapped();
        }
        return new Species(
                of(path, Parameter.B1, stated.b1()),
                of(path, Parameter.B2, stated.b2()),
                of(path, Parameter.B3, stated.b3()),
                stemShare,
                rootToShoot,
                of(path, Parameter.DECOMPOSITION_RATE, stated.decompositionRate()),
                of(path, Parameter.LITTERFALL_RATE, stated.litterfallRate()));
    }
}
