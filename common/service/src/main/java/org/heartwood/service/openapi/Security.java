package org.heartwood.service.openapi;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.models.Components;
import org.eclipse.microprofile.openapi.models.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;
import org.heartwood.input.Labels;
import org.heartwood.service.access.Scope;

/** Says how to sign in, and which scope each operation needs, by the rule that enforces it. */
final class Security {
    private static final String CLIENT = "client";
    private static final String TOKEN = "token";

    private Security() {}

    static void addSchemes(Components components) {
        Map<String, String> scopes = new TreeMap<>();
        for (Scope scope : Scope.values()) {
            scopes.put(Labels.of(scope), meaning(scope));
        }
        components.addSecurityScheme(
                CLIENT,
                OASFactory.createSecurityScheme()
                        .type(SecurityScheme.Type.OAUTH2)
                        .flows(OASFactory.createOAuthFlows()
                                .clientCredentials(OASFactory.createOAuthFlow()
                                        .tokenUrl("/auth/token")
                                        .scopes(scopes))));
        components.addSecurityScheme(
                TOKEN,
                OASFactory.createSecurityScheme()
                        .type(SecurityScheme.Type.HTTP)
                        .scheme("bearer")
                        .description("A token that you already hold, such as one from your own provider"));
    }

    static List<SecurityRequirement> of(Route route) {
        return Scope.neededFor(route.verb().name(), route.path(), route.method())
                .map(scope -> List.of(
                        OASFactory.createSecurityRequirement().addScheme(CLIENT, Labels.of(scope)),
                        OASFactory.createSecurityRequirement().addScheme(TOKEN)))
                .orElse(List.of());
    }

    private static String meaning(Scope scope) {
        return switch (scope) {
            case PACT -> "The PACT routes alone";
            case READ -> "Also read stored data, and run calculations that store nothing";
            case WRITE -> "Also store and change data";
            case ADMIN -> "Also manage the tenant's clients and partners";
        };
    }
}
