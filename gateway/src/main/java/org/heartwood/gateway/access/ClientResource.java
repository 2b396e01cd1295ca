package org.heartwood.gateway.access;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.service.access.Requires;
import org.heartwood.service.access.Scope;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.jboss.resteasy.reactive.ResponseHeader;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;

/** The clients of the caller's own tenant. */
@Path("/v1/clients")
@Tag(name = "Access")
@Produces(MediaType.APPLICATION_JSON)
@Requires(Scope.ADMIN)
public class ClientResource {
    private final Call call;
    private final Clients clients;
    private final Revocations revocations;

    ClientResource(Call call, Clients clients, Revocations revocations) {
        this.call = call;
        this.clients = clients;
        this.revocations = revocations;
    }

    public record ClientRequest(String name, Scope scope) {
        public ClientRequest {
            new Checks().text("name", name, 200).verify();
        }
    }

    public record AddedClient(@Inline Client client, String secret) {}

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @ResponseStatus(201)
    @ResponseHeader(name = HttpHeaders.CACHE_CONTROL, value = "no-store")
    @Operation(summary = "Add a client; its secret is shown this once")
    public Uni<AddedClient> add(ClientRequest request) {
        String secret = Secrets.generate();
        return clients.add(call.tenant(), request.name(), request.scope(), secret)
                .map(client -> new AddedClient(client, secret));
    }

    @GET
    @QueryOptions(PageQuery.class)
    @Operation(summary = "List the clients, with those that were revoked")
    public Uni<Page<Client>> list() {
        return clients.list(call.tenant(), call.query(PageQuery.class));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Revoke a client and the tokens that it holds")
    public Uni<Client> revoke(@RestPath String id) {
        return revocations.revoke(call.tenant(), Call.uuid("client", id));
    }
}
