package org.heartwood.tables;

import java.util.List;

/**
 * A factor table as {@code <prefix>/reference} shows it.
 *
 * @param source the publication, with its table or page
 * @param rows the cells as the table writes them, in the order of {@code columns}
 */
public record ReferenceTable(
        String name, String title, String source, List<String> notes, List<String> columns, List<List<String>> rows) {}
