package org.heartwood.gateway.pact.http;

import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.heartwood.gateway.pact.model.Partner;
import org.heartwood.gateway.pact.store.PartnerStore;
import org.heartwood.input.Checks;
import org.heartwood.input.Inline;
import org.heartwood.input.Refusal;
import org.heartwood.service.access.Requires;
import org.heartwood.service.access.Scope;
import org.heartwood.service.http.Call;
import org.heartwood.service.http.Page;
import org.heartwood.service.http.PageQuery;
import org.heartwood.service.http.QueryOptions;
import org.heartwood.storage.Database;

@Path("/v1/pact/partners")
@Tag(name = "PACT")
@Produces(MediaType.APPLICATION_JSON)
@Requires(Scope.ADMIN)
public class PartnerResource {
    private final Call call;
    private final Database database;
    private final boolean onLoopback;

    PartnerResource(Call call, Database database, @ConfigProperty(name = "quarkus.http.host") String host) {
        this.call = call;
        this.database = database;
        this.onLoopback = Partner.isLoopback(host);
    }

    public record PartnerRegistration(@Inline Partner partner, String clientSecret) {
        public PartnerRegistration {
            new Checks().text("clientSecret", clientSecret, 1000).verify();
        }
    }

    @PUT
    @Path("{id}")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "registerPartner", summary = "Register a PACT partner that the gateway may call back")
    public Uni<PartnerStore.Registered> put(@PathParam("id") String id, PartnerRegistration registration) {
        if (registration.partner().isOnLoopback() && !onLoopback) {
            throw Refusal.invalid("url", "may be on loopback only when the gateway is");
        }
        return partners().put(Call.id("id", id), registration.partner(), registration.clientSecret());
    }

    @GET
    @QueryOptions(PageQuery.class)
    @Operation(operationId = "listPartners", summary = "List PACT partners, without their secrets")
    public Uni<Page<PartnerStore.Registered>> list() {
        PageQuery page = call.query(PageQuery.class);
        return partners()
                .list(page.after(id -> id).orElse(""), page.fetchSize())
                .map(found -> page.page(found, PartnerStore.Registered::id));
    }

    @DELETE
    @Path("{id}")
    @Operation(operationId = "removePartner", summary = "Remove a PACT partner, and the callbacks that wait for it")
    public Uni<Void> remove(@PathParam("id") String id) {
        return partners()
                .remove(Call.id("id", id))
                .invoke(found -> {
                    if (!found) {
                        throw Refusal.notFound("There is no partner " + id);
                    }
                })
                .replaceWithVoid();
    }

    private PartnerStore partners() {
        return new PartnerStore(database, call.tenant());
    }
}
