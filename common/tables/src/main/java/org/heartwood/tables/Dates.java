package org.heartwood.tables;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.tables.TableOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** Reads a date under one order of day and month. A time after it is dropped, and the day stays as written. */
final class Dates {
    private static final int LONGEST = 60;
    private static final Pattern DATE = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\h+)?"
                    + "(\\d{1,4}|\\p{L}+)(?:st|nd|rd|th)?(?:\\h(?:of|de))?[-/.,\\h]+"
                    + "(\\d{1,2}|\\p{L}+)(?:st|nd|rd|th)?(?:\\hde)?[-/.,\\h]+(\\d{1,4})\\.?"
                    + "(?:(?:t|,?\\h+)\\d{1,2}:\\d\\d[\\d:.,]*\\h?(?:[ap]m)?\\h?(?:[a-z]{1,4})?(?:[-+][\\d:]+)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)|(\\d\\d?)([A-Za-z]{3})(\\d{4})");

    private Dates() {}

    /** The date, or null if the text is none in this order. A four-digit year or a month's name outranks the order. */
    static @Nullable LocalDate read(String text, DateOrder order) {
        if (text.length() > LONGEST) {
            return null;
        }

        Matcher parts = DATE.matcher(text);
        if (!parts.matches()) {
            return compact(text);
        }
        String first = parts.group(1);
        String second = parts.group(2);
        String third = parts.group(3);
        if (!Spelling.isDigit(first.charAt(0))) {
            return date(third, first, second);
        }
        if (first.length() == 4 || (order == DateOrder.YMD && third.length() < 4)) {
            return date(first, second, third);
        }
        if (order == DateOrder.DMY || !Spelling.isDigit(second.charAt(0))) {
            return date(third, second, first);
        }
        return order == DateOrder.MDY ? date(third, first, second) : null;
    }

    /** A quick test that spares most numbers and words the pattern: one or two digits, a mark, more, the same mark. */
    static boolean startsWithDayOrMonth(String text) {
        if (text.length() < 6 || !Spelling.isDigit(text.charAt(0))) {
            return false;
        }
        int mark = Spelling.isDigit(text.charAt(1)) ? 2 : 1;
        return !Spelling.isDigit(text.charAt(mark)) && text.indexOf(text.charAt(mark), mark + 1) > 0;
    }

    private static @Nullable LocalDate compact(String text) {
        Matcher parts = COMPACT.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        return parts.group(1) != null
                ? date(parts.group(1), parts.group(2), parts.group(3))
                : date(parts.group(6), parts.group(5), parts.group(4));
    }

    private static @Nullable LocalDate date(String year, String month, String day) {
        if (year.length() % 2 != 0 || !Spelling.isDigit(day.charAt(0))) {
            return null;
        }
        int written = Integer.parseInt(year);
        // The POSIX rule for two digits: 69 to 99 are of the last century.
        int fullYear = year.length() == 4 ? written : written + (written < 69 ? 2000 : 1900);
        int monthNumber = Spelling.isDigit(month.charAt(0))
                ? Integer.parseInt(month)
                : MonthNames.NUMBERS.getOrDefault(Spelling.key(month), 0);
        if (monthNumber < 1 || monthNumber > 12 || fullYear < 1000) {
            return null;
        }
        try {
            return LocalDate.of(fullYear, monthNumber, Integer.parseInt(day));
        } catch (DateTimeException e) {
            return null;
        }
    }

    /** Loaded only when a file names a month. */
    private static final class MonthNames {
        static final Map<String, Integer> NUMBERS = numbers();

        private static Map<String, Integer> numbers() {
            Map<String, Integer> numbers = new HashMap<>(Map.of("sept", 9, "mrz", 3));
            for (String language : List.of("en", "de", "fr", "es", "pt", "sv")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.SHORT_STANDALONE)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        numbers.putIfAbsent(Spelling.key(name), month.getValue());
                    }
                }
            }
            return Map.copyOf(numbers);
        }
    }
}
