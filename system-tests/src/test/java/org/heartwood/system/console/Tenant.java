package org.heartwood.system.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.UUID;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.OperatorToken;
import org.heartwood.launcher.Service;
import org.heartwood.launcher.remote.Api;
import org.heartwood.launcher.remote.Credentials;
import org.heartwood.launcher.remote.Demo;
import org.heartwood.system.access.SignedIn;
import org.heartwood.testing.Http;
import org.heartwood.testing.Suite;
import org.jspecify.annotations.Nullable;

/** A tenant of the real suite, with sign-in on. A new one sees nothing that another test has stored. */
record Tenant(String id, Suite suite, String token) {
    static final Path EXAMPLES = Installation.find().home().resolve("examples");

    private static @Nullable Tenant demo;

    static Tenant empty() {
        String id = "console-" + UUID.randomUUID().toString().substring(0, 8);
        return new Tenant(
                id,
                Suite.with(SignedIn.SETTINGS, Service.values()),
                OperatorToken.of(SignedIn.KEY, id, Duration.ofMinutes(30)));
    }

    /** The data of {@code heartwood demo}. Tests share it, and change none of it. */
    static synchronized Tenant withDemo() {
        Tenant tenant = empty();
        if (demo == null) {
            try {
                Demo.read(EXAMPLES.resolve("demo.json"))
                        .run(
                                new Api(tenant.api().base(), new Credentials.Token(tenant.token)),
                                new PrintWriter(Writer.nullWriter()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            demo = tenant;
        }
        return demo;
    }

    Http api() {
        return suite.http(Service.GATEWAY).header("Authorization", "Bearer " + token);
    }
}
