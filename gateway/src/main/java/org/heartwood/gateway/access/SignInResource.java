package org.heartwood.gateway.access;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.input.Labels;
import org.heartwood.input.Named;
import org.heartwood.service.Tenant;
import org.heartwood.service.access.Access;
import org.heartwood.service.access.Caller;
import org.heartwood.service.access.OwnTokens;
import org.heartwood.service.access.Public;
import org.heartwood.service.access.Scope;
import org.heartwood.service.http.Call;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;

/** Signing in by OAuth 2 client credentials: RFC 6749, section 4.4. */
@Path("/auth")
@Tag(name = "Access")
@Produces(MediaType.APPLICATION_JSON)
public class SignInResource {
    static final String TOKEN_PATH = "/auth/token";

    private final Access access;
    private final Clients clients;
    private final Limits limits;
    private final Call call;
    private final HttpHeaders headers;

    SignInResource(Access access, Clients clients, Limits limits, Call call, HttpHeaders headers) {
        this.access = access;
        this.clients = clients;
        this.limits = limits;
        this.call = call;
        this.headers = headers;
    }

    public record SignInStatus(
            boolean signIn,
            @Nullable String tokenUrl,
            @Nullable String oidcIssuer) {}

    public record Identity(String client, String tenant, Scope scope) {}

    public record Token(
            @Named("access_token") String accessToken,
            @Named("token_type") String tokenType,
            @Named("expires_in") long expiresIn,
            Scope scope) {}

    @GET
    @Path("status")
    @Public
    @Operation(summary = "Whether callers must sign in, and where")
    public SignInStatus status() {
        return new SignInStatus(
                access.signIn(),
                access.ownTokens().isPresent() ? TOKEN_PATH : null,
                access.providerIssuer().orElse(null));
    }

    @GET
    @Path("caller")
    @Operation(summary = "The client, tenant and scope of the token that was sent")
    public Identity caller() {
        Caller caller = call.caller();
        return new Identity(caller.client(), caller.tenant().id(), caller.scope());
    }

    @POST
    @Path("token")
    @Public
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    @ResponseHeader(name = HttpHeaders.CACHE_CONTROL, value = "no-store")
    @Operation(
            summary = "Exchange a client's id and secret for a token",
            description =
                    "The grant_type is client_credentials. A 400 or 401 is an OAuth error: {error, error_description}.")
    public Uni<Token> token(TokenRequest form) {
        OwnTokens tokens = access.ownTokens().orElseThrow(this::issuesNone);
        if (!"client_credentials".equals(form.grantType())) {
            throw new TokenError(
                    form.grantType().isEmpty() ? "invalid_request" : "unsupported_grant_type",
                    "The form needs grant_type=client_credentials");
        }
        Credentials credentials = Credentials.of(
                headers.getHeaderString(HttpHeaders.AUTHORIZATION), form.clientId(), form.clientSecret());
        return clients.signIn(credentials.client, credentials.secret).map(found -> {
            Client client = found.orElseThrow(TokenError::invalidClient);
            Caller caller =
                    new Caller(client.id().toString(), new Tenant(client.tenant()), granted(client, form.scope()));
            String token = tokens.issue(caller, limits.tokenLifetime());
            return new Token(token, "Bearer", limits.tokenLifetime().toSeconds(), caller.scope());
        });
    }

    @ServerExceptionMapper
    Response refused(TokenError error) {
        return error.response(headers.getHeaderString(HttpHeaders.AUTHORIZATION) != null);
    }

    /** All that the client has, unless it asks for less. */
    private static Scope granted(Client client, @Nullable String asked) {
        if (asked == null || asked.isBlank()) {
            return client.scope();
        }
        return Arrays.stream(asked.strip().split(" +", -1))
                .map(name -> Arrays.stream(Scope.values())
                        .filter(scope ->
                                Labels.of(scope).equals(name) && client.scope().includes(scope))
                        .findFirst()
                        .orElseThrow(() -> new TokenError(
                                "invalid_scope",
                                "This client may ask for " + Labels.of(client.scope()) + " or a lesser scope")))
                .max(Comparator.naturalOrder())
                .orElseThrow();
    }

    private TokenError issuesNone() {
        return new TokenError(
                "unsupported_grant_type",
                access.providerIssuer()
                        .map(issuer -> "This suite takes its tokens from " + issuer)
                        .orElse("This suite runs without sign-in, so no token is needed"));
    }
}
