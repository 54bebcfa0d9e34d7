package org.sparsistent.cli.csv.bytes;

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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** Tells a file's character set from its first bytes, and what to try where that fails. */
public final class Encodings {
    private static final int SAMPLE_BYTES = 1 << 20;

    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final char REPLACEMENT = '\ufffd';

    /** Enough of a line to recognise a name by. */
    private static final int SHOWN_CHARACTERS = 12;

    /** The code pages in which Windows saves CSV, the choosier ones first. */
    private static final List<String> CODE_PAGES =
            List.of("UTF-8", "windows-1252", "Shift_JIS", "EUC-KR", "Big5", "GB18030", "windows-1250", "windows-1251");

    /** Those of DOS and old Macs decode any bytes, so they are offered only where they give small letters. */
    private static final List<String> OLD_CODE_PAGES = List.of("IBM850", "IBM852", "x-MacRoman", "IBM866");

    private Encodings() {}

    public static Charset detect(FileBytes bytes, Consumer<String> warnings) throws IOException {
        Optional<Charset> unicode = unicode(bytes);
        if (unicode.isPresent()) {
            return unicode.get();
        }
        byte[] sample = bytes.start(SAMPLE_BYTES);
        if (isMostlyUtf8(sample)) {
            throw refusal(bytes, StandardCharsets.UTF_8, null);
        }
        if (!decodes(sample, WESTERN)) {
            throw refusal(bytes, WESTERN, null);
        }
        warnings.accept(bytes.file() + " is not UTF-8, and was read in the code page windows-1252. If names look "
                + "wrong, give its own with --encoding" + offers(oldCodePages(sample), sample));
        return WESTERN;
    }

    /** The form of Unicode that a file is in, if any. */
    public static Optional<Charset> unicode(FileBytes bytes) throws IOException {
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
    public static InvalidInputException refusal(FileBytes bytes, Charset failed, Throwable cause) throws IOException {
        byte[] sample = bytes.start(SAMPLE_BYTES);
        Stream<Charset> fitting = Stream.concat(oldCodePages(sample), supported(CODE_PAGES))
                .filter(encoding -> !encoding.equals(failed) && decodes(sample, encoding));
        return new InvalidInputException(
                bytes.file() + " has bytes that are not " + failed + " in line " + lineOfFirstError(bytes, failed)
                        + ". Save it as UTF-8, or give its code page with --encoding" + offers(fitting, sample),
                cause);
    }

    private static String offers(Stream<Charset> encodings, byte[] sample) {
        List<String> offers = encodings
                .map(encoding -> encoding.name() + firstForeignWord(new String(sample, encoding)))
                .toList();
        return offers.isEmpty() ? "." : ". These may fit: " + String.join(", ", offers) + ".";
    }

    private static Stream<Charset> supported(List<String> names) {
        return names.stream().filter(Charset::isSupported).map(Charset::forName);
    }

    /** Those that make small letters of most foreign bytes, and of more than windows-1252 does. */
    private static Stream<Charset> oldCodePages(byte[] sample) {
        long foreign =
                IntStream.range(0, sample.length).filter(k -> sample[k] < 0).count();
        long toBeat = Math.max(foreign / 2, smallForeignLetters(sample, WESTERN));
        return supported(OLD_CODE_PAGES).filter(encoding -> smallForeignLetters(sample, encoding) > toBeat);
    }

    private static long smallForeignLetters(byte[] sample, Charset encoding) {
        return new String(sample, encoding)
                .chars()
                .filter(c -> c > 0x7f && Character.isLowerCase(c))
                .count();
    }

    private static String firstForeignWord(String text) {
        Matcher word = Pattern.compile("\\w{0,5}[^\\p{ASCII}][\\w[^\\p{ASCII}]]{0," + SHOWN_CHARACTERS + "}")
                .matcher(text);
        return word.find() ? " (" + Wording.quote(word.group().replaceAll("\\p{C}", "?")) + ")" : "";
    }
}
