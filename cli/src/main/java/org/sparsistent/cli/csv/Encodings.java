package org.sparsistent.cli.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.sparsistent.run.InvalidInputException;

/** Tells a file's character set from its first bytes. */
final class Encodings {
    private static final int SAMPLE_BYTES = 1 << 20;

    private Encodings() {}

    static Charset detect(Path file, Consumer<String> warnings) throws IOException {
        byte[] sample;
        try (InputStream in = Files.newInputStream(file)) {
            sample = in.readNBytes(SAMPLE_BYTES);
        }
        String start = HexFormat.of().formatHex(sample, 0, Math.min(4, sample.length));
        if (start.equals("504b0304") || start.equals("d0cf11e0") || start.startsWith("1f8b")) {
            throw new InvalidInputException(
                    file + " is a spreadsheet or a compressed file, not text. Save or unpack it as CSV.");
        }
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < sample.length; i++) {
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample.length / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        boolean malformed = StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), sample.length < SAMPLE_BYTES)
                .isError();
        if (!malformed) {
            return StandardCharsets.UTF_8;
        }
        warnings.accept(file + " is not UTF-8, and was read in the code page windows-1252. If names look wrong, give "
                + "its own with --encoding.");
        return Charset.forName("windows-1252");
    }
}
