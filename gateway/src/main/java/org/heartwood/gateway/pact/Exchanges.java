package org.heartwood.gateway.pact;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.heartwood.gateway.footprint.Footprints;
import org.heartwood.gateway.footprint.result.Footprint;
import org.heartwood.gateway.pact.model.PactError;
import org.heartwood.gateway.pact.model.PactEvent;
import org.heartwood.gateway.pact.model.PactView;
import org.heartwood.gateway.pact.model.ProductFootprint;
import org.heartwood.gateway.pact.model.Publication;
import org.heartwood.gateway.pact.store.EventStore;
import org.heartwood.gateway.pact.store.PartnerStore;
import org.heartwood.gateway.pact.store.PublicationStore;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;
import org.heartwood.storage.Database;
import org.heartwood.storage.Sql;

/** Publishes footprints and answers partners. A change and the callbacks that it causes are stored together. */
@ApplicationScoped
public class Exchanges {
    private static final int MAX_IN_ONE_ANSWER = 100;

    private final Database database;
    private final Footprints footprints;
    private final Courier courier;

    Exchanges(Database database, Footprints footprints, Courier courier) {
        this.database = database;
        this.footprints = footprints;
        this.courier = courier;
    }

    /** Publishing the same again changes nothing, so it is safe to retry. */
    public Uni<ProductFootprint> publish(Tenant tenant, Publication details) {
        return footprints
                .get(tenant, details.footprint())
                .onFailure(
                        failure -> failure instanceof Refusal refusal && refusal.reason() == Refusal.Reason.NOT_FOUND)
                .transform(missing ->
                        Refusal.unknownReference("footprint", "there is no footprint " + details.footprint()))
                .map(footprint -> content(footprint, details))
                .chain(content -> database.transaction(sql -> publish(sql, tenant, details.footprint(), content)))
                .invoke(courier::wake);
    }

    public Uni<ProductFootprint> get(Tenant tenant, UUID id) {
        return new PublicationStore(database, tenant)
                .find(id)
                .map(found -> found.orElseThrow(() -> Refusal.notFound("There is no published footprint " + id)));
    }

    public Uni<ProductFootprint> deprecate(Tenant tenant, UUID id) {
        return database.transaction(sql -> new PublicationStore(sql, tenant)
                        .deprecate(id)
                        .chain(changed -> changed
                                ? announce(sql, tenant, List.of(id))
                                : Uni.createFrom().voidItem()))
                .invoke(courier::wake)
                .chain(() -> get(tenant, id));
    }

    /** Keeps the event. A request gets one answer, however often it is sent. */
    public Uni<Void> receive(Tenant tenant, String client, PactEvent event) {
        return database.transaction(sql -> new EventStore(sql, tenant)
                        .receive(client, event)
                        .chain(isNew -> isNew && event.type() == PactEvent.Type.REQUEST_CREATED
                                ? answer(sql, tenant, event)
                                : Uni.createFrom().voidItem()))
                .invoke(courier::wake);
    }

    private static ProductFootprint.Content content(Footprint footprint, Publication details) {
        if (footprint.replacedBy() != null) {
            throw new Refusal(
                    Refusal.Reason.CONFLICT,
                    Fault.at("footprint", "is replaced by " + footprint.replacedBy() + "; publish that one"));
        }
        return PactView.of(Footprints.requestOf(footprint), footprint.assessment(), details);
    }

    /** The lock keeps two gateways from each leaving an active publication of one footprint. */
    private static Uni<ProductFootprint> publish(
            Sql sql, Tenant tenant, UUID footprint, ProductFootprint.Content content) {
        PublicationStore store = new PublicationStore(sql, tenant);
        return sql.update("select pg_advisory_xact_lock(hashtext('pact/' || $1))", tenant.id())
                .chain(() -> store.findSame(footprint, content))
                .chain(same -> same.isPresent()
                        ? Uni.createFrom().item(same.get())
                        : store.add(footprint, content).call(added -> announce(sql, tenant, changedBy(added))));
    }

    private static List<UUID> changedBy(ProductFootprint added) {
        List<UUID> ids = new ArrayList<>(List.of(added.id()));
        ids.addAll(Objects.requireNonNullElse(added.precedingPfIds(), List.of()));
        return ids;
    }

    private static Uni<Void> announce(Sql sql, Tenant tenant, List<UUID> ids) {
        return new PartnerStore(sql, tenant)
                .all()
                .chain(partners -> Multi.createFrom()
                        .iterable(partners)
                        .filter(each ->
                                Objects.requireNonNullElse(each.partner().notifyOfPublications(), false))
                        .call(each -> new EventStore(sql, tenant)
                                .send(
                                        each.id(),
                                        PactEvent.published(each.partner().ourUrl(), ids)))
                        .onItem()
                        .ignoreAsUni());
    }

    private static Uni<Void> answer(Sql sql, Tenant tenant, PactEvent request) {
        return new PartnerStore(sql, tenant)
                .findBySource(request.source())
                .map(found -> found.orElseThrow(() -> new Refusal(
                        Refusal.Reason.FORBIDDEN,
                        Fault.at(
                                "source",
                                Fault.quote(request.source())
                                        + " is not a registered partner, so no answer could be sent"))))
                .chain(asker -> new PublicationStore(sql, tenant)
                        .list(request.criteria(), Optional.empty(), MAX_IN_ONE_ANSWER + 1)
                        .map(found -> answer(request, asker.partner().ourUrl(), found))
                        .chain(answer -> new EventStore(sql, tenant).send(asker.id(), answer)));
    }

    private static PactEvent answer(PactEvent request, String by, List<ProductFootprint> found) {
        if (found.isEmpty()) {
            return request.rejected(by, new PactError("NotFound", "No published footprint meets these criteria"));
        }
        if (found.size() > MAX_IN_ONE_ANSWER) {
            String advice = "More than " + MAX_IN_ONE_ANSWER + " footprints match; narrow the criteria, or list them";
            return request.rejected(by, new PactError("BadRequest", advice));
        }
        return request.fulfilled(by, found);
    }
}
