package org.sparsistent.run.internal;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * How a value is stored, in big-endian bytes.
 *
 * @param <T> the value's type
 * @param writer writes one
 * @param reader reads one from bytes that are all in memory
 */
public record Codec<T>(Writer<T> writer, Reader<T> reader) {
    /** A length and the bytes. */
    static final Codec<byte[]> BYTES = new Codec<>(Codec::writeBytes, in -> in.readNBytes(readCount(in)));

    /** A length and UTF-8 bytes. */
    public static final Codec<String> TEXT =
            BYTES.as(text -> text.getBytes(StandardCharsets.UTF_8), bytes -> new String(bytes, StandardCharsets.UTF_8));

    /** Eight bytes. */
    public static final Codec<Double> NUMBER = new Codec<>(DataOutputStream::writeDouble, DataInputStream::readDouble);

    /** Four bytes. */
    public static final Codec<Integer> INTEGER = new Codec<>(DataOutputStream::writeInt, DataInputStream::readInt);

    /** Eight bytes. */
    public static final Codec<Long> LONG = new Codec<>(DataOutputStream::writeLong, DataInputStream::readLong);

    /** One byte. */
    public static final Codec<Boolean> FLAG = new Codec<>(DataOutputStream::writeBoolean, DataInputStream::readBoolean);

    /** A count and the texts. */
    public static final Codec<List<String>> TEXTS = TEXT.list();

    /** A length, and bytes whose lowest bit comes first. */
    public static final Codec<BitSet> BITS = BYTES.as(BitSet::toByteArray, BitSet::valueOf);

    /** A count and the numbers. */
    public static final Codec<double[]> NUMBERS = new Codec<>(Codec::writeNumbers, Codec::readNumbers);

    /**
     * Writes a value.
     *
     * @param <T> its type
     */
    @FunctionalInterface
    public interface Writer<T> {
        /** Writes it. */
        void write(DataOutputStream out, T value) throws IOException;
    }

    /**
     * Reads a value.
     *
     * @param <T> its type
     */
    @FunctionalInterface
    public interface Reader<T> {
        /** Reads it. */
        T read(DataInputStream in) throws IOException;
    }

    /** A constant by its name. */
    public static <E extends Enum<E>> Codec<E> choice(Class<E> type) {
        return TEXT.as(Enum::name, name -> Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UnknownContent("the choice " + Text.quote(name))));
    }

    /** A value as {@link Fields}. Reading refuses an essential field that {@code read} did not ask for. */
    public static <T> Codec<T> keyed(BiConsumer<T, Fields> write, Function<Fields, T> read) {
        return Fields.CODEC.as(
                value -> {
                    Fields fields = new Fields();
                    write.accept(value, fields);
                    return fields;
                },
                fields -> {
                    T value = read.apply(fields);
                    fields.requireAllUnderstood();
                    return value;
                });
    }

    /** Reads a count of items, each of which takes at least a byte of the rest. */
    public static int readCount(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available()) {
            throw new EOFException("A count of " + count + " exceeds the body.");
        }
        return count;
    }

    /** Reads a value. */
    public T read(DataInputStream in) throws IOException {
        return reader.read(in);
    }

    /** A count and the values. */
    public Codec<List<T>> list() {
        return new Codec<>(
                (out, values) -> {
                    out.writeInt(values.size());
                    for (T value : values) {
                        writer.write(out, value);
                    }
                },
                in -> {
                    List<T> values = new ArrayList<>();
                    for (int left = readCount(in); left > 0; left--) {
                        values.add(read(in));
                    }
                    return List.copyOf(values);
                });
    }

    /** Another type, stored as this one. */
    public <U> Codec<U> as(Function<U, T> encode, Function<T, U> decode) {
        return new Codec<>((out, value) -> writer.write(out, encode.apply(value)), in -> decode.apply(read(in)));
    }

    byte[] toBytes(T value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writer.write(new DataOutputStream(bytes), value);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static void writeNumbers(DataOutputStream out, double[] numbers) throws IOException {
        out.writeInt(numbers.length);
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static double[] readNumbers(DataInputStream in) throws IOException {
        double[] numbers = new double[readCount(in)];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = in.readDouble();
        }
        return numbers;
    }
}
