package org.heartwood.hwp.tickets.kafka;

import static org.heartwood.service.kafka.Incoming.origin;
import static org.heartwood.service.kafka.Incoming.value;

import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.heartwood.hwp.tickets.Outcome;
import org.heartwood.hwp.tickets.store.Arrival;
import org.heartwood.hwp.tickets.store.Reading;
import org.heartwood.hwp.tickets.store.TicketStore;
import org.heartwood.input.Labels;
import org.heartwood.input.Refusal;
import org.heartwood.service.Tenant;
import org.heartwood.service.kafka.Outgoing;
import org.heartwood.service.kafka.Traces;
import org.heartwood.storage.Retries;

/**
 * Takes tickets from the topic to the ledger. Offsets are committed only after the ledger and the dead-letter topic have
 * a batch, so a crash repeats records and never loses one.
 */
@ApplicationScoped
class TicketConsumer {
    private static final Duration PAUSE = Duration.ofSeconds(1);

    private final TicketTenants tenants;
    private final TicketStore store;
    private final DeadLetters deadLetters;
    private final MeterRegistry metrics;
    private final Traces traces;

    TicketConsumer(
            TicketTenants tenants, TicketStore store, DeadLetters deadLetters, MeterRegistry metrics, Traces traces) {
        this.traces = traces;
        this.tenants = tenants;
        this.store = store;
        this.deadLetters = deadLetters;
        this.metrics = metrics;
    }

    private record Batch(Map<Tenant, List<Arrival>> byTenant, List<Outgoing> nobodys) {}

    @Incoming("scale-tickets")
    Uni<Void> on(ConsumerRecords<String, byte[]> records) {
        // A batch is entered as one, so it goes on in the trace of its first record.
        return records.isEmpty()
                ? Uni.createFrom().voidItem()
                : traces.processing(records.iterator().next(), () -> take(records));
    }

    private Uni<Void> take(ConsumerRecords<String, byte[]> records) {
        return Uni.createFrom()
                .item(() -> read(records))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .call(batch -> Multi.createFrom()
                        .iterable(batch.byTenant().entrySet())
                        .call(share -> post(share.getKey(), share.getValue()))
                        .onItem()
                        .ignoreAsUni())
                .chain(batch -> deadLetters.send(batch.nobodys()))
                // A failure would stop the channel for good.
                .onFailure()
                .invoke(failure -> Log.error("Scale tickets are held up, and will be tried again", failure))
                .onFailure()
                .retry()
                .withBackOff(PAUSE, PAUSE.multipliedBy(10))
                .indefinitely();
    }

    private Batch read(ConsumerRecords<String, byte[]> records) {
        Batch batch = new Batch(new LinkedHashMap<>(), new ArrayList<>());
        for (ConsumerRecord<String, byte[]> record : records) {
            Arrival arrival = new Arrival(origin(record), value(record), Reading.of(value(record)));
            try {
                batch.byTenant()
                        .computeIfAbsent(tenants.of(record), tenant -> new ArrayList<>())
                        .add(arrival);
            } catch (Refusal nobodys) {
                batch.nobodys().add(DeadLetters.letter(null, arrival, Outcome.refused(Outcome.Kind.INVALID, nobodys)));
            }
        }
        return batch;
    }

    private Uni<Void> post(Tenant tenant, List<Arrival> arrivals) {
        return enter(tenant, arrivals).onFailure().recoverWithUni(() -> isolate(tenant, arrivals));
    }

    /** Not an outage, so one of the records has met a defect. Halving finds it, and lets the others through. */
    private Uni<Void> isolate(Tenant tenant, List<Arrival> arrivals) {
        if (arrivals.size() > 1) {
            int half = arrivals.size() / 2;
            return post(tenant, arrivals.subList(0, half))
                    .chain(() -> post(tenant, arrivals.subList(half, arrivals.size())));
        }
        // The record is to blame only if it fails again just after the ledger has taken an empty batch.
        return enter(tenant, List.of())
                .chain(() -> enter(tenant, arrivals)
                        .onFailure()
                        .recoverWithUni(failure -> setAside(tenant, arrivals.get(0), failure)));
    }

    private Uni<Void> setAside(Tenant tenant, Arrival arrival, Throwable failure) {
        Log.errorf(failure, "The ticket at %s cannot be stored", arrival.origin());
        Refusal defect = Refusal.invalid("", "The ledger could not store this ticket; the service's log has the cause");
        return enter(tenant, List.of(arrival.readAs(Reading.refused(Outcome.Kind.INVALID, defect))));
    }

    private Uni<Void> enter(Tenant tenant, List<Arrival> arrivals) {
        return Retries.throughOutages(() -> store.post(tenant, arrivals)).chain(outcomes -> {
            outcomes.stream()
                    .collect(Collectors.groupingBy(Outcome::outcome, Collectors.counting()))
                    .forEach((kind, count) -> metrics.counter("heartwood.scale.tickets", "outcome", Labels.of(kind))
                            .increment(count.doubleValue()));
            List<Outgoing> letters = new ArrayList<>();
            for (int i = 0; i < arrivals.size(); i++) {
                if (outcomes.get(i).isRefusal()) {
                    letters.add(DeadLetters.letter(tenant, arrivals.get(i), outcomes.get(i)));
                }
            }
            return deadLetters.send(letters);
        });
    }
}
