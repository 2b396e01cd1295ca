package org.heartwood.launcher.cli;

import java.net.URI;
import org.heartwood.launcher.LaunchException;
import org.heartwood.launcher.local.SuiteState;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which gateway a command calls. */
final class GatewayOption {
    @Option(
            names = "--url",
            defaultValue = "${env:HEARTWOOD_URL}",
            description = "A gateway (default: HEARTWOOD_URL, or the local suite).")
    @Nullable
    URI url;

    @Mixin
    DataOption data = new DataOption();

    URI address() {
        if (url != null && !url.toString().isEmpty()) {
            return url;
        }
        return data.directory()
                .running()
                .map(SuiteState::url)
                .orElseThrow(() -> new LaunchException("Heartwood is not running. Start it with: "
                        + data.command("up --detach") + "\nOr name a gateway with --url."));
    }
}
