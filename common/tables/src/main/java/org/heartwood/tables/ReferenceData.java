package org.heartwood.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.heartwood.input.Refusal;

/**
 * One of a service's own factor tables: a UTF-8 CSV resource with decimal points, which opens with its source. Each of
 * the three kinds of opening line may be repeated; those of a title or a source are joined. Any thread may read it.
 *
 * <pre>
 * # title: Default half-lives
 * # source: IPCC 2019 Refinement, volume 4, table 12.3
 * # note: Optional.
 * product,half-life (years)
 * sawnwood,35
 * </pre>
 */
public final class ReferenceData {
    private final List<Row> rows = new ArrayList<>();
    private final ReferenceTable table;

    private ReferenceData(String name, String text) throws IOException {
        List<String> comments =
                text.lines().takeWhile(line -> line.startsWith("#")).toList();
        // Blank lines stand in for the comments, so that a fault's row is the file's line.
        String body = "\n".repeat(comments.size())
                + String.join("\n", text.lines().skip(comments.size()).toList());
        String title = String.join(" ", tagged(comments, "title"));
        String source = String.join(" ", tagged(comments, "source"));
        try (CsvLines lines = new CsvLines(new StringReader(body), ',', false)) {
            Line header = lines.next();
            if (header == null || title.isEmpty() || source.isEmpty()) {
                throw new IllegalStateException(name + " needs a '# title:' line, a '# source:' line and a header");
            }
            Layout layout = new Layout(new Header(header, List.of()), new Conventions(), true);
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (line.length() != header.length()) {
                    throw new IllegalStateException(name + ": line " + line.number() + " does not fit the header");
                }
                rows.add(new Row(layout, line, null));
            }
            List<List<String>> cells = rows.stream().map(Row::cells).toList();
            List<String> columns = new Row(layout, header, null).cells();
            table = new ReferenceTable(name, title, source, tagged(comments, "note"), columns, cells);
        }
    }

    /** Loads a resource such as "half-lives.csv" from the package of {@code owner}. The table is named for the file. */
    public static ReferenceData load(Class<?> owner, String resource) {
        try (InputStream in = owner.getResourceAsStream(resource)) {
            if (in == null) {
                throw new IllegalStateException("No resource " + resource + " beside " + owner.getName());
            }
            String name = resource.substring(resource.lastIndexOf('/') + 1).replaceFirst("\\.csv$", "");
            return new ReferenceData(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every row as a value. A row that cannot be read is our defect, so it is not passed on as a refusal. */
    public <T> List<T> map(Function<Row, T> reader) {
        try {
            return rows.stream().map(reader).toList();
        } catch (Refusal refusal) {
            throw new IllegalStateException(table.name() + ": " + refusal.getMessage(), refusal);
        }
    }

    /** The citation, for a step that uses the table. */
    public String source() {
        return table.source();
    }

    public ReferenceTable table() {
        return table;
    }

    private static List<String> tagged(List<String> comments, String tag) {
        String prefix = "# " + tag + ":";
        return comments.stream()
                .filter(line -> line.startsWith(prefix))
                .map(line -> line.substring(prefix.length()).strip())
                .toList();
    }
}
