package org.heartwood.gateway.footprint.request;

import java.util.List;
import java.util.Map;
import org.heartwood.contracts.gwpbio.DisposalSpec;
import org.heartwood.contracts.gwpbio.EndOfLife;
import org.heartwood.contracts.gwpbio.ExtractionSpec;
import org.heartwood.contracts.gwpbio.ProductSpec;
import org.heartwood.contracts.gwpbio.Use;
import org.heartwood.input.Checks;
import org.heartwood.input.Fault;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.jspecify.annotations.Nullable;

/** How a variant differs from the base product. What it leaves out stays as it is. */
public record Variant(
        String name,
        @Nullable List<Change> changes,
        @Nullable List<FossilEmission> fossil) {
    public Variant {
        new Checks()
                .text("name", name, 200)
                .size("changes", changes, 1, FootprintRequest.MAX_ITEMS)
                .rule(changes != null || fossil != null, "", "give changes, fossil or both")
                .verify();
    }

    /**
     * Replaces parts of the material of that name, or of every material. A new origin starts from its own default
     * extraction factor, since the old one was for other wood.
     */
    public record Change(
            @Nullable String material,
            @Inline @Nullable Amount amount,
            @Nullable Origin origin,
            @Inline @Nullable ExtractionSpec extraction,
            @Nullable Use use,
            @Nullable Map<EndOfLife, Double> endOfLife) {

        Material appliedTo(Material old) {
            if (material != null && !material.equals(old.name())) {
                return old;
            }
            boolean sameKind =
                    origin == null || origin.getClass() == old.origin().getClass();
            ExtractionSpec unchanged = sameKind ? old.extraction() : new ExtractionSpec(null, null);
            return new Material(
                    old.name(),
                    amount == null ? old.amount() : amount,
                    old.carbonFraction(),
                    origin == null ? old.origin() : origin,
                    extraction == null ? unchanged : extraction,
                    life(old.life()));
        }

        private ProductSpec life(ProductSpec old) {
            DisposalSpec disposal = old.disposal();
            return new ProductSpec(
                    use == null ? old.use() : use,
                    endOfLife == null
                            ? disposal
                            : new DisposalSpec(disposal.retirement(), endOfLife, disposal.landfillMethane()));
        }
    }

    FootprintRequest appliedTo(FootprintRequest base) {
        List<Material> materials = base.materials();
        List<String> names = materials.stream().map(Material::name).distinct().toList();
        for (int i = 0; changes != null && i < changes.size(); i++) {
            Change change = changes.get(i);
            try {
                if (change.material() != null && !names.contains(change.material())) {
                    throw Refusal.invalid(Fault.at("material", "is not a material of the base")
                            .accepting(names));
                }
                materials = materials.stream().map(change::appliedTo).toList();
            } catch (Refusal refusal) {
                throw refusal.under("/changes/" + i);
            }
        }
        return new FootprintRequest(
                base.product(),
                base.climate(),
                base.gwpSet(),
                materials,
                fossil == null ? base.fossil() : fossil,
                base.uncertainty());
    }
}
