package org.heartwood.hwp.tickets.files;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamException;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/** A StanForD 2010 report of harvested (.hpr) or forwarded (.fpr) production. */
public final class StanfordReport implements TicketSource {
    private static final Set<String> ROOTS = Set.of("HarvestedProduction", "ForwardedProduction");

    private final Path file;
    private final FileOptions options;

    public StanfordReport(Path file, FileOptions options) {
        if (options.mill() != null || options.unit() != null || options.table() != null) {
            throw new Refusal(Refusal.Reason.INVALID, "The only option that applies to a StanForD report is stand");
        }
        this.file = file;
        this.options = options;
    }

    @Override
    public Notes read(Consumer<Candidate> rows) {
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            XmlFile xml = new XmlFile(bytes, StanfordMachine.NAMES);
            checkRoot(xml);
            while (xml.nextChild()) {
                if (xml.name().equals("Machine")) {
                    readMachine(xml, rows);
                } else {
                    xml.skip();
                }
            }
            // Reads on to the end, so that a second report pasted after the first is refused rather than dropped.
            xml.nextChild();
            return Notes.NONE;
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceAll("\\s+", " ");
            throw new Refusal(Refusal.Reason.INVALID, "This is not well-formed XML: " + cause);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readMachine(XmlFile xml, Consumer<Candidate> rows) throws XMLStreamException {
        StanfordMachine machine = new StanfordMachine(options.stand(), rows);
        while (xml.nextChild()) {
            if (StanfordMachine.NAMES.contains(xml.name())) {
                machine.take(xml.element());
            } else {
                xml.skip();
            }
        }
    }

    private static void checkRoot(XmlFile xml) throws XMLStreamException {
        if (!xml.nextChild() || !ROOTS.contains(xml.name())) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "This XML is not a StanForD 2010 harvester (.hpr) or forwarder (.fpr) report: its root is "
                            + Fault.quote(xml.name()));
        }
        checkUnit(xml, "volumeUnit", "m3");
        checkUnit(xml, "weightUnit", "kg");
    }

    private static void checkUnit(XmlFile xml, String attribute, String unit) {
        String stated = xml.attribute(attribute).orElse("");
        if (!stated.equals(unit)) {
            throw new Refusal(
                    Refusal.Reason.INVALID,
                    "The report's " + attribute + " must be " + unit + ", but is " + Fault.quote(stated));
        }
    }
}
