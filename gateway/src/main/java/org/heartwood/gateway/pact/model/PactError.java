package org.heartwood.gateway.pact.model;

import org.heartwood.input.Refusal;

/** PACT's form of an error. */
public record PactError(String code, String message) {
    public static PactError of(Refusal refusal) {
        String code = switch (refusal.reason()) {
            case NOT_FOUND -> "NotFound";
            case FORBIDDEN -> "AccessDenied";
            case UNAVAILABLE -> "InternalError";
            default -> "BadRequest";
        };
        return new PactError(code, String.valueOf(refusal.getMessage()));
    }
}
