package org.heartwood.benchmarks.trees;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.tables.Sheet;
import org.heartwood.tables.TableFormat;

/** An invented cruise in FIA's layout, the same on every run. */
final class TreeFile {
    private static final int[] SPECIES = {
        110, 111, 121, 131, 221, 316, 318, 403, 531, 541, 611, 621, 693, 802, 812, 827, 835, 972
    };

    private record Tree(long plot, int number, int status, int species, double inches, int feet) {}

    private TreeFile() {}

    /** With {@code shuffled}, a plot's trees are scattered through the file, which costs the most memory. */
    static void write(Path file, TableFormat format, int trees, int plots, boolean shuffled) throws IOException {
        Sheet<Tree> sheet = Sheet.<Tree>of(() -> rows(trees, plots, shuffled).iterator())
                .column("PLT_CN", Tree::plot)
                .column("TREE", Tree::number)
                .column("STATUSCD", Tree::status)
                .column("SPCD", Tree::species)
                .column("DIA", Tree::inches)
                .column("HT", Tree::feet)
                .column("TPA_UNADJ", tree -> 6.018046);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            if (format == TableFormat.XLSX) {
                sheet.writeXlsx(out);
            } else {
                sheet.writeCsv(out);
            }
        }
    }

    private static Stream<Tree> rows(int trees, int plots, boolean shuffled) {
        SplittableRandom random = new SplittableRandom(1);
        return IntStream.range(0, trees)
                .mapToObj(i -> new Tree(
                        14_527_734_000_000L + (shuffled ? random.nextInt(plots) : (long) i * plots / trees),
                        i % 100 + 1,
                        random.nextInt(12) == 0 ? 2 : 1,
                        SPECIES[random.nextInt(SPECIES.length)],
                        random.nextInt(50, 250) / 10.0,
                        random.nextInt(30, 110)));
    }
}
