package org.heartwood.system.malformed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.launcher.Service;
import org.heartwood.testing.Http;
import org.heartwood.testing.Reply;
import org.heartwood.testing.Suite;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The largest inputs, three at once, in the usual heap. A service that runs out of memory exits, and its callers get a
 * 503. This takes minutes and leaves large tables behind, so it runs only when {@code malformed.largest} is set, to a
 * pattern for the names of the inputs.
 */
@EnabledIfSystemProperty(named = "malformed.largest", matches = ".+")
class LargestInputsIT {
    private static final int AT_ONCE = 3;

    private final Http gateway =
            Suite.with(Service.values()).http(Service.GATEWAY).timeout(Duration.ofMinutes(5));

    static Stream<Largest> inputs() {
        return Largest.all().stream().filter(input -> input.name().matches(System.getProperty("malformed.largest")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("inputs")
    void fitInTheHeap(Largest input, @TempDir Path folder) throws IOException {
        for (String driver : List.of("d0", "d1")) {
            gateway.put("/v1/emission-factors/drivers/" + driver, ("{" + Largest.DRIVER + "}").replace('\'', '"'));
        }
        String text = input.body().get().replace('\'', '"');
        Http client = gateway.header("Content-Type", Request.Format.of(text).mediaType);
        String method = text.isEmpty() ? "GET" : "POST";
        BodyPublisher body = BodyPublishers.ofFile(Files.writeString(folder.resolve("body"), text));

        List<CompletableFuture<Reply>> sent = IntStream.range(0, AT_ONCE)
                .mapToObj(i -> CompletableFuture.supplyAsync(
                        () -> client.send(method, input.target(), body), task -> new Thread(task).start()))
                .toList();
        List<Reply> replies = sent.stream().map(CompletableFuture::join).toList();

        Reply first = replies.get(0);
        assertThat(replies.stream().map(Reply::status))
                .as(first.status() < 300 ? input.name() : "%.400s".formatted(first))
                .contains(input.status())
                .isSubsetOf(input.status(), 429);
        replies.stream()
                .map(reply -> reply.header("Location"))
                .filter(location -> location.contains("batches"))
                .forEach(this::stopOnceUnderWay);
    }

    private void stopOnceUnderWay(String batch) {
        Suite.eventually(() -> {
            Reply progress = gateway.get(batch).expect(200);
            assertThat(progress.at("/succeeded").asInt()
                            + progress.at("/failed").asInt())
                    .isPositive();
        });
        gateway.post(batch + "/cancellation", "");
    }
}
