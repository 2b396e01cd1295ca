package org.heartwood.system.malformed;

import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.testing.Reply;

/** What every answer must be, whatever was asked. */
final class Verdicts {
    private static final Pattern NOT_FINITE = Pattern.compile("(?<![+\\w])(NaN|Infinity)\\b");

    private Verdicts() {}

    static boolean isFinite(String result) {
        return !NOT_FINITE.matcher(result).find();
    }

    /** What is wrong with the reply, if anything is. */
    static Optional<String> of(Route route, Reply reply) {
        String type = reply.header("Content-Type");
        if (reply.status() >= 500) {
            return Optional.of("failed with " + reply.status());
        }

        if (reply.status() < 400) {
            boolean quotesGarbage = route.path.contains("/refused-tickets");
            return type.contains("spreadsheet") || quotesGarbage || isFinite(reply.text())
                    ? Optional.empty()
                    : Optional.of("gave a number that is not finite");
        }
        // PACT and OAuth prescribe their own forms of error.
        boolean explained = type.startsWith("application/problem+json")
                ? reply.json().path("status").asInt() == reply.status()
                        && !reply.json().path("detail").asText().isBlank()
                : !route.path.startsWith("/v1/") && type.startsWith("application/json");
        return explained ? Optional.empty() : Optional.of("gave " + reply.status() + " without a problem document");
    }
}
