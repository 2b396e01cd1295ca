package org.heartwood.launcher.local;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Arrays;
import org.heartwood.launcher.LaunchException;

/** A mistyped address is found here at once, where a service would wait a minute for it. */
final class ExistingKafka {
    private static final int TIMEOUT_MILLIS = 5000;

    private ExistingKafka() {}

    static void check(String brokers) {
        for (String broker : brokers.split(",", -1)) {
            if (listens(broker.strip())) {
                return;
            }
        }
        throw new LaunchException("No Kafka broker answers at " + brokers + ". --kafka takes HOST:PORT[,HOST:PORT].");
    }

    private static boolean listens(String broker) {
        try {
            URI address = new URI(broker.contains("://") ? broker : "kafka://" + broker);
            return address.getHost() != null
                    && address.getPort() > 0
                    && Arrays.stream(InetAddress.getAllByName(address.getHost()))
                            .anyMatch(host -> listens(new InetSocketAddress(host, address.getPort())));
        } catch (UnknownHostException | URISyntaxException | IllegalArgumentException notAnAddress) {
            return false;
        }
    }

    private static boolean listens(InetSocketAddress address) {
        try (Socket socket = new Socket()) {
            socket.connect(address, TIMEOUT_MILLIS);
            return true;
        } catch (IOException unreachable) {
            return false;
        }
    }
}
