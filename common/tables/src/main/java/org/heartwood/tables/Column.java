package org.heartwood.tables;

import java.util.List;
import java.util.stream.Stream;

/**
 * A column that a caller looks for. Names match whatever the case, spacing, accents or punctuation, and with or without
 * a unit after them, so "dbh" finds "DBH (cm)" and "dbh_cm". Where a file has several of the names, the first listed
 * wins. Make each column once, not once a row.
 */
public final class Column {
    private final List<String> names;
    private final List<String> keys;
    private final boolean required;

    private Column(List<String> names, boolean required) {
        this.names = names;
        this.keys = names.stream().map(Spelling::key).toList();
        this.required = required;
    }

    /** A file without this column is refused. Its cells may still be empty. */
    public static Column required(String name, String... aliases) {
        return new Column(Stream.concat(Stream.of(name), Stream.of(aliases)).toList(), true);
    }

    /** In a file without this column, each of its cells reads as empty. */
    public static Column optional(String name, String... aliases) {
        return new Column(Stream.concat(Stream.of(name), Stream.of(aliases)).toList(), false);
    }

    /** The column under the one heading that a user has mapped to it, which the file must then have. */
    public Column mappedTo(String heading) {
        return required(heading);
    }

    public String name() {
        return names.get(0);
    }

    /** The name, then the aliases. */
    public List<String> names() {
        return names;
    }

    public boolean isRequired() {
        return required;
    }

    List<String> keys() {
        return keys;
    }

    @Override
    public String toString() {
        return name();
    }
}
