package org.heartwood.launcher.cli;

import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import org.heartwood.launcher.LaunchException;
import org.heartwood.launcher.OperatorToken;
import org.heartwood.launcher.remote.Api;
import org.heartwood.launcher.remote.Clients;
import org.heartwood.launcher.remote.Credentials;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "client",
        description = "Add, list and revoke the clients that may sign in.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ClientCommand.Add.class, ClientCommand.ListAll.class, ClientCommand.Revoke.class},
        footer = "%nThese need the suite's HEARTWOOD_SIGNING_KEY in the environment.")
final class ClientCommand {
    private ClientCommand() {}

    private abstract static class ForTenant extends Subcommand {
        @Option(names = "--tenant", required = true, paramLabel = "ID", description = "Whose client it is.")
        String tenant = "";

        @Mixin
        GatewayOption gateway = new GatewayOption();

        final Clients clients() {
            String key = System.getenv().getOrDefault("HEARTWOOD_SIGNING_KEY", "");
            if (key.isBlank()) {
                throw new LaunchException("Set HEARTWOOD_SIGNING_KEY to the key that the suite runs with.");
            }
            String token = OperatorToken.of(key, tenant, Duration.ofMinutes(5));
            return Clients.of(tenant, new Api(gateway.address(), new Credentials.Token(token)));
        }
    }

    @Command(name = "add", description = "Add a client, and print its id and secret.")
    static final class Add extends ForTenant {
        @Parameters(paramLabel = "NAME", description = "What people call it.")
        String name = "";

        @Option(names = "--scope", paramLabel = "SCOPE", description = "pact, read, write or admin (default: read).")
        String scope = "read";

        @Override
        public Integer call() {
            out().println(clients().add(name, scope));
            err().println("Keep the secret: it cannot be shown again.");
            return 0;
        }
    }

    @Command(name = "list", description = "List a tenant's clients.")
    static final class ListAll extends ForTenant {
        @Override
        public Integer call() {
            clients().list().forEach(out()::println);
            return 0;
        }
    }

    @Command(name = "revoke", description = "Revoke a client and the tokens that it holds.")
    static final class Revoke extends ForTenant {
        @Parameters(paramLabel = "ID", description = "The client's id.")
        @Nullable
        UUID id;

        @Override
        public Integer call() {
            out().println(clients().revoke(Objects.requireNonNull(id)));
            return 0;
        }
    }
}
