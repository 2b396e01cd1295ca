package org.heartwood.launcher;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One instance of a packaged service. */
public final class ServiceServer extends Server {
    private static final int HEAP_MEGABYTES = 256;
    private static final int HEALTH_TIMEOUT_MILLIS = 5000;

    private final Installation installation;
    private final Jvm jvm;
    private final Service service;
    private final Map<String, String> settings;

    /** A setting whose name has a dot becomes a system property, and any other an environment variable. */
    public ServiceServer(
            Installation installation, Jvm jvm, Service service, int port, Map<String, String> settings, Log log) {
        super(service.label(), port, log);
        this.installation = installation;
        this.jvm = jvm;
        this.service = service;
        this.settings = Map.copyOf(settings);
    }

    public static URI url(int port) {
        return URI.create("http://" + Ports.LOOPBACK + ":" + port);
    }

    /** Whether the service on that port says that it is ready. */
    public static boolean isReady(int port) {
        try {
            HttpURLConnection health = (HttpURLConnection)
                    url(port).resolve("/q/health/ready").toURL().openConnection(Proxy.NO_PROXY);
            health.setConnectTimeout(HEALTH_TIMEOUT_MILLIS);
            health.setReadTimeout(HEALTH_TIMEOUT_MILLIS);
            try {
                return health.getResponseCode() == HttpURLConnection.HTTP_OK;
            } finally {
                health.disconnect();
            }
        } catch (IOException notListening) {
            return false;
        }
    }

    public URI url() {
        return url(port());
    }

    @Override
    public boolean isReady() {
        return isReady(port());
    }

    @Override
    List<String> prepare() {
        List<String> command = jvm.command(HEAP_MEGABYTES);
        settings.forEach((name, value) -> {
            if (name.contains(".")) {
                command.add("-D" + name + "=" + value);
            }
        });
        command.addAll(List.of("-jar", installation.jar(service).toString()));
        return command;
    }

    @Override
    Map<String, String> environment() {
        Map<String, String> environment = new HashMap<>(settings);
        environment.keySet().removeIf(name -> name.contains("."));
        environment.put("HEARTWOOD_PORT", Integer.toString(port()));
        return environment;
    }
}
