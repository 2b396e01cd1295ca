package org.heartwood.system.console;

import static org.junit.jupiter.api.Assumptions.abort;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType.LaunchOptions;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The machine's own Chromium, started once. No browser is ever downloaded. */
final class Chromium {
    /** Long, because a busy machine is not a failure. */
    static final double PATIENCE_MILLISECONDS = 60_000;

    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> LOOPBACK_ONLY = List.of(
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");

    private static @Nullable Browser shared;

    private Chromium() {}

    /** Without a browser this skips the test, or fails it where one is required. */
    static synchronized Browser browser() {
        if (shared == null) {
            Path program = find().orElseGet(Chromium::missing);
            Playwright playwright = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
            PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLISECONDS);
            shared = playwright
                    .chromium()
                    .launch(new LaunchOptions().setExecutablePath(program).setArgs(LOOPBACK_ONLY));
        }
        return shared;
    }

    private static Optional<Path> find() {
        String stated = System.getenv("HEARTWOOD_BROWSER");
        Stream<Path> candidates = stated != null
                ? Stream.of(Path.of(stated))
                : Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .flatMap(directory -> NAMES.stream().map(name -> Path.of(directory, name)));
        return candidates.filter(Files::isExecutable).findFirst();
    }

    private static Path missing() {
        String message = "The console's tests need Chromium on PATH, or its path in HEARTWOOD_BROWSER.";
        if (Boolean.parseBoolean(System.getenv("HEARTWOOD_REQUIRE_BROWSER"))) {
            throw new AssertionError(message);
        }
        System.err.println("Skipped. " + message);
        return abort(message);
    }
}
