package org.heartwood.launcher.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.heartwood.launcher.Installation;
import org.heartwood.launcher.remote.Api;
import org.heartwood.launcher.remote.Credentials;
import org.heartwood.launcher.remote.Demo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Start the suite, load the examples and show a footprint.")
final class DemoCommand extends Subcommand {
    @Mixin
    SuiteOptions suite = new SuiteOptions();

    @Option(names = "--examples", paramLabel = "FILE", description = "What to load (default: examples/demo.json).")
    @Nullable
    Path examples;

    @Override
    public Integer call() throws IOException {
        Demo demo = Demo.read(
                examples != null ? examples : Installation.find().home().resolve("examples/demo.json"));
        Optional<URI> url = UpCommand.ensureRunning(suite, out());
        if (url.isEmpty()) {
            return 1;
        }
        demo.run(new Api(url.get(), Credentials.from(System.getenv())), out());
        UpCommand.signpost(out(), url.get(), suite.data.command("down"));
        return 0;
    }
}
