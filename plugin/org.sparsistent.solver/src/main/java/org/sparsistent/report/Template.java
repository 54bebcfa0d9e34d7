package org.sparsistent.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Makes one self-contained document of a page and the files beside it. */
final class Template {
    /** Where a page takes in a file beside it, or its content. */
    private static final String SLOT_START = "/* include ";

    private static final String SLOT_END = " */";

    /** ECharts and the scripts alone nearly fill this. */
    private static final int USUAL_LENGTH = 1 << 20;

    private Template() {}

    /** The page of this name, with its content as JSON. */
    static String fill(String pageName, String content) {
        StringBuilder page = new StringBuilder(USUAL_LENGTH);
        append(pageName, content, page);
        return page.toString();
    }

    /** Only HTML files have slots. */
    private static void append(String name, String content, StringBuilder page) {
        String text = name.equals("content") ? content : resource(name);
        int done = 0;
        int slot = name.endsWith(".html") ? text.indexOf(SLOT_START) : -1;
        for (; slot >= 0; slot = text.indexOf(SLOT_START, done)) {
            int end = text.indexOf(SLOT_END, slot);
            append(text.substring(slot + SLOT_START.length(), end), content, page.append(text, done, slot));
            done = end + SLOT_END.length();
        }
        page.append(text, done, text.length());
    }

    private static String resource(String name) {
        try (InputStream in = Template.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("This build of Sparsistent lacks the resource " + name + ".");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
