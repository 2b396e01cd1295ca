package org.heartwood.service.kafka;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.smallrye.reactive.messaging.kafka.KafkaClientService;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.Consumer;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Ready while a broker answers and every consumer has joined its group or been given its partitions. */
@Readiness
@ApplicationScoped
class KafkaReadiness implements AsyncHealthCheck {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Topics topics;
    private final KafkaClientService clients;

    KafkaReadiness(Topics topics, KafkaClientService clients) {
        this.topics = topics;
        this.clients = clients;
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        List<Uni<String>> faults = new ArrayList<>();
        faults.add(fault(
                "no broker answers",
                Uni.createFrom().completionStage(() -> topics.list(PATIENCE)).replaceWith(true)));
        for (String channel : clients.getConsumerChannels()) {
            Uni<Boolean> reading = clients.getConsumer(channel).runOnPollingThread(KafkaReadiness::isReading);
            faults.add(fault(channel + " is not being read", reading));
        }
        return Uni.join().all(faults).andFailFast().map(all -> {
            String found = String.join(
                    "; ", all.stream().filter(fault -> !fault.isEmpty()).toList());
            return found.isEmpty()
                    ? HealthCheckResponse.up("kafka")
                    : HealthCheckResponse.named("kafka")
                            .down()
                            .withData("fault", found)
                            .build();
        });
    }

    private static boolean isReading(Consumer<Object, Object> consumer) {
        return !consumer.assignment().isEmpty() || consumer.groupMetadata().generationId() >= 0;
    }

    private static Uni<String> fault(String description, Uni<Boolean> holds) {
        return holds.ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure()
                .recoverWithItem(false)
                .map(ok -> ok ? "" : description);
    }
}
