package org.heartwood.gateway.footprint.kafka;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.heartwood.contracts.Topic;
import org.jspecify.annotations.Nullable;

/**
 * Picks the partition on which this gateway gets its replies, unless a setting names one. Gateways read it with no
 * consumer group, so two that pick the same one lose nothing: each ignores the other's replies.
 */
public final class ReplyPartition implements ConfigSource {
    static final String SETTING = "heartwood.reply-partition";

    private static final Map<String, String> PICKED =
            Map.of(SETTING, Integer.toString(ThreadLocalRandom.current().nextInt(Topic.REPLIES.partitions())));

    @Override
    public Set<String> getPropertyNames() {
        return PICKED.keySet();
    }

    @Override
    public @Nullable String getValue(String name) {
        return PICKED.get(name);
    }

    @Override
    public String getName() {
        return "reply partition";
    }
}
