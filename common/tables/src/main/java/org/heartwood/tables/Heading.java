package org.heartwood.tables;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a header.
 *
 * @param key the whole text, as {@link Spelling#key} has it
 * @param stem the same without the unit
 */
record Heading(
        String text, String key, String stem, @Nullable String unit) {
    private static final int LONGEST = 200;
    private static final Pattern BRACKETED = Pattern.compile("(?s)(.+?)[(\\[]([^()\\[\\]]+)[)\\]][\\s*:]*");
    private static final Pattern LAST_WORD =
            Pattern.compile("(?s)(.+)(?:[\\s_.,-]|(?<=\\p{Ll})(?=\\p{Lu}))([\\p{L}\\p{N}%]+)\\.?");

    static Heading of(String text) {
        if (text.length() > LONGEST) {
            return new Heading(text, "", "", null);
        }
        String key = Spelling.key(text);
        Matcher bracketed = BRACKETED.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        if (bracketed.matches()) {
            return new Heading(text, key, Spelling.key(bracketed.group(1)), Spelling.trim(bracketed.group(2)));
        }
        Matcher lastWord = LAST_WORD.matcher(text);
        if (lastWord.matches() && Spelling.isUnit(lastWord.group(2))) {
            return new Heading(text, key, Spelling.key(lastWord.group(1)), lastWord.group(2));
        }
        return new Heading(text, key, key, null);
    }

    Heading withUnit(String written) {
        return new Heading(text, key, stem, written.replaceAll("[()\\[\\]]", ""));
    }

    boolean isInPercent() {
        return key.contains("percent") || key.endsWith("pct") || "%".equals(unit);
    }
}
