package org.sparsistent.cli.csv.bytes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sparsistent.cli.Archives;
import org.sparsistent.cli.Commands;
import org.sparsistent.cli.Reading;

/** Packed files. */
class FileBytesTest extends Commands {
    @Test
    void aPackedTableIsReadLikeThePlainOne() throws IOException {
        Reading plain = Reading.table(file(CLEAN));
        assertEquals(plain, Reading.table(file(Archives.gzip(CLEAN.getBytes(StandardCharsets.UTF_8)))));
        assertEquals(
                plain, Reading.table(file(Archives.gzip(CLEAN.replace(',', '\t').getBytes(StandardCharsets.UTF_16)))));
        assertEquals(plain, Reading.table(file(Archives.zip(Map.of("data/t.CSV", CLEAN, "__MACOSX/._t", "")))));
    }

    @Test
    void anArchiveThatIsCutShortOrHoldsSeveralFilesIsRefused() throws IOException {
        byte[] packed = Archives.gzip(
                (CLEAN + CLEAN.substring(CLEAN.indexOf('\n') + 1).repeat(3000)).getBytes(StandardCharsets.UTF_8));
        run("precision", file(Arrays.copyOf(packed, packed.length - 20))).refused("cut short");
        run("precision", file(Arrays.copyOf(Archives.workbook(), 900))).refused("cut short");
        run("precision", file(Archives.zip(Map.of("a.csv", CLEAN, "b.csv", CLEAN))))
                .refused("2 files");
        run("precision", file(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))).refused(".xls ", ".xlsx");
    }
}
