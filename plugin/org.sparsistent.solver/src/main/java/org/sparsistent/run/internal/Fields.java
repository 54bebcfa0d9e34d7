package org.sparsistent.run.internal;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Stored values by name: a count, then for each its key, whether it is essential, its length and its bytes. */
public final class Fields {
    /** The fields themselves. */
    public static final Codec<Fields> CODEC = new Codec<>((out, fields) -> fields.write(out), Fields::read);

    private record Value(boolean essential, byte[] bytes) {}

    private final Map<String, Value> values = new LinkedHashMap<>();
    private final Set<String> understood = new HashSet<>();

    /** Adds a value. */
    public <T> Fields put(Field<T> field, T value) {
        values.put(field.key(), new Value(field.essential(), field.codec().toBytes(value)));
        return this;
    }

    /** A value that every release stores. */
    public <T> T get(Field<T> field) {
        return find(field).orElseThrow(() -> new IllegalStateException("There is no " + field.key() + "."));
    }

    /** A value that may be absent. */
    public <T> Optional<T> find(Field<T> field) {
        understood.add(field.key());
        Value value = values.get(field.key());
        try {
            return value == null
                    ? Optional.empty()
                    : Optional.of(field.codec().read(new DataInputStream(new ByteArrayInputStream(value.bytes))));
        } catch (IOException cutShort) {
            throw new UncheckedIOException(cutShort);
        }
    }

    /** Refuses an essential field that nobody has asked for. */
    public void requireAllUnderstood() {
        values.forEach((key, value) -> {
            if (value.essential && !understood.contains(key)) {
                throw new UnknownContent(Text.quote(key));
            }
        });
    }

    private void write(DataOutputStream out) throws IOException {
        out.writeInt(values.size());
        for (Map.Entry<String, Value> entry : values.entrySet()) {
            Codec.TEXT.writer().write(out, entry.getKey());
            out.writeBoolean(entry.getValue().essential);
            Codec.BYTES.writer().write(out, entry.getValue().bytes);
        }
    }

    private static Fields read(DataInputStream in) throws IOException {
        Fields fields = new Fields();
        for (int left = Codec.readCount(in); left > 0; left--) {
            fields.values.put(Codec.TEXT.read(in), new Value(in.readBoolean(), Codec.BYTES.read(in)));
        }
        return fields;
    }
}
