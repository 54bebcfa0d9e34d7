package org.sparsistent.cli.csv;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** Tells a file's character set from its first bytes, and what to try where that fails. */
final class Encodings {
    private static final int SAMPLE_BYTES = 1 << 20;

    private static final char REPLACEMENT = '\ufffd';

    /** Enough of a line to recognise a name by. */
    private static final int SHOWN_CHARACTERS = 12;

    /** The code pages in which Windows saves CSV, the choosier ones first. */
    private static final List<String> CODE_PAGES =
            List.of("UTF-8", "windows-1252", "Shift_JIS", "EUC-KR", "Big5", "GB18030", "windows-1250", "windows-1251");

    private Encodings() {}

    static Charset detect(FileBytes bytes, Consumer<String> warnings) throws IOException {
        Optional<Charset> unicode = unicode(bytes);
        if (unicode.isPresent()) {
            return unicode.get();
        }
        Charset western = Charset.forName("windows-1252");
        byte[] sample = bytes.start(SAMPLE_BYTES);
        if (isMostlyUtf8(sample)) {
            throw refusal(bytes, StandardCharsets.UTF_8, null);
        }
        if (!decodes(sample, western)) {
            throw refusal(bytes, western, null);
        }
        warnings.accept(bytes.file() + " is not UTF-8, and was read in the code page windows-1252. If names look "
                + "wrong, give its own with --encoding.");
        return western;
    }

    /** The form of Unicode that a file is in, if any. */
    static Optional<Charset> unicode(FileBytes bytes) throws IOException {
        byte[] sample = bytes.start(SAMPLE_BYTES);
        String start = HexFormat.of().formatHex(sample, 0, Math.min(4, sample.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.startsWith("feff")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        int[] zeros = new int[2];
        for (int i = 0; i < sample.length; i++) {
            zeros[i % 2] += sample[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) > sample.length / 4) {
            return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        return Optional.of(StandardCharsets.UTF_8).filter(utf8 -> decodes(sample, utf8));
    }

    /** No code page gives sound sequences of UTF-8 more often than broken ones. */
    private static boolean isMostlyUtf8(byte[] sample) {
        return new String(sample, StandardCharsets.UTF_8)
                        .chars()
                        .map(c -> c == REPLACEMENT ? -1 : c > 0x7f ? 1 : 0)
                        .sum()
                > 0;
    }

    private static long lineOfFirstError(FileBytes bytes, Charset encoding) throws IOException {
        long line = 1;
        try (Reader text = new BufferedReader(new InputStreamReader(bytes.open(), encoding))) {
            int previous = 0;
            for (int c = text.read(); c >= 0 && c != REPLACEMENT; c = text.read()) {
                line += c == '\r' || c == '\n' && previous != '\r' ? 1 : 0;
                previous = c;
            }
        }
        return line;
    }

    /** The sample may end within a character. */
    private static boolean decodes(byte[] sample, Charset encoding) {
        return !encoding.newDecoder()
                .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), sample.length < SAMPLE_BYTES)
                .isError();
    }

    /** Offers the other code pages that fit the file's start, each with what it makes of the first foreign name. */
    static InvalidInputException refusal(FileBytes bytes, Charset failed, Throwable cause) throws IOException {
        byte[] sample = bytes.start(SAMPLE_BYTES);
        List<String> offers = CODE_PAGES.stream()
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(encoding -> !encoding.equals(failed) && decodes(sample, encoding))
                .map(encoding -> encoding.name() + firstForeignWord(new String(sample, encoding)))
                .toList();
        return new InvalidInputException(
                bytes.file() + " has bytes that are not " + failed + " in line " + lineOfFirstError(bytes, failed)
                        + ". Save it as UTF-8, or give its code page with --encoding"
                        + (offers.isEmpty() ? "." : ". These may fit: " + String.join(", ", offers) + "."),
                cause);
    }

    private static String firstForeignWord(String text) {
        Matcher word = Pattern.compile("\\w{0,5}[^\\p{ASCII}][\\w[^\\p{ASCII}]]{0," + SHOWN_CHARACTERS + "}")
                .matcher(text);
        return word.find() ? " (" + Wording.quote(word.group().replaceAll("\\p{C}", "?")) + ")" : "";
    }
}
