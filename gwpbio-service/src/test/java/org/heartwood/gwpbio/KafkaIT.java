package org.heartwood.gwpbio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.contracts.Header;
import org.heartwood.contracts.Topic;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.ServiceServer;
import org.heartwood.testing.Message;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.Test;

class KafkaIT {
    private static final String ITEM =
            "{'source':'managed-forest','origin':{'forestType':'norway-spruce','rotationYears':%s},'use':{'lifetimeYears':20}}";

    private final Suite suite = Suite.with(Service.GWPBIO);
    private int sent;

    @Test
    void aLargeQueryIsAnsweredItemForItemAsOverHttp() {
        Message reply =
                ask(IntStream.rangeClosed(1, 300).mapToObj(ITEM::formatted).collect(Collectors.joining(",")));

        assertThat(reply.at("/items")).hasSize(300);
        assertThat(reply.at("/items/0/gwpBioProduct").asDouble()).isCloseTo(-0.16, within(0.005));
        for (int rotation : new int[] {1, 100, 300}) {
            String forest = Examples.json("{'forestType':'norway-spruce','rotationYears':%s}", rotation);
            assertThat(reply.at("/items/" + (rotation - 1) + "/gwpBioForest").asDouble())
                    .isCloseTo(
                            suite.http(Service.GWPBIO)
                                    .post("/v1/gwpbio/forest", forest)
                                    .at("/gwpBio")
                                    .asDouble(),
                            within(1e-9));
        }
    }

    @Test
    void badRequestsAreRefusedAndStopNothing() {
        Message impossible = ask(ITEM.formatted(100) + "," + ITEM.formatted(0));

        assertThat(impossible.header(Header.REFUSED)).isEqualTo("true");
        assertThat(impossible.at("/faults/0/pointer").asText()).isEqualTo("/items/1/origin/rotationYears");
        assertThat(ask("not JSON").header(Header.REFUSED)).isEqualTo("true");
        assertThat(ask(ITEM.formatted(100)).at("/items")).hasSize(1);
    }

    @Test
    void anExpiredRequestIsDroppedUnanswered() {
        send("expired", -1000);

        Suite.eventually(
                () -> assertThat(metrics(suite.instance(Service.GWPBIO))).contains("outcome=\"expired\""));
        assertThat(ask(ITEM.formatted(100)).at("/items")).hasSize(1);
        assertThat(suite.kafka().read(Topic.REPLIES))
                .noneMatch(reply -> reply.header(Header.CORRELATION_ID).equals("expired"));
    }

    @Test
    void aSecondInstanceSharesTheWorkAndItsDeathLosesNone() {
        ServiceServer second = suite.addInstance(Service.GWPBIO, Map.of());
        try {
            Suite.eventually(() -> {
                send("shared", 60_000);
                assertThat(metrics(second)).contains("outcome=\"answered\"");
            });
        } finally {
            second.kill();
        }

        IntStream.range(0, 40).forEach(i -> send("after-" + i, 90_000));
        assertThat(suite.kafka()
                        .await(
                                Topic.REPLIES,
                                reply -> reply.header(Header.CORRELATION_ID).startsWith("after-"),
                                40))
                .extracting(reply -> reply.header(Header.CORRELATION_ID))
                .doesNotHaveDuplicates();
    }

    private Message ask(String items) {
        return suite.kafka().ask(Topic.GWPBIO_REQUESTS, "local", Examples.json("{'items':[%s]}", items));
    }

    /** Each has a key of its own, which spreads them over the partitions. */
    private void send(String id, long millisLeft) {
        suite.kafka()
                .send(
                        Topic.GWPBIO_REQUESTS,
                        "key-" + sent++,
                        Examples.json("{'items':[%s]}", ITEM.formatted(100)).getBytes(UTF_8),
                        Map.of(
                                Header.TENANT,
                                "local",
                                Header.CORRELATION_ID,
                                id,
                                Header.REPLY_PARTITION,
                                "0",
                                Header.DEADLINE,
                                Long.toString(System.currentTimeMillis() + millisLeft)));
    }

    private String metrics(ServiceServer instance) {
        return suite.http(instance).get("/q/metrics").expect(200).text();
    }
}
