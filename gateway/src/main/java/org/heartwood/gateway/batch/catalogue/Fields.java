package org.heartwood.gateway.batch.catalogue;

import static org.heartwood.gateway.batch.catalogue.Field.Scope.FOSSIL;
import static org.heartwood.gateway.batch.catalogue.Field.Scope.MATERIAL;
import static org.heartwood.gateway.batch.catalogue.Field.Scope.PRODUCT;
import static org.heartwood.gateway.batch.catalogue.Field.amount;
import static org.heartwood.gateway.batch.catalogue.Field.plain;
import static org.heartwood.tables.Column.optional;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.contracts.factors.GwpSet;
import org.heartwood.contracts.footprints.DeclaredUnit;
import org.heartwood.contracts.gwpbio.BiogenicQuery;
import org.heartwood.contracts.gwpbio.EndOfLife;
import org.heartwood.contracts.gwpbio.ForestType;
import org.heartwood.contracts.gwpbio.ProductCategory;
import org.heartwood.contracts.gwpbio.Reference;
import org.heartwood.input.Labels;
import org.heartwood.quantities.CarbonDensity;
import org.heartwood.quantities.Co2e;
import org.heartwood.quantities.Density;
import org.heartwood.quantities.Mass;
import org.heartwood.quantities.Volume;
import org.heartwood.tables.Column;
import org.heartwood.tables.Row;

/** The columns of a bill of materials. */
final class Fields {
    static final Column PRODUCT_ID = Column.required("product", "product id", "sku", "article");

    private static final List<Field> NAMED = List.of(
            plain(PRODUCT, "/product/id", PRODUCT_ID, Row::text),
            plain(PRODUCT, "/product/name", optional("productName"), Row::text),
            plain(PRODUCT, "/product/declaredUnit/value", optional("declaredAmount"), Row::number),
            choice(PRODUCT, "/product/declaredUnit/unit", Column.required("declaredUnit"), DeclaredUnit.Unit.class),
            plain(PRODUCT, "/timeHorizonYears", optional("timeHorizonYears", "time horizon"), Row::number),
            choice(PRODUCT, "/gwpSet", optional("gwpSet"), GwpSet.class),
            plain(MATERIAL, "/name", optional("material", "material name"), Row::text),
            amount(MATERIAL, "/dryMass", optional("dryMass"), Mass.Unit.class),
            amount(MATERIAL, "/mass", optional("mass"), Mass.Unit.class),
            plain(MATERIAL, "/moisturePercent", optional("moisturePercent"), Row::number),
            amount(MATERIAL, "/volume", optional("volume"), Volume.Unit.class),
            amount(MATERIAL, "/density", optional("density"), Density.Unit.class),
            plain(MATERIAL, "/carbonFraction", optional("carbonFraction"), Row::fraction),
            choice(MATERIAL, "/origin/kind", optional("origin"), BiogenicQuery.Source.class),
            choice(MATERIAL, "/origin/forestType", optional("forestType"), ForestType.class),
            plain(MATERIAL, "/origin/rotationYears", optional("rotationYears", "rotation"), Row::number),
            choice(MATERIAL, "/origin/reference", optional("reference"), Reference.class),
            plain(MATERIAL, "/origin/residueShare", optional("residueShare"), Row::fraction),
            plain(MATERIAL, "/origin/includeSoil", optional("includeSoil"), Row::flag),
            plain(MATERIAL, "/origin/stand", optional("stand"), Row::text),
            plain(MATERIAL, "/origin/stratum", optional("stratum"), Row::text),
            plain(MATERIAL, "/origin/driver", optional("driver"), Row::text),
            plain(MATERIAL, "/origin/clearedOn", optional("clearedOn"), Row::date),
            amount(MATERIAL, "/origin/timberCarbon", optional("timberCarbon"), CarbonDensity.Unit.class),
            plain(MATERIAL, "/origin/allocation", optional("allocation"), Row::fraction),
            plain(MATERIAL, "/extractionFactor", optional("extractionFactor"), Row::number),
            plain(MATERIAL, "/use/lifetimeYears", optional("lifetimeYears", "lifetime"), Row::number),
            choice(MATERIAL, "/use/category", optional("category"), ProductCategory.class),
            plain(
                    MATERIAL,
                    "/endOfLife",
                    optional("endOfLife"),
                    (row, column) ->
                            row.isEmpty(column) ? null : Map.of(row.requireChoice(column, EndOfLife.class), 1.0)),
            plain(FOSSIL, "/name", optional("fossilName"), Row::text),
            amount(FOSSIL, "/emissions", optional("fossil", "fossil emissions"), Co2e.Unit.class));

    static final List<Field> ALL = Stream.concat(
                    NAMED.stream(),
                    Arrays.stream(EndOfLife.values())
                            .map(Labels::of)
                            .map(end -> plain(MATERIAL, "/endOfLife/" + end, optional(end + " share"), Row::fraction)))
            .toList();

    static final List<Column> COLUMNS =
            ALL.stream().flatMap(field -> field.columns().stream()).toList();

    private Fields() {}

    /** The field that a pointer lies in, or else the first that lies in it. */
    static Optional<Field> nearest(Field.Scope scope, String pointer) {
        List<Field> fields =
                ALL.stream().filter(field -> field.scope() == scope).toList();
        return fields.stream()
                .filter(field -> (pointer + "/").startsWith(field.pointer() + "/"))
                .max(Comparator.comparingInt(field -> field.pointer().length()))
                .or(() -> fields.stream()
                        .filter(field -> !pointer.isEmpty() && field.pointer().startsWith(pointer + "/"))
                        .findFirst());
    }

    private static <E extends Enum<E>> Field choice(Field.Scope scope, String pointer, Column column, Class<E> type) {
        return plain(scope, pointer, column, (row, cell) -> row.choice(cell, type));
    }
}
