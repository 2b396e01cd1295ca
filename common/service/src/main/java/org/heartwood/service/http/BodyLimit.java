package org.heartwood.service.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.heartwood.input.Refusal;

/** How large a request's body may be. */
public enum BodyLimit {
    /** JSON is held in memory as a tree, many times the size of its text. */
    JSON(2),
    /** Files go to disk, and are streamed from there. */
    FILE(200);

    private final int mebibytes;

    BodyLimit(int mebibytes) {
        this.mebibytes = mebibytes;
    }

    public void check(long length) {
        if (length > bytes()) {
            throw new Refusal(Refusal.Reason.TOO_LARGE, "The body is over the limit of " + mebibytes + " MiB");
        }
    }

    public byte[] read(InputStream body) throws IOException {
        byte[] bytes = body.readNBytes(bytes() + 1);
        check(bytes.length);
        return bytes;
    }

    void copy(InputStream body, OutputStream target) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long length = 0;
        for (int count = body.read(buffer); count >= 0; count = body.read(buffer)) {
            length += count;
            check(length);
            target.write(buffer, 0, count);
        }
    }

    private int bytes() {
        return mebibytes << 20;
    }
}
