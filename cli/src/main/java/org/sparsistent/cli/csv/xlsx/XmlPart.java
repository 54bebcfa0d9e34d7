package org.sparsistent.cli.csv.xlsx;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.sparsistent.cli.csv.bytes.FileBytes;
import org.sparsistent.cli.csv.bytes.SizeLimits;
import org.sparsistent.cli.csv.bytes.UnpackedStream;
import org.sparsistent.run.InvalidInputException;

/** One XML file within a workbook, streamed. Whatever is malformed or past a limit is refused. */
final class XmlPart implements Closeable {
    /** How a workbook writes a character that XML cannot hold. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Path file;
    private final String name;
    private final InputStream in;
    private XMLStreamReader xml;

    /** The number of elements that are open, the current one included. */
    private int depth;

    XmlPart(Path file, String name) throws IOException {
        this.file = file;
        this.name = name;
        in = withoutLongText(UnpackedStream.entry(file, name));
    }

    /** A parser holds whatever stands between two tags whole. */
    private InputStream withoutLongText(InputStream bytes) {
        return new FilterInputStream(bytes) {
            private int sinceTag;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                for (int k = offset; k < offset + count; k++) {
                    sinceTag = buffer[k] == '<' ? 0 : sinceTag + 1;
                    checkLength(sinceTag);
                }
                return count;
            }
        };
    }

    private void checkLength(int characters) {
        if (characters > SizeLimits.CELL_CHARACTERS) {
            throw SizeLimits.longCell(file, "its part " + name);
        }
    }

    int depth() {
        return depth;
    }

    /** Moves to the next element within the one that was opened at this depth, if there is one; 0 is the whole file. */
    boolean nextWithin(int outer) {
        return nextWithin(outer, null);
    }

    private boolean nextWithin(int outer, StringBuilder text) {
        try {
            if (xml == null) {
                XMLInputFactory factory = XMLInputFactory.newFactory();
                factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
                factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
                xml = factory.createXMLStreamReader(in);
            }
            while (depth >= outer && xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    depth++;
                    return true;
                }
                depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
                if (text != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                    checkLength(text.append(xml.getText()).length());
                }
            }
            return false;
        } catch (XMLStreamException | RuntimeException failure) {
            throw failure instanceof InvalidInputException refusal ? refusal : FileBytes.damaged(file, failure);
        }
    }

    String element() {
        return xml.getLocalName();
    }

    /** An attribute of the current element, in any namespace; empty if it is absent. */
    String attribute(String key) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, key), "");
    }

    boolean flag(String key) {
        return attribute(key).equals("1") || attribute(key).equals("true");
    }

    /** An attribute that counts something, up to {@code most}. */
    int count(String key, int ifAbsent, int most) {
        return attribute(key).isEmpty() ? ifAbsent : parseCount(attribute(key), most);
    }

    int parseCount(String digits, int most) {
        try {
            return Objects.checkIndex(Integer.parseInt(digits), most + 1);
        } catch (NumberFormatException | IndexOutOfBoundsException failure) {
            throw FileBytes.damaged(file, failure);
        }
    }

    /** Reads the current element to its end, and gives the text in it. */
    String text() {
        StringBuilder text = new StringBuilder();
        appendText(text);
        return text.toString();
    }

    private void appendText(StringBuilder text) {
        if (nextWithin(depth, text)) {
            throw FileBytes.damaged(file, null);
        }
    }

    /** Reads a string that may be in several runs of different styles, without its phonetic guides. */
    String richText() {
        StringBuilder text = new StringBuilder();
        for (int string = depth; nextWithin(string); ) {
            if (element().equals("t")) {
                appendText(text);
            } else if (element().equals("rPh")) {
                skip();
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private void skip() {
        int element = depth;
        boolean within = true;
        while (within) {
            within = nextWithin(element);
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
