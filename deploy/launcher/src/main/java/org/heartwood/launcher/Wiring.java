package org.heartwood.launcher;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Where the parts of one suite find each other.
 *
 * @param kafka a client's {@code bootstrap.servers}
 * @param ports of the five services
 */
public record Wiring(String kafka, Postgres postgres, Map<Service, Integer> ports) {
    public Wiring {
        ports = Map.copyOf(ports);
    }

    public int port(Service service) {
        return Objects.requireNonNull(ports.get(service));
    }

    /** The settings that join a service to the suite. */
    public Map<String, String> settings(Service service) {
        Map<String, String> settings = new HashMap<>();
        settings.put("HEARTWOOD_HOST", Ports.LOOPBACK);
        settings.put("HEARTWOOD_ACCESS", System.getenv().getOrDefault("HEARTWOOD_ACCESS", "off"));
        settings.put("HEARTWOOD_KAFKA", kafka);
        service.database().ifPresent(database -> {
            settings.put("HEARTWOOD_DATABASE_URL", postgres.url(database));
            settings.put("HEARTWOOD_DATABASE_USER", postgres.user());
            settings.put("HEARTWOOD_DATABASE_PASSWORD", postgres.password());
        });
        if (service == Service.GATEWAY) {
            ports.forEach((other, port) -> {
                if (other != Service.GATEWAY) {
                    settings.put(other.urlSetting(), ServiceServer.url(port).toString());
                }
            });
        }
        return settings;
    }
}
