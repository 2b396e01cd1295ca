package org.heartwood.inventory.cruise;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heartwood.inventory.Given;

/** Runs the cruise on text. */
final class CruiseFiles {
    static final String JENKINS = "'equation': 'jenkins-2003'";
    static final String TENTH_HECTARE = JENKINS + ", 'plotAreaHa': 0.1";
    /** Tonnes in a loblolly pine of 30 cm, by Jenkins. */
    static final double PINE = 312.929 / 1000;

    private final Path file;

    CruiseFiles(Path folder) {
        file = folder.resolve("trees");
    }

    CruiseResult calculate(String text, String options) {
        return calculate(text.getBytes(StandardCharsets.UTF_8), options);
    }

    CruiseResult calculate(byte[] bytes, String options) {
        return Cruise.calculate(write(bytes), Given.a(CruiseOptions.class, options));
    }

    double biomass(String text, String options) {
        return calculate(text, options).aboveGroundBiomass().value();
    }

    CruiseLayout layout(String text, String options) {
        return Cruise.layout(write(text.getBytes(StandardCharsets.UTF_8)), Given.a(CruiseOptions.class, options));
    }

    private Path write(byte[] bytes) {
        try {
            return Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
