package org.heartwood.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing wrong with a request, and where: a JSON pointer, a query parameter, or a row and column of a table. */
public record Fault(
        String detail,
        @Nullable String pointer,
        @Nullable String parameter,
        @Nullable Long row,
        @Nullable String column,
        @Nullable List<String> accepted) {

    public static Fault of(String detail) {
        return new Fault(detail, null, null, null, null, null);
    }

    /** A fault in a JSON field. The field may be a path ({@code materials/0/mass}), or empty for the whole object. */
    public static Fault at(String field, String detail) {
        String pointer = field.isEmpty() || field.startsWith("/") ? field : "/" + field;
        return new Fault(detail, pointer, null, null, null, null);
    }

    public static Fault inParameter(String parameter, String detail) {
        return new Fault(detail, null, parameter, null, null, null);
    }

    /** A fault in a table. Rows count from 1, as a spreadsheet shows them. */
    public static Fault inCell(long row, @Nullable String column, String detail) {
        return new Fault(detail, null, null, row, column, null);
    }

    public Fault accepting(List<String> values) {
        return new Fault(detail, pointer, parameter, row, column, List.copyOf(values));
    }

    /** The same fault as seen from an enclosing object, in which ours is at {@code prefix}. */
    public Fault under(String prefix) {
        return new Fault(detail, prefix + (pointer == null ? "" : pointer), parameter, row, column, accepted);
    }

    /** The place and the detail in one line. */
    public String describe() {
        String place = "";
        if (row != null) {
            place = "row " + row + (column == null ? "" : ", column " + column);
        } else if (parameter != null) {
            place = parameter;
        } else if (pointer != null) {
            place = pointer;
        }
        return place.isEmpty() ? detail : place + ": " + detail;
    }

    /** Someone's text, cut short and quoted for a message. */
    public static String quote(String text) {
        return "\"" + (text.length() > 80 ? text.substring(0, 80) + "..." : text) + "\"";
    }
}
