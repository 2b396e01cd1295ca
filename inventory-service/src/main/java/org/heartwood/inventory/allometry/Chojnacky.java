package org.heartwood.inventory.allometry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.tables.Column;
import org.heartwood.tables.ReferenceData;
import org.heartwood.tables.Row;
import org.jspecify.annotations.Nullable;

/** Chojnacky et al. 2014: 35 equations for North America, by genus or family and by wood specific gravity. */
public final class Chojnacky {
    static final ReferenceData EQUATIONS = ReferenceData.load(Chojnacky.class, "chojnacky-2014.csv");
    static final ReferenceData TAXA = ReferenceData.load(Chojnacky.class, "chojnacky-2014-taxa.csv");

    private static final String MIXED_HARDWOODS = "mixed hardwood families";
    private static final Column NAME = Column.required("name");
    private static final Column FOREST_TAXON = Column.required("forest taxon");
    private static final Column WOODLAND_TAXON = Column.required("woodland taxon");
    private static final Map<String, Row> BY_NAME = TAXA.map(Function.identity()).stream()
            .collect(Collectors.toMap(row -> row.requireText(NAME), Function.identity()));
    private static final List<GravityClass> CLASSES = read();

    private Chojnacky() {}

    private record GravityClass(
            String taxon, @Nullable Double from, @Nullable Double below, DiameterCurve curve) {
        boolean holds(@Nullable Double gravity) {
            return (from == null || (gravity != null && gravity >= from))
                    && (below == null || (gravity != null && gravity < below));
        }
    }

    /** A forest hardwood of a family that the paper lacks borrows the equation of its mixed families. */
    public static Optional<DiameterCurve> aboveGround(Species species) {
        Row listed = BY_NAME.getOrDefault(species.latinName(), BY_NAME.get(species.genus()));
        if (listed != null) {
            return curve(listed.raw(species.woodland() ? WOODLAND_TAXON : FOREST_TAXON), species);
        }
        boolean canBorrow = species.wood() == Species.Wood.HARDWOOD && !species.woodland();
        return canBorrow ? curve(MIXED_HARDWOODS, species).map(DiameterCurve::borrow) : Optional.empty();
    }

    private static Optional<DiameterCurve> curve(String taxon, Species species) {
        return CLASSES.stream()
                .filter(candidate -> candidate.taxon().equals(taxon) && candidate.holds(species.specificGravity()))
                .map(GravityClass::curve)
                .findFirst();
    }

    private static List<GravityClass> read() {
        Column taxon = Column.required("taxon");
        Column from = Column.required("gravity from");
        Column below = Column.required("gravity below");
        Column smallest = Column.required("smallest");
        Column largest = Column.required("largest");
        Column b0 = Column.required("b0");
        Column b1 = Column.required("b1");
        return EQUATIONS.map(row -> new GravityClass(
                row.requireText(taxon),
                row.number(from),
                row.number(below),
                new DiameterCurve(
                        row.requireNumber(b0),
                        row.requireNumber(b1),
                        row.requireNumber(smallest),
                        row.requireNumber(largest),
                        false)));
    }
}
