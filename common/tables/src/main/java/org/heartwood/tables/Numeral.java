package org.heartwood.tables;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.heartwood.tables.TableOptions.DecimalMark;

/** Reads a number under one decimal mark. Text that both marks can read, and differently, is ambiguous. */
final class Numeral {
    private static final int LONGEST = 400;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };
    private static final Pattern WITH_POINT = pattern('.', ',');
    private static final Pattern WITH_COMMA = pattern(',', '.');

    private Numeral() {}

    /** The value, or NaN if the text is no number under this mark. */
    static double read(String text, DecimalMark mark) {
        char decimal = mark == DecimalMark.POINT ? '.' : ',';
        long digits = 0;
        int decimalAt = -1;
        int length = text.length();
        int first = length > 0 && text.charAt(0) == '-' ? 1 : 0;
        if (length - first >= POWERS_OF_TEN.length || length == first) {
            return readInFull(text, decimal);
        }
        for (int i = first; i < length; i++) {
            char c = text.charAt(i);
            if (Spelling.isDigit(c)) {
                digits = digits * 10 + (c - '0');
            } else if (c == decimal && decimalAt < 0 && length - first > 1) {
                decimalAt = i;
            } else {
                boolean strayMark = (c == '.' || c == ',') && !groupsAt(text, i);
                return strayMark ? Double.NaN : readInFull(text, decimal);
            }
        }
        // Both operands are exact, so the quotient is the nearest double, as Double.parseDouble would give.
        double value = decimalAt < 0 ? digits : digits / POWERS_OF_TEN[length - 1 - decimalAt];
        return first == 1 ? -value : value;
    }

    /** Whether the mark may group thousands: it stands early, and two or three digits follow. */
    private static boolean groupsAt(String text, int mark) {
        int end = mark + 1;
        while (end < text.length() && Spelling.isDigit(text.charAt(end))) {
            end++;
        }
        return mark <= 4 && text.charAt(0) != '0' && (end - mark == 4 || (end - mark == 3 && end < text.length()));
    }

    private static double readInFull(String written, char decimal) {
        // East Asian keyboards type full-width digits.
        boolean fullWidth = !written.isEmpty() && written.charAt(0) > 0xFF00;
        String text = fullWidth ? Normalizer.normalize(written, Normalizer.Form.NFKC) : written;
        if (text.length() > LONGEST
                || !(decimal == '.' ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == decimal || c == '\u2212') {
                plain.append(c == decimal ? '.' : '-');
            } else if (Spelling.isDigit(c) || c == '-' || c == 'e' || c == 'E') {
                plain.append(c);
            }
        }
        double value = Double.parseDouble(plain.toString());
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Thousands go in threes, or in the Indian way (12,34,567), after the other mark, a space or an apostrophe. */
    private static Pattern pattern(char decimal, char group) {
        String grouped = "[1-9]\\d{0,2}(?<mark>[" + group + " \u00A0\u202F\u2009'\u2019])\\d{3}(\\k<mark>\\d{3})*";
        String indian = group == ',' ? "|[1-9]\\d?(,\\d\\d)+,\\d{3}" : "";
        return Pattern.compile("[-+\u2212]?((\\d+|" + grouped + indian + ")([" + decimal + "]\\d*)?|[" + decimal
                + "]\\d+)([eE][-+]?\\d{1,3})?");
    }
}
