package org.heartwood.gateway.footprint.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import net.jpountz.lz4.LZ4Compressor;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4FrameInputStream;
import net.jpountz.lz4.LZ4FrameOutputStream;
import net.jpountz.lz4.LZ4FrameOutputStream.BLOCKSIZE;
import net.jpountz.lz4.LZ4FrameOutputStream.FLG;
import net.jpountz.xxhash.XXHashFactory;

/**
 * The standard frame that the {@code lz4} command reads, with a checksum. PostgreSQL's default compression costs several
 * times as much, and not every build of it has another.
 */
final class Lz4Frame {
    private static final LZ4Compressor COMPRESSOR = fastest().fastCompressor();
    private static final long UNKNOWN_SIZE = -1;

    private Lz4Frame() {}

    static byte[] pack(byte[] content) {
        ByteArrayOutputStream frame = new ByteArrayOutputStream(content.length / 2);
        try (OutputStream out = new LZ4FrameOutputStream(
                frame,
                BLOCKSIZE.SIZE_64KB,
                UNKNOWN_SIZE,
                COMPRESSOR,
                XXHashFactory.fastestInstance().hash32(),
                FLG.Bits.BLOCK_INDEPENDENCE,
                FLG.Bits.BLOCK_CHECKSUM)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return frame.toByteArray();
    }

    static byte[] unpack(byte[] frame) {
        try (InputStream in = new LZ4FrameInputStream(new ByteArrayInputStream(frame))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("A stored document is damaged", e);
        }
    }

    /** The library tries its native code only from the class path, which Quarkus does not use. */
    private static LZ4Factory fastest() {
        try {
            return LZ4Factory.nativeInstance();
        } catch (AssertionError | LinkageError | UnsupportedOperationException notOnThisSystem) {
            return LZ4Factory.fastestJavaInstance();
        }
    }
}
