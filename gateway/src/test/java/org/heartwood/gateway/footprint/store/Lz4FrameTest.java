package org.heartwood.gateway.footprint.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Lz4FrameTest {
    private static final String JSON =
            "{\"total\":{\"value\":75.52,\"unit\":\"kgCO2e\"},\"fossil\":{\"value\":18.0,\"unit\":\"kgCO2e\"}}";

    @Test
    void readsWhatTheLz4CommandWrote() {
        byte[] frame = HexFormat.of()
                .parseHex(
                        "04224d187040ad40000000f8207b22746f74616c223a7b2276616c7565223a37352e35322c22756e6974223a226b67"
                                + "434f3265227d2c22666f73736929004931382e302800503265227d7df49e8a2200000000");

        assertThat(new String(Lz4Frame.unpack(frame), UTF_8)).isEqualTo(JSON);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 65_536, 65_537, 1_000_000})
    void givesBackWhatWasPacked(int length) {
        Random dice = new Random(length);
        byte[] content = new byte[length];
        for (int i = 0; i < length; i++) {
            content[i] = (byte) dice.nextInt(i < length / 2 ? 3 : 256);
        }

        assertThat(Lz4Frame.unpack(Lz4Frame.pack(content))).isEqualTo(content);
    }

    @Test
    void aChangedDigitOrALostEndIsNeverReadAsAnotherNumber() {
        byte[] frame = Lz4Frame.pack(JSON.getBytes(UTF_8));
        byte[] cut = Arrays.copyOf(frame, frame.length - 9);
        frame[HexFormat.of().formatHex(frame).indexOf("37352e3532") / 2]++;

        assertThatThrownBy(() -> Lz4Frame.unpack(frame)).isInstanceOf(UncheckedIOException.class);
        assertThatThrownBy(() -> Lz4Frame.unpack(cut)).isInstanceOf(UncheckedIOException.class);
    }
}
