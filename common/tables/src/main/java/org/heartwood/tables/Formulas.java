package org.heartwood.tables;

/** Keeps text in a CSV file from being run as a formula, by the apostrophe that OWASP advises against CSV injection. */
final class Formulas {
    private static final String STARTERS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

    private Formulas() {}

    static String guard(String text) {
        boolean risky = startsFormula(Spelling.trim(text), 0) || text.startsWith("\t") || text.startsWith("\r");
        return risky ? "'" + text : text;
    }

    /** Undoes {@link #guard}, and also the {@code ="007"} by which exports keep leading zeros. */
    static String unguard(String text) {
        if (text.startsWith("'") && startsFormula(text, 1)) {
            return text.substring(1);
        }
        boolean quoted = text.length() > 3 && text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1;
        return quoted ? text.substring(2, text.length() - 1) : text;
    }

    private static boolean startsFormula(String text, int at) {
        return text.length() > at && STARTERS.indexOf(text.charAt(at)) >= 0;
    }
}
