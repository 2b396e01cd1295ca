package org.heartwood.gateway.batch.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.gateway.footprint.request.FootprintRequest;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.json.Json;
import org.jspecify.annotations.Nullable;

/** One product's rows, put together as a footprint request. It knows which row each part came from. */
public final class CatalogueProduct {
    /** Each row holds a material, a fossil emission or both. */
    public static final int MAX_ROWS = FootprintRequest.MAX_ITEMS;

    private static final Pattern IN_LIST = Pattern.compile("/(materials|fossil)/(\\d{1,4})(.*)");

    private final Catalogue.Layout layout;
    private final List<Entry> entries;
    private final List<Long> materialRows = new ArrayList<>();
    private final List<Long> fossilRows = new ArrayList<>();
    private @Nullable String label;

    public CatalogueProduct(Catalogue.Layout layout, List<Entry> entries) {
        this.layout = layout;
        this.entries = entries;
        label = layout == Catalogue.Layout.BILL_OF_MATERIALS ? entries.get(0).product() : null;
    }

    public long firstRow() {
        return entries.get(0).row();
    }

    /** Refuses the whole product if any of its rows has a fault. */
    public FootprintRequest request() {
        List<Fault> faults = new ArrayList<>();
        entries.forEach(entry -> faults.addAll(entry.faults()));
        if (entries.size() > MAX_ROWS) {
            faults.add(Fault.inCell(firstRow(), null, "starts a product of more than " + MAX_ROWS + " rows"));
        }
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Reason.INVALID, faults);
        }
        // The tree is not kept: it can be 30 times the size of its text, and many products are under way at once.
        JsonNode tree = layout == Catalogue.Layout.JSON_LINES ? parse(entries.get(0)) : merged(faults);
        label = labelIn(tree);
        if (!faults.isEmpty()) {
            throw new Refusal(Refusal.Reason.INVALID, faults);
        }
        return Json.read(tree, FootprintRequest.class);
    }

    /** What the caller calls the product, as far as that could be read. */
    public @Nullable String label() {
        return label;
    }

    private static @Nullable String labelIn(JsonNode tree) {
        JsonNode id = tree.at("/product/id");
        String label = (id.isTextual() ? id : tree.at("/product/name")).textValue();
        return label == null || label.length() > 200 ? null : label.replaceAll("[\\p{Cc}\\p{Cs}]", " ");
    }

    /** A fault in the request, placed in the file. */
    public Fault locate(Fault fault) {
        if (fault.row() != null) {
            return fault;
        }
        if (layout == Catalogue.Layout.JSON_LINES) {
            return new Fault(fault.detail(), fault.pointer(), null, firstRow(), null, fault.accepted());
        }
        String pointer = Objects.requireNonNullElse(fault.pointer(), "");
        Field.Scope scope = Field.Scope.PRODUCT;
        long row = firstRow();
        Matcher inList = IN_LIST.matcher(pointer);
        if (inList.matches()) {
            scope = inList.group(1).equals("fossil") ? Field.Scope.FOSSIL : Field.Scope.MATERIAL;
            row = (scope == Field.Scope.FOSSIL ? fossilRows : materialRows).get(Integer.parseInt(inList.group(2)));
            pointer = inList.group(3);
        }
        String column = Fields.nearest(scope, pointer)
                .map(field -> field.column().name())
                .orElse(null);
        return new Fault(fault.detail(), null, null, row, column, fault.accepted());
    }

    private ObjectNode merged(List<Fault> faults) {
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        request.putArray("materials");
        for (Entry entry : entries) {
            ObjectNode part = (ObjectNode) parse(entry);
            JsonNode materials = part.remove("materials");
            if (materials != null) {
                request.withArray("materials").add(materials.get(0));
                materialRows.add(entry.row());
            }
            JsonNode fossil = part.remove("fossil");
            if (fossil != null) {
                ObjectNode emission = (ObjectNode) fossil.get(0);
                emission.putIfAbsent("name", emission.textNode("row " + entry.row()));
                request.withArray("fossil").add(emission);
                fossilRows.add(entry.row());
            }
            agree(request, part, "", entry.row(), faults);
        }
        ObjectNode product = request.withObject("/product");
        product.putIfAbsent("name", product.get("id"));
        product.withObject("/declaredUnit").putIfAbsent("value", product.numberNode(1));
        return request;
    }

    /** What is said of the product itself may stand on any of its rows, but must not differ between them. */
    private static void agree(ObjectNode known, JsonNode more, String pointer, long row, List<Fault> faults) {
        for (Map.Entry<String, JsonNode> field : more.properties()) {
            String at = pointer + "/" + field.getKey();
            JsonNode earlier = known.putIfAbsent(field.getKey(), field.getValue());
            if (earlier instanceof ObjectNode inner) {
                agree(inner, field.getValue(), at, row, faults);
            } else if (earlier != null
                    && !earlier.asText().equalsIgnoreCase(field.getValue().asText())) {
                String column = Fields.nearest(Field.Scope.PRODUCT, at)
                        .orElseThrow()
                        .column()
                        .name();
                faults.add(Fault.inCell(row, column, "differs from " + earlier + " on an earlier row of this product"));
            }
        }
    }

    private static JsonNode parse(Entry entry) {
        return Json.parse(Objects.requireNonNull(entry.json()).getBytes(StandardCharsets.UTF_8));
    }
}
