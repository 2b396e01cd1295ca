package org.heartwood.service.access;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;
import org.jose4j.jwt.JwtClaims;
import org.jose4j.jwt.consumer.ErrorCodeValidator;
import org.jose4j.jwt.consumer.ErrorCodes;
import org.jose4j.jwt.consumer.InvalidJwtException;

/** Where a verified token names its tenant and its scopes. */
record Claims(String tenantClaim, String scopeClaim, String scopePrefix) {
    Caller caller(JwtClaims claims) {
        return new Caller(claims.getClaimValueAsString("sub"), tenant(claims), scope(claims));
    }

    /** The library's own message quotes the token, so it is neither sent nor logged. */
    static Denial denial(InvalidJwtException failure) {
        List<Integer> codes = failure.getErrorDetails().stream()
                .map(ErrorCodeValidator.Error::getErrorCode)
                .toList();
        if (codes.equals(List.of(ErrorCodes.EXPIRED))) {
            return Denial.expiredToken();
        }
        if (codes.contains(ErrorCodes.AUDIENCE_INVALID) || codes.contains(ErrorCodes.AUDIENCE_MISSING)) {
            return Denial.invalidToken("The token is meant for another audience");
        }
        return Denial.invalidToken("The token is not valid here: check its issuer, signature, subject and times");
    }

    private Tenant tenant(JwtClaims claims) {
        try {
            return new Tenant(claims.getClaimValue(tenantClaim) instanceof String id ? id : "");
        } catch (Refusal notAnId) {
            throw Denial.invalidToken("The token's claim " + tenantClaim + " does not name a tenant");
        }
    }

    private Scope scope(JwtClaims claims) {
        Object claim = claims.getClaimValue(scopeClaim);
        List<?> granted = claim instanceof List<?> list
                ? list
                : Arrays.asList(String.valueOf(claim).split(" ", -1));
        return Stream.of(Scope.values())
                .filter(scope -> granted.contains(scopePrefix + Labels.of(scope)))
                .max(Comparator.naturalOrder())
                .orElseThrow(() -> Denial.insufficientScope("The token's claim " + scopeClaim
                        + " has none of our scopes, such as " + scopePrefix + Labels.of(Scope.READ)));
    }
}
