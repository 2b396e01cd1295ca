package org.heartwood.gateway.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    private Duration now = Duration.ofSeconds(-7);
    private final RateLimit sixAMinute = new RateLimit(6, () -> now.toNanos());

    @Test
    void theWaitThatIsGivenIsJustLongEnough() {
        assertThat(allowedOf(20)).isEqualTo(6);
        assertThat(sixAMinute.secondsToWait("a")).isEqualTo(10);
        now = now.plusMillis(9_999);
        assertThat(sixAMinute.secondsToWait("a")).isEqualTo(1);
        now = now.plusMillis(1);
        assertThat(allowedOf(20)).isEqualTo(1);
    }

    @Test
    void idleTimeSavesUpNoMoreThanAMinute() {
        allowedOf(1);
        now = now.plusHours(1);
        assertThat(allowedOf(20)).isEqualTo(6);
        assertThat(sixAMinute.secondsToWait("b")).isZero();
    }

    private long allowedOf(int requests) {
        return LongStream.range(0, requests)
                .map(request -> sixAMinute.secondsToWait("a"))
                .filter(wait -> wait == 0)
                .count();
    }
}
