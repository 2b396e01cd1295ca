package org.heartwood.tables;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.heartwood.input.Fault;
import org.heartwood.input.Refusal;

/**
 * Unpacks a workbook once without keeping any of it, and refuses one that would exhaust time or memory. It counts the
 * bytes that come out, because the sizes that an archive declares can be false.
 */
final class XlsxLimits {
    private static final long MIB = 1 << 20;
    private static final int MAX_PARTS = 1_000;
    private static final int MAX_SHEETS = 200;
    private static final int MAX_RATIO = 100;
    private static final long MAX_UNPACKED = 1024 * MIB;

    /** fastexcel streams rows, but holds the shared strings, styles and sheet names in memory. */
    private static final long MAX_HELD = 16 * MIB;

    private static final long MAX_ROW = MIB;

    /** fastexcel keeps each of these, and searches the array formulas for every cell. */
    private static final int MAX_ARRAY_FORMULAS = 1_000;

    private static final int MAX_SHARED_FORMULAS = 100_000;

    private final XMLInputFactory xml = XMLInputFactory.newFactory();
    private final long allowed;
    private long unpacked;
    private long held;
    private long rowEnd = Long.MAX_VALUE;
    private int arrayFormulas;
    private int sharedFormulas;
    private int sheets;
    private int sharedStrings;
    private int lastStringUsed = -1;
    private String cellType = "";
    private boolean awaitsValue;
    private boolean uncalculated;

    private XlsxLimits(long packed) {
        allowed = Math.min(MAX_UNPACKED, Math.max(MAX_HELD, packed * MAX_RATIO));
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Returns whether the workbook was saved by a program that left its formulas uncalculated. */
    static boolean check(Path file) throws IOException {
        XlsxLimits limits = new XlsxLimits(Files.size(file));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            require(zip.size() <= MAX_PARTS, "has more than " + MAX_PARTS + " parts");
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream part = limits.new Counted(zip.getInputStream(entry))) {
                    limits.scan(entry.getName(), part);
                }
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw e instanceof Refusal refusal ? refusal : XlsxSource.damaged();
        }
        if (limits.lastStringUsed >= limits.sharedStrings) {
            throw XlsxSource.damaged();
        }
        return limits.uncalculated;
    }

    /** Every part is tried as XML, because a workbook may give a sheet any name. */
    private void scan(String name, InputStream part) throws IOException, XMLStreamException {
        long start = unpacked;
        cellType = "";
        awaitsValue = false;
        rowEnd = unpacked + MAX_ROW;
        String root = "";
        try {
            XMLStreamReader reader = xml.createXMLStreamReader(part);
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.DTD && !name.endsWith(".svg")) {
                    throw XlsxSource.damaged();
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    root = root.isEmpty() ? reader.getLocalName() : root;
                    measure(root, reader.getLocalName());
                    inspect(reader);
                }
            }
        } catch (XMLStreamException e) {
            if (name.endsWith(".xml") || name.endsWith(".rels")) {
                throw e;
            }
            // A picture or the like.
            rowEnd = Long.MAX_VALUE;
            part.transferTo(OutputStream.nullOutputStream());
        }
        if (root.matches("sst|styleSheet|workbook|Types|Relationships")) {
            held += unpacked - start;
        }
        require(held <= MAX_HELD, "has over " + MAX_HELD / MIB + " MiB of distinct text and styles");
    }

    private void measure(String root, String element) {
        boolean withinRow = root.equals("worksheet") && (element.length() <= 2 || element.equals("rPr"));
        if (!withinRow) {
            rowEnd = unpacked + MAX_ROW;
        }
    }

    private void inspect(XMLStreamReader reader) throws XMLStreamException {
        switch (reader.getLocalName()) {
            case "c" -> cell(reader);
            case "f" -> formula(reader);
            case "v" -> value(reader);
            case "si" -> sharedStrings++;
            case "sheet" -> require(++sheets <= MAX_SHEETS, "has more than " + MAX_SHEETS + " sheets");
            case "calcPr" ->
                uncalculated |= String.valueOf(reader.getAttributeValue(null, "fullCalcOnLoad"))
                        .matches("1|true");
            default -> {}
        }
    }

    private void cell(XMLStreamReader reader) {
        // The last column is XFD. fastexcel would make room for any that a file named.
        String address = reader.getAttributeValue(null, "r");
        if (address != null && letters(address) > 3) {
            throw XlsxSource.damaged();
        }
        cellType = Objects.requireNonNullElse(reader.getAttributeValue(null, "t"), "n");
        awaitsValue = false;
        if (cellType.equals("d")) {
            // fastexcel has no reader for this kind of cell.
            throw Refusal.invalid(Fault.of("The workbook holds dates as Strict Open XML does; save it as an"
                    + " ordinary XLSX workbook, or as CSV"));
        }
    }

    private static int letters(String address) {
        int count = 0;
        for (int i = 0; i < address.length(); i++) {
            count += Character.isDigit(address.charAt(i)) ? 0 : 1;
        }
        return count;
    }

    private void formula(XMLStreamReader reader) {
        awaitsValue = cellType.equals("n");
        if (reader.getAttributeValue(null, "ref") != null) {
            boolean array = "array".equals(reader.getAttributeValue(null, "t"));
            require(
                    array ? ++arrayFormulas <= MAX_ARRAY_FORMULAS : ++sharedFormulas <= MAX_SHARED_FORMULAS,
                    "has too many array or shared formulas");
        }
    }

    private void value(XMLStreamReader reader) throws XMLStreamException {
        if (cellType.equals("s")) {
            // fastexcel would pad its list of shared strings up to any index that a cell named.
            String index = reader.getElementText().strip();
            lastStringUsed = Math.max(lastStringUsed, index.isEmpty() ? -1 : Integer.parseInt(index));
        } else if (awaitsValue) {
            // fastexcel shows a missing result just as it shows a result of empty text.
            uncalculated |= reader.getElementText().isEmpty();
        }
    }

    private static void require(boolean holds, String excess) {
        if (!holds) {
            throw new Refusal(Refusal.Reason.TOO_LARGE, "The workbook " + excess + "; save the sheet as CSV");
        }
    }

    private final class Counted extends FilterInputStream {
        Counted(InputStream part) {
            super(part);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            unpacked += Math.max(count, 0);
            require(unpacked <= allowed, "unpacks to over " + MAX_RATIO + " times its size, or over 1 GiB");
            require(unpacked <= rowEnd, "has a row or a text of over 1 MiB");
            return count;
        }
    }
}
