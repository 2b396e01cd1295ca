package org.heartwood.gateway.batch.catalogue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.heartwood.explain.Assumption;
import org.heartwood.tables.TableOptions;

/** A file of products, of a layout that is told from its first characters. */
public record Catalogue(Path file, Layout layout, TableOptions options, List<String> ignoredColumns) {
    public enum Layout {
        JSON_LINES,
        BILL_OF_MATERIALS
    }

    public static Catalogue of(Path file, TableOptions options, List<String> ignoredColumns) throws IOException {
        Layout layout = JsonLines.recognises(file) ? Layout.JSON_LINES : Layout.BILL_OF_MATERIALS;
        return new Catalogue(file, layout, options, ignoredColumns);
    }

    /** Streams the rows, and returns what was assumed in reading them. */
    public List<Assumption> read(Consumer<Entry> entries) throws IOException {
        if (layout == Layout.BILL_OF_MATERIALS) {
            return BillOfMaterials.read(file, options, ignoredColumns, entries);
        }
        JsonLines.read(file, options.encoding(), entries);
        return List.of();
    }
}
