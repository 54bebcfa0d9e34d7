package org.sparsistent.run.internal;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Product;

/**
 * The envelope of everything that is stored: the line "sparsistent KIND", then as big-endian 32-bit integers the format
 * version, the body's length and its CRC-32, then the body. Since version 2 the body is {@link Fields}.
 *
 * @param <T> what is stored
 * @param kind what messages call it
 * @param writer puts its fields
 * @param reader gets them
 * @param firstVersion reads the positional body of version 1
 * @param consistent whether the parts of what was read belong together
 */
public record StoredFormat<T>(
        String kind,
        BiConsumer<T, Fields> writer,
        Function<Fields, T> reader,
        Codec.Reader<T> firstVersion,
        Predicate<T> consistent) {
    private static final int VERSION = 2;
    private static final Field<String> PRODUCT = Field.skippable("sparsistent", Codec.TEXT);

    /** Writes the envelope and its body, and leaves the stream open. */
    public void write(T value, OutputStream stream) throws IOException {
        Fields fields = new Fields().put(PRODUCT, Product.version());
        writer.accept(value, fields);
        byte[] body = Fields.CODEC.toBytes(fields);
        DataOutputStream out = new DataOutputStream(stream);
        out.write(signature());
        out.writeInt(VERSION);
        out.writeInt(body.length);
        out.writeInt(checksum(body));
        out.write(body);
        out.flush();
    }

    /** Reads one envelope and no more. What is foreign, newer, cut short or damaged is refused. */
    public T read(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        byte[] signature = in.readNBytes(signature().length);
        if (!Arrays.equals(signature, Arrays.copyOf(signature(), signature.length))) {
            throw damaged("is corrupt, or is no Sparsistent " + kind, null);
        }
        try {
            int found = in.readInt();
            if (found > VERSION) {
                throw new InvalidInputException("The saved " + kind + " has format version " + found
                        + ", newer than the " + VERSION + " that this Sparsistent reads. Update Sparsistent.");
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
            return parse(new DataInputStream(new ByteArrayInputStream(body)), found);
        } catch (EOFException end) {
            throw damaged("is truncated", end);
        }
    }

    private T parse(DataInputStream body, int version) {
        String writtenBy = "another release";
        try {
            if (version == 1) {
                return checked(firstVersion.read(body));
            }
            Fields fields = Fields.CODEC.read(body);
            writtenBy = "Sparsistent " + fields.get(PRODUCT);
            T value = reader.apply(fields);
            fields.requireAllUnderstood();
            return checked(value);
        } catch (UnknownContent unknown) {
            throw new InvalidInputException(
                    "The saved " + kind + " was written by " + writtenBy + " and has " + unknown.getMessage()
                            + ", unknown to this Sparsistent " + Product.version() + ". Update Sparsistent.",
                    unknown);
        } catch (IOException | RuntimeException inconsistent) {
            throw damaged("is corrupt", inconsistent);
        }
    }

    private T checked(T value) {
        if (!consistent.test(value)) {
            throw new IllegalStateException("Its parts contradict each other.");
        }
        return value;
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
}
