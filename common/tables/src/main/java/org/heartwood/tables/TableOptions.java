package org.heartwood.tables;

import java.nio.charset.Charset;
import org.heartwood.input.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What a caller may say about a file that does not say it itself. A route puts this {@code @Inline} in its query.
 *
 * @param encoding a character set's name, such as windows-1250
 * @param sheet the name of a workbook's sheet
 */
public record TableOptions(
        @Nullable String encoding,
        @Nullable Delimiter delimiter,
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder dateOrder,
        @Nullable String sheet) {

    /** Leaves everything to the file. */
    public static final TableOptions DETECT = new TableOptions(null, null, null, null, null);

    public TableOptions {
        new Checks()
                .field(
                        encoding == null || isCharset(encoding),
                        "encoding",
                        "is not a known encoding; usual ones are utf-8, utf-16le, windows-1252 and windows-1250")
                .text("sheet", sheet, 100)
                .verify();
    }

    private static boolean isCharset(String name) {
        return name.matches("[A-Za-z0-9][\\w.:+-]{0,40}") && Charset.isSupported(name);
    }

    /** What separates the cells of a text file. */
    public enum Delimiter {
        COMMA(','),
        SEMICOLON(';'),
        TAB('\t'),
        PIPE('|');

        final char character;

        Delimiter(char character) {
            this.character = character;
        }
    }

    /** What stands before a number's fraction. The other mark then groups thousands. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    /** The order of day, month and year in a date written in figures. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }
}
