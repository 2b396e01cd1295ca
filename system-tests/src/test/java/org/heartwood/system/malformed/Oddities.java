package org.heartwood.system.malformed;

import java.util.List;

/** Values at and past the edges. None is a network address, so no mutation can make the suite call another host. */
final class Oddities {
    /** Names that the samples store, so that a reference is often to something known. */
    static final List<String> IDS = List.of("malformed-1", "malformed-2");

    static final List<String> WHOLE_NUMBERS = words("0 0 1 1 2 -1 3 20 99 100 101 300 500 999 1000 1001 1899 1900 1990"
            + " 2026 2100 2199 9999 10000 65536 1000000 2147483647 -2147483648 2147483648 9223372036854775807");

    static final List<String> NUMBERS = words("0 0 -0.0 1 1 -1 0.5 0.001 1e-6 1e-12 1e-30 1e-160 1e-300 4.9e-324"
            + " -1e-300 0.9999999999999999 1.0000000000000002 2 50 99.99 100 500 1000 1e4 1e6 1e9 1e12 1e15 1e15 -1e15"
            + " 1.1e15 1e160 1.7e308 1e400");

    static final List<String> DATES =
            words("0000-01-01 0001-01-01 1899-12-31 1900-01-01 1970-01-01 2020-02-29 2023-02-29 2024-12-31 2025-01-01"
                    + " 2100-12-31 9999-12-31 +999999999-12-31 2025-13-01 01/02/2024");

    static final List<String> TIMES =
            words("0000-01-01T00:00:00+18:00 0001-01-01T00:00:00Z 1969-12-31T23:59:59.999999999Z"
                    + " 2025-06-01T12:00:00Z 2025-06-01T24:00:00Z 9999-12-31T23:59:59-18:00 2025-06-01T12:00");

    /** Java reads "+NaN" as a number, and the sign tells it from a NaN that the product made. */
    static final List<String> TEXTS = List.of(
            "",
            " ",
            "\0",
            "a\0b",
            "\uD800",
            "\uFFFF",
            "a\r\nb: c",
            "\u202Eabc",
            "\u0130\u00DF\uFB03",
            "\u0661\u0662",
            "\u6728".repeat(100),
            "\uD83C\uDF32".repeat(60),
            "x".repeat(79) + "\uD83C\uDF32\uD83C\uDF32",
            "x".repeat(100),
            "x".repeat(200),
            "9".repeat(400),
            "a ".repeat(700),
            "'; --",
            "\"",
            "\\",
            "%s%n$1{0}",
            "([*",
            "=1+1",
            "<b>&",
            "..",
            "a/b~1",
            "a:b=c",
            "null",
            "+NaN",
            "+Infinity",
            "0x1p3",
            "1,234",
            "12%");

    private Oddities() {}

    static String any(Chance chance) {
        return chance.of(chance.of(List.of(NUMBERS, NUMBERS, WHOLE_NUMBERS, DATES, TEXTS, TEXTS)));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
