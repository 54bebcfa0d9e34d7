package org.sparsistent.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Gives a class of tests one browser, and fails a test whose page raises an error or makes a request. */
abstract class InBrowser {
    static Browser browser;

    @BeforeAll
    static void start(@TempDir Path folder) throws Exception {
        assumeTrue(Browser.CHROMIUM.isPresent(), "The report's browser tests need chromium on the PATH.");
        browser = new Browser(folder);
        browser.connect();
    }

    @AfterAll
    static void stop() throws Exception {
        if (browser != null) {
            browser.quit();
        }
    }

    @AfterEach
    void nothingWentWrong() throws Exception {
        assertEquals(0, browser.count("b, i, img"), "A name became markup.");
        assertFalse(
                browser.ask("all('svg').some((svg) => /NaN|undefined|Infinity/.test(svg.outerHTML))", Boolean.class));
        List<String> faults = List.copyOf(browser.faults);
        browser.faults.clear();
        assertEquals(List.of(), faults);
    }

    /** Opens a page in a frame, whose host answers as KNIME does. */
    static void openInKnime(String page, String config) throws Exception {
        try (InputStream in = InBrowser.class.getResourceAsStream("host.js")) {
            browser.open("<!DOCTYPE html><meta charset=utf-8><link rel=icon href=data:,><body style=margin:0><script>"
                    + new String(in.readAllBytes(), StandardCharsets.UTF_8) + "host("
                    + new Gson().toJson(page) + "," + config + ")</script>");
        }
        Browser.await("the first question", () -> browser.ask("window.requests.length > 0", Boolean.class));
    }
}
