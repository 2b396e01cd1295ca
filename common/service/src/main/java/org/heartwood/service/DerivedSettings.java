package org.heartwood.service;

import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.PropertiesConfigSource;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Switches that follow from whether the operator gave a setting, which a properties file cannot express. */
public final class DerivedSettings implements ConfigSourceFactory {
    /** Above the defaults in our properties files, and below the environment. */
    private static final int ORDINAL = 200;

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext given) {
        boolean tls = has(given, "heartwood.tls.certificate");
        if (tls != has(given, "heartwood.tls.key")) {
            throw new ConfigurationException("TLS needs both HEARTWOOD_TLS_CERTIFICATE and HEARTWOOD_TLS_KEY");
        }
        Map<String, String> derived = Map.of(
                "quarkus.http.insecure-requests",
                tls ? "disabled" : "enabled",
                "quarkus.otel.sdk.disabled",
                Boolean.toString(!has(given, "heartwood.otlp.url")));
        return List.of(new PropertiesConfigSource(derived, "derived settings", ORDINAL));
    }

    private static boolean has(ConfigSourceContext given, String name) {
        ConfigValue setting = given.getValue(name);
        return setting != null
                && setting.getValue() != null
                && !setting.getValue().isEmpty();
    }
}
