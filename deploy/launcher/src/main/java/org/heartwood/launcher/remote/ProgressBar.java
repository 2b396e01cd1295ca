package org.heartwood.launcher.remote;

import java.io.PrintWriter;
import java.util.Locale;

/** One line that is redrawn at a terminal. In a log it is a new line for each tenth of the work, or each new remark. */
public final class ProgressBar {
    private static final int WIDTH = 30;
    private static final String ERASE_LINE = "\r\u001b[K";

    private final PrintWriter out;
    private final boolean terminal;
    private String shown = "";

    public ProgressBar(PrintWriter out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
    }

    void show(long done, long total, String remark) {
        long percent = total == 0 ? 100 : 100 * done / total;
        int filled = (int) (WIDTH * percent / 100);
        String line = String.format(
                        Locale.ROOT,
                        "[%s%s] %3d%%  %,d of %,d  %s",
                        "#".repeat(filled),
                        ".".repeat(WIDTH - filled),
                        percent,
                        done,
                        total,
                        remark)
                .strip();
        String milestone = percent / 10 + remark;
        if (terminal) {
            out.print(ERASE_LINE + line);
            out.flush();
        } else if (!milestone.equals(shown)) {
            out.println(line);
        }
        shown = milestone;
    }

    void finish() {
        if (terminal) {
            out.println();
        }
    }
}
