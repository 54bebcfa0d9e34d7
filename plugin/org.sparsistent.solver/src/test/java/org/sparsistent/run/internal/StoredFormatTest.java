package org.sparsistent.run.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Tables;
import org.sparsistent.run.Product;

/** What one release stores, as read by another that knows more or fewer options. */
class StoredFormatTest {
    private static final Settings.Schema OLDER = new Settings.Schema();
    private static final Settings.Schema NEWER = new Settings.Schema();
    private static final Option<Integer> FOLDS = NEWER.add(OLDER.add(Option.integer("folds", 5)));
    private static final Option<Double> LATER = NEWER.add(Option.number("later", 1.0));
    private static final Option<List<String>> NAMES = NEWER.add(OLDER.add(Option.list("names", x -> x, x -> x)));

    private static StoredFormat<Settings> format(Settings.Schema schema) {
        return new StoredFormat<>("thing", Settings::write, schema.defaults()::read, null, any -> true);
    }

    private static Settings carry(Settings settings, Settings.Schema writer, Settings.Schema reader)
            throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format(writer).write(settings, out);
        return format(reader).read(new ByteArrayInputStream(out.toByteArray()));
    }

    @Test
    void anAbsentOptionTakesItsDefault() throws IOException {
        List<String> awkward = List.of("a,\"b\"", "", "null", "größe\n");
        Settings read = carry(OLDER.defaults().with(FOLDS, 7).with(NAMES, awkward), OLDER, NEWER);
        assertEquals(7, read.get(FOLDS));
        assertEquals(awkward, read.get(NAMES));
        assertEquals(1.0, read.get(LATER));
    }

    @Test
    void anUnknownOptionIsPassedOverOnlyAtItsDefault() throws IOException {
        assertEquals(7, carry(NEWER.defaults().with(FOLDS, 7), NEWER, OLDER).get(FOLDS));
        assertTrue(Product.version().matches("\\d+\\.\\d+\\.\\d+.*"), Product.version());
        Tables.assertRefused(
                () -> carry(NEWER.defaults().with(LATER, 2.0), NEWER, OLDER),
                "written by Sparsistent " + Product.version(),
                "\"later\"",
                "Update");
    }
}
