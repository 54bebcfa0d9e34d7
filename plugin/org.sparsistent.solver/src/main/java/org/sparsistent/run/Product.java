package org.sparsistent.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** This release of Sparsistent. */
public final class Product {
    private static final String VERSION = readVersion();

    private Product() {}

    /** The version, such as "1.1.0", which every saved estimate and classifier records. */
    public static String version() {
        return VERSION;
    }

    private static String readVersion() {
        try (InputStream in = Product.class.getResourceAsStream("version.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
