package org.heartwood.hwp.tickets;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.heartwood.contracts.Topic;
import org.heartwood.hwp.tickets.TicketHistory.Cell;
import org.heartwood.hwp.tickets.TicketHistory.Sum;
import org.heartwood.input.Labels;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.heartwood.timber.RoundwoodProduct;

/** The packaged service as a mill and an auditor see it. JSON is written with single quotes. */
final class RunningLedger {
    static final String TICKETS = "/v1/hwp/scale-tickets";
    static final String HARVESTS = "/v1/hwp/harvests/";
    static final String REFUSED = "/v1/hwp/refused-tickets";

    final Suite suite = Suite.with(Service.HWP);
    final Http http = suite.http(Service.HWP);

    /** A load of pine pulpwood, whose mill has the name of its stand. */
    static String ticket(String stand, String number, int tonnes) {
        return "{'mill': '%s', 'ticket': '%s', 'stand': '%s', 'date': '2026-03-02', 'product': 'pine-pulpwood',"
                        .formatted(stand, number, stand)
                + " 'quantity': {'value': " + tonnes + ", 'unit': 't'}}";
    }

    static String quoted(String json) {
        return new String(Samples.json(json), StandardCharsets.UTF_8);
    }

    Reply post(List<String> tickets) {
        return http.post(TICKETS, quoted("[" + String.join(",", tickets) + "]"));
    }

    /** Deals the records round the partitions, so that a ticket's revisions are in no order at all. */
    void scatter(List<String> tickets) {
        for (int i = 0; i < tickets.size(); i++) {
            produce(i % Topic.SCALE_TICKETS.partitions(), Samples.json(tickets.get(i)));
        }
        suite.kafka().producer().flush();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A record that went missing would show in the totals.
    void produce(int partition, byte[] record) {
        suite.kafka().producer().send(new ProducerRecord<>(Topic.SCALE_TICKETS.topicName(), partition, null, record));
    }

    /** Returns once the service has committed the offset of every record on the topic. */
    void catchUp() {
        suite.kafka().producer().flush();
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        for (int i = 0; i < Topic.SCALE_TICKETS.partitions(); i++) {
            latest.put(new TopicPartition(Topic.SCALE_TICKETS.topicName(), i), OffsetSpec.latest());
        }
        try (Admin admin = suite.kafka().admin()) {
            Suite.eventually(() -> {
                Map<TopicPartition, OffsetAndMetadata> committed = admin.listConsumerGroupOffsets(
                                "hwp-service.scale-tickets")
                        .partitionsToOffsetAndMetadata()
                        .get();
                admin.listOffsets(latest)
                        .all()
                        .get()
                        .forEach((partition, end) -> assertThat(committed
                                        .getOrDefault(partition, new OffsetAndMetadata(0))
                                        .offset())
                                .isEqualTo(end.offset()));
            });
        }
    }

    Map<Cell, Sum> totals(TicketHistory history) {
        Map<Cell, Sum> found = new HashMap<>();
        for (String stand : history.stands()) {
            for (JsonNode line : http.get(HARVESTS + stand).expect(200).at("/lines")) {
                RoundwoodProduct product = Labels.find(
                                RoundwoodProduct.class, line.at("/product").asText())
                        .orElseThrow();
                found.put(
                        new Cell(stand, line.at("/year").asInt(), product),
                        new Sum(line.at("/tickets").asLong(), milligrams(line, "/green"), milligrams(line, "/wood")));
            }
        }
        return found;
    }

    /** Every item of a list, page by page. */
    List<JsonNode> all(String path) {
        List<JsonNode> items = new ArrayList<>();
        String first = path + (path.contains("?") ? "&" : "?") + "limit=40";
        JsonNode page = http.get(first).expect(200).json();
        page.at("/items").forEach(items::add);
        while (page.hasNonNull("nextCursor")) {
            page = http.get(first + "&cursor=" + page.at("/nextCursor").asText())
                    .expect(200)
                    .json();
            page.at("/items").forEach(items::add);
        }
        return items;
    }

    static long milligrams(JsonNode node, String amount) {
        return Math.round(node.at(amount + "/value").asDouble() * 1e9);
    }
}
