package org.sparsistent.network;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Builds an XML document, and escapes every text and attribute value. The JDK's own writer lets forbidden characters
 * through, and leaves the line breaks in an attribute for the parser to turn into spaces.
 */
final class XmlWriter {
    /** Markup, and the white space that a parser would normalise. */
    private static final String RESERVED = "&<>\"\t\n\r";

    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    private final Deque<String> open = new ArrayDeque<>();

    /** Begins an indented line. */
    XmlWriter line() {
        xml.append('\n').append("  ".repeat(open.size()));
        return this;
    }

    /** Opens an element. The attributes are names and values in turn. */
    XmlWriter start(String element, Object... attributes) {
        tag(element, attributes).append('>');
        open.push(element);
        return this;
    }

    XmlWriter empty(String element, Object... attributes) {
        tag(element, attributes).append("/>");
        return this;
    }

    XmlWriter text(Object value) {
        XmlNames.spellForbidden(value.toString()).chars().forEach(c -> {
            if (RESERVED.indexOf(c) >= 0) {
                xml.append("&#").append(c).append(';');
            } else {
                xml.append((char) c);
            }
        });
        return this;
    }

    /** Closes the innermost element. */
    XmlWriter end() {
        xml.append("</").append(open.pop()).append('>');
        return this;
    }

    /** Closes the innermost element on a line of its own. */
    XmlWriter endBlock() {
        xml.append('\n').append("  ".repeat(open.size() - 1));
        return end();
    }

    /** Closes what is open, and gives the document. */
    String finish() {
        while (!open.isEmpty()) {
            endBlock();
        }
        return xml.append('\n').toString();
    }

    private StringBuilder tag(String element, Object... attributes) {
        xml.append('<').append(element);
        for (int k = 0; k < attributes.length; k += 2) {
            xml.append(' ').append(attributes[k]).append("=\"");
            text(attributes[k + 1]);
            xml.append('"');
        }
        return xml;
    }
}
