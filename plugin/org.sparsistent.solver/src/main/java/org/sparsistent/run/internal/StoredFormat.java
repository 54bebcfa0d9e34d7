package org.sparsistent.run.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;
import org.sparsistent.run.InvalidInputException;

/**
 * The envelope of everything that is stored: the line "sparsistent KIND", then as big-endian 32-bit integers the format
 * version, the body's length and its CRC-32, then the body.
 *
 * @param kind what is stored, as messages call it
 * @param version the version that is written, and the newest that is read
 */
public record StoredFormat(String kind, int version) {
    /** Writes a body. */
    @FunctionalInterface
    public interface BodyWriter {
        /** Writes the fields. */
        void write(DataOutputStream body) throws IOException;
    }

    /**
     * Reads a body whose checksum is right.
     *
     * @param <T> what is stored
     */
    @FunctionalInterface
    public interface BodyReader<T> {
        /** Reads the fields of the given version. */
        T read(DataInputStream body, int version) throws IOException;
    }

    /** Writes the envelope and its body, and leaves the stream open. */
    public void write(OutputStream stream, BodyWriter writer) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        writer.write(new DataOutputStream(bytes));
        byte[] body = bytes.toByteArray();
        DataOutputStream out = new DataOutputStream(stream);
        out.write(signature());
        out.writeInt(version);
        out.writeInt(body.length);
        out.writeInt(checksum(body));
        out.write(body);
        out.flush();
    }

    /** Reads one envelope and no more. What is foreign, newer, cut short or damaged is refused. */
    public <T> T read(InputStream stream, BodyReader<T> reader) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        byte[] signature = in.readNBytes(signature().length);
        if (!Arrays.equals(signature, Arrays.copyOf(signature(), signature.length))) {
            throw damaged("is corrupt, or is no Sparsistent " + kind, null);
        }
        try {
            int found = in.readInt();
            if (found > version) {
                throw new InvalidInputException("The saved " + kind + " has format version " + found
                        + ", newer than the " + version + " that this Sparsistent reads. Update Sparsistent.");
            }
            int length = in.readInt();
            int checksum = in.readInt();
            byte[] body = in.readNBytes(Math.max(length, 0));
            if (body.length < length) {
                throw new EOFException();
            }
            if (found < 1 || length < 0 || checksum != checksum(body)) {
                throw damaged("is corrupt", null);
            }
            return parse(body, found, reader);
        } catch (EOFException end) {
            throw damaged("is truncated", end);
        }
    }

    private <T> T parse(byte[] body, int found, BodyReader<T> reader) {
        try {
            return reader.read(new DataInputStream(new ByteArrayInputStream(body)), found);
        } catch (IOException | RuntimeException inconsistent) {
            throw damaged("is corrupt", inconsistent);
        }
    }

    private InvalidInputException damaged(String state, Exception cause) {
        return new InvalidInputException(
                "The saved " + kind + " " + state + ". Restore it from a copy, or compute it again.", cause);
    }

    private byte[] signature() {
        return ("sparsistent " + kind + "\n").getBytes(StandardCharsets.US_ASCII);
    }

    private static int checksum(byte[] body) {
        CRC32 crc = new CRC32();
        crc.update(body);
        return (int) crc.getValue();
    }

    /** Reads a count of items, each of which takes at least a byte of the rest of the body. */
    public static int readCount(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available()) {
            throw new EOFException("A count of " + count + " exceeds the body.");
        }
        return count;
    }

    /** Writes a length and UTF-8 bytes. */
    public static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    /** Reads what {@link #writeText} wrote. */
    public static String readText(DataInputStream in) throws IOException {
        return new String(in.readNBytes(readCount(in)), StandardCharsets.UTF_8);
    }

    /** Writes a count and the texts. */
    public static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
        out.writeInt(texts.size());
        for (String text : texts) {
            writeText(out, text);
        }
    }

    /** Reads what {@link #writeTexts} wrote. */
    public static List<String> readTexts(DataInputStream in) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int left = readCount(in); left > 0; left--) {
            texts.add(readText(in));
        }
        return List.copyOf(texts);
    }

    /** Writes a count and the numbers. */
    public static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    /** Reads what {@link #writeNumbers} wrote. */
    public static double[] readNumbers(DataInputStream in) throws IOException {
        double[] numbers = new double[readCount(in)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readDouble();
        }
        return numbers;
    }
}
