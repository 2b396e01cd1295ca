package org.heartwood.system.malformed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConsumerGroupDescription;
import org.apache.kafka.clients.admin.GroupListing;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.RecordsToDelete;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.heartwood.contracts.Topic;
import org.heartwood.testing.Suite;

/** The broker's own account of who reads what, and how far they have got. */
final class Topics implements AutoCloseable {
    private final Admin admin;

    Topics(Suite suite) {
        admin = suite.kafka().admin();
    }

    record Reader(String group, TopicPartition partition) {}

    /** Each partition that a running consumer has been given. */
    List<Reader> readers() throws ExecutionException, InterruptedException {
        List<String> groups = admin.listGroups().all().get().stream()
                .map(GroupListing::groupId)
                .toList();
        Collection<ConsumerGroupDescription> described =
                admin.describeConsumerGroups(groups).all().get().values();
        return described.stream()
                .flatMap(group -> group.members().stream()
                        .flatMap(member -> member.assignment().topicPartitions().stream())
                        .map(partition -> new Reader(group.groupId(), partition)))
                .toList();
    }

    /** Returns once every consumer has committed all that its partitions hold now. */
    void awaitConsumers() throws ExecutionException, InterruptedException {
        Map<TopicPartition, Long> ends = ends(List.of(Topic.values()));
        List<Reader> readers = readers();
        Suite.eventually(() -> {
            Map<String, Map<TopicPartition, OffsetAndMetadata>> committed = new HashMap<>();
            for (String group : readers.stream().map(Reader::group).distinct().toList()) {
                committed.put(
                        group,
                        admin.listConsumerGroupOffsets(group)
                                .partitionsToOffsetAndMetadata()
                                .get());
            }
            assertThat(readers)
                    .as("consumers that are stuck")
                    .filteredOn(reader -> {
                        OffsetAndMetadata done =
                                committed.getOrDefault(reader.group(), Map.of()).get(reader.partition());
                        return (done == null ? 0 : done.offset()) < ends.getOrDefault(reader.partition(), 0L);
                    })
                    .isEmpty();
        });
    }

    /** Other tests read these topics from their start, and expect sense. */
    void empty(List<Topic> topics) throws ExecutionException, InterruptedException {
        Map<TopicPartition, RecordsToDelete> all = new HashMap<>();
        ends(topics).forEach((partition, end) -> all.put(partition, RecordsToDelete.beforeOffset(end)));
        admin.deleteRecords(all).all().get();
    }

    private Map<TopicPartition, Long> ends(List<Topic> topics) throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> wanted = topics.stream()
                .flatMap(topic ->
                        IntStream.range(0, topic.partitions()).mapToObj(i -> new TopicPartition(topic.topicName(), i)))
                .collect(Collectors.toMap(partition -> partition, partition -> OffsetSpec.latest()));
        Map<TopicPartition, Long> ends = new HashMap<>();
        admin.listOffsets(wanted).all().get().forEach((partition, end) -> ends.put(partition, end.offset()));
        return ends;
    }

    @Override
    public void close() {
        admin.close();
    }
}
