package org.sparsistent.cli.csv;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sparsistent.run.InvalidInputException;

/** Streams a workbook once against the limits, because the library allocates whatever size a workbook states. */
final class WorkbookCheck {
    /** The last row of a sheet. */
    private static final int ROWS = 1 << 20;

    /** Three letters reach a little beyond a sheet's last column. */
    private static final Pattern ADDRESS = Pattern.compile("[A-Z]{1,3}\\d{1,7}");

    private final Path file;
    private final Map<String, Long> stringsByPart = new HashMap<>();
    private String sharedPart = "";
    private long highestShared = -1;
    private boolean styled;

    private WorkbookCheck(Path file) {
        this.file = file;
    }

    /** Refuses a workbook that is damaged or past a limit, and says whether it has styles. */
    static boolean check(Path file) throws IOException {
        WorkbookCheck check = new WorkbookCheck(file);
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (ZipFile zip = FileBytes.openArchive(file)) {
            long stated = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".bin") && entry.getName().contains("workbook")) {
                    throw new InvalidInputException(file + " is an .xlsb spreadsheet. Save it as CSV or .xlsx.");
                }
                stated += entry.getSize();
                Limits.checkUnpacked(file, Files.size(file), stated);
                if (entry.getName().toLowerCase(Locale.ROOT).matches(".*\\.(xml|rels)") && entry.getSize() > 0) {
                    try (InputStream in = Unpacked.entry(file, zip, entry, () -> {})) {
                        check.read(
                                "/" + entry.getName().toLowerCase(Locale.ROOT),
                                factory.createXMLStreamReader(check.withoutLongText(in, entry.getName())));
                    }
                }
            }
        } catch (XMLStreamException | RuntimeException failure) {
            throw failure instanceof InvalidInputException refusal ? refusal : FileBytes.damaged(file, failure);
        }
        if (check.highestShared >= check.stringsByPart.getOrDefault(check.sharedPart, 0L)) {
            throw FileBytes.damaged(file, null);
        }
        return check.styled;
    }

    /** A parser holds the text between two tags whole. */
    private InputStream withoutLongText(InputStream in, String part) {
        return new FilterInputStream(in) {
            private int sinceTag;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                for (int k = offset; k < offset + count; k++) {
                    sinceTag = buffer[k] == '<' ? 0 : sinceTag + 1;
                    if (sinceTag > Limits.CELL_CHARACTERS) {
                        throw Limits.longCell(file, "its part " + part);
                    }
                }
                return count;
            }
        };
    }

    private void read(String part, XMLStreamReader xml) throws XMLStreamException {
        boolean sheet = false;
        boolean shared = false;
        while (xml.hasNext()) {
            if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            String name = xml.getLocalName();
            sheet |= name.equals("sheetData");
            styled |= name.equals("cellXfs");
            if (name.equals("si")) {
                stringsByPart.merge(part, 1L, Long::sum);
            } else if (name.equals("Override")
                    && String.valueOf(xml.getAttributeValue(null, "ContentType"))
                            .endsWith(".sharedStrings+xml")) {
                sharedPart = xml.getAttributeValue(null, "PartName").toLowerCase(Locale.ROOT);
            }
            String place = sheet ? xml.getAttributeValue(null, "r") : null;
            if (place != null
                    && (name.equals("c") && !ADDRESS.matcher(place).matches()
                            || name.equals("row") && Long.parseLong(place) > ROWS)) {
                throw FileBytes.damaged(file, null);
            }
            if (name.equals("c")) {
                shared = "s".equals(xml.getAttributeValue(null, "t"));
            } else if (shared && name.equals("v")) {
                String index = xml.getElementText();
                highestShared = Math.max(highestShared, index.isEmpty() ? -1 : Long.parseLong(index));
            }
        }
    }
}
