package org.heartwood.service.kafka;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.heartwood.contracts.Topic;

/** Creates the topics that are missing before any channel starts. Those that exist are left as they are. */
@Singleton
class Topics {
    private static final String MAX_MESSAGE_BYTES = Integer.toString(16 << 20);

    private final Admin admin;

    Topics(@Identifier("default-kafka-broker") Map<String, Object> settings) {
        admin = Admin.create(new HashMap<>(settings));
    }

    void createMissing(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent startup)
            throws InterruptedException, ExecutionException {
        Set<String> existing = admin.listTopics().names().get();
        List<NewTopic> missing = Arrays.stream(Topic.values())
                .filter(topic -> !existing.contains(topic.topicName()))
                .map(Topics::definition)
                .toList();
        for (KafkaFuture<Void> created : admin.createTopics(missing).values().values()) {
            try {
                created.get();
            } catch (ExecutionException e) {
                // Services start side by side, so another may have been first.
                if (!(e.getCause() instanceof TopicExistsException)) {
                    throw e;
                }
            }
        }
    }

    /** Fails unless a broker answers in time. */
    CompletionStage<Set<String>> list(Duration timeout) {
        return admin.listTopics(new ListTopicsOptions().timeoutMs((int) timeout.toMillis()))
                .names()
                .toCompletionStage();
    }

    @PreDestroy
    void close() {
        admin.close(Duration.ZERO);
    }

    private static NewTopic definition(Topic topic) {
        long retention = topic.retention().map(Duration::toMillis).orElse(-1L);
        Map<String, String> settings = new HashMap<>(Map.of(
                TopicConfig.RETENTION_MS_CONFIG,
                Long.toString(retention),
                TopicConfig.MAX_MESSAGE_BYTES_CONFIG,
                MAX_MESSAGE_BYTES));
        // Kafka deletes only whole segments, so a short retention needs short ones.
        topic.retention()
                .ifPresent(kept -> settings.put(TopicConfig.SEGMENT_MS_CONFIG, Long.toString(kept.toMillis())));
        return new NewTopic(topic.topicName(), Optional.of(topic.partitions()), Optional.empty()).configs(settings);
    }
}
