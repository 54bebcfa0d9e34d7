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
        String template = resource(pageName);
        StringBuilder page = new StringBuilder(USUAL_LENGTH);
        int done = 0;
        for (int slot = template.indexOf(SLOT_START); slot >= 0; slot = template.indexOf(SLOT_START, done)) {
            int end = template.indexOf(SLOT_END, slot);
            String name = template.substring(slot + SLOT_START.length(), end);
            page.append(template, done, slot).append(name.equals("content") ? content : resource(name));
            done = end + SLOT_END.length();
        }
        return page.append(template, done, template.length()).toString();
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
