package org.sparsistent.report;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparsistent.estimate.Estimate;

/** The page that shows an estimate: its summary and warnings, a heat map, the network and the selection curve. */
public final class Report {
    /** Where the template takes in a file beside it, or the estimate. */
    private static final Pattern SLOT = Pattern.compile("/\\* include (\\S+) \\*/");

    private Report() {}

    /**
     * The page as one HTML document, to be written as UTF-8. It holds its scripts, and requests nothing. Of a large
     * estimate it shows the strongest part, and says so.
     */
    public static String html(Estimate estimate) {
        // Gson escapes <, > and &, so that no name can end the script element.
        String json = new Gson().toJson(PageContent.of(estimate));
        return SLOT.matcher(resource("page.html"))
                .replaceAll(slot ->
                        Matcher.quoteReplacement(slot.group(1).equals("content") ? json : resource(slot.group(1))));
    }

    private static String resource(String name) {
        try (InputStream in = Report.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new IllegalStateException("This build of Sparsistent lacks the resource " + name + ".");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
