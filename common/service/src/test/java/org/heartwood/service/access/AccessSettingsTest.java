package org.heartwood.service.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.heartwood.service.Tenant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessSettingsTest {
    private static final Map<String, String> OFF = Map.of("HEARTWOOD_ACCESS", "off");

    @ParameterizedTest
    @ValueSource(strings = {"127.0.0.1", "localhost", "::1"})
    void signInMayBeOffOnLoopback(String host) {
        assertThat(read(host, OFF).signIn()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "127.0.0.1.example", "localhost.example"})
    void andNowhereElse(String host) {
        assertThatThrownBy(() -> read(host, OFF)).hasMessageContaining("only on loopback");
    }

    @Test
    void anIncompleteOrWeakSetUpIsRefusedByName() {
        assertRefused(Map.of(), "needs HEARTWOOD_SIGNING_KEY");
        assertRefused(Map.of("HEARTWOOD_ACCESS", "false"), "on or off");
        assertRefused(Map.of("HEARTWOOD_SIGNING_KEY", "short"), "at least 32");
        assertRefused(Map.of("HEARTWOOD_OIDC_ISSUER", "https://id.example"), "HEARTWOOD_OIDC_AUDIENCE");
        assertRefused(Map.of("HEARTWOOD_OIDC_ISSUER", "http://id.example"), "https");
    }

    @Test
    void aKeyIsReplacedWithoutRefusingTokensOnTheWay() {
        String old = "a".repeat(32);
        String fresh = "b".repeat(32);
        OwnTokens before = tokens(Map.of("HEARTWOOD_SIGNING_KEY", old));
        OwnTokens during = tokens(Map.of("HEARTWOOD_SIGNING_KEY", fresh, "HEARTWOOD_SECOND_SIGNING_KEY", old));
        OwnTokens after = tokens(Map.of("HEARTWOOD_SIGNING_KEY", fresh));
        Caller caller = new Caller("erp", new Tenant("acme"), Scope.WRITE);
        Duration minute = Duration.ofMinutes(1);

        assertThat(during.verify(before.issue(caller, minute))).isEqualTo(caller);
        assertThat(after.verify(during.issue(caller, minute))).isEqualTo(caller);
        assertThatThrownBy(() -> after.verify(before.issue(caller, minute))).isInstanceOf(Denial.class);
    }

    private static OwnTokens tokens(Map<String, String> settings) {
        return read("0.0.0.0", settings).ownTokens().orElseThrow();
    }

    private static void assertRefused(Map<String, String> settings, String cause) {
        assertThatThrownBy(() -> read("127.0.0.1", settings)).hasMessageContaining(cause);
    }

    private static AccessSettings read(String host, Map<String, String> settings) {
        return AccessSettings.of(host, name -> Optional.ofNullable(settings.get(name)));
    }
}
