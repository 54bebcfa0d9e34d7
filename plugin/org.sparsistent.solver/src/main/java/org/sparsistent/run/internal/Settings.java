package org.sparsistent.run.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Values for a set of {@link Option}s. Immutable. */
public final class Settings {
    private final Map<String, Option<?>> options;
    private final Map<String, Object> values;

    /** Collects the options of one class, as its constants are initialised. */
    public static final class Schema {
        private final Map<String, Option<?>> options = new LinkedHashMap<>();

        /** Adds an option, and returns it. */
        public <T> Option<T> add(Option<T> option) {
            options.put(option.key(), option);
            return option;
        }

        /** Every option at its default. */
        public Settings defaults() {
            return new Settings(options, Map.of());
        }
    }

    private Settings(Map<String, Option<?>> options, Map<String, Object> values) {
        this.options = options;
        this.values = values;
    }

    /** An option's value; null where it is unset and has no default. */
    @SuppressWarnings("unchecked") // Only with() stores a value, under an option of its type.
    public <T> T get(Option<T> option) {
        return (T) values.getOrDefault(option.key(), option.fallback());
    }

    /** The value of a number without a default. */
    public OptionalDouble findNumber(Option<Double> option) {
        return get(option) == null ? OptionalDouble.empty() : OptionalDouble.of(get(option));
    }

    /** The value of a count without a default. */
    public OptionalInt findInteger(Option<Integer> option) {
        return get(option) == null ? OptionalInt.empty() : OptionalInt.of(get(option));
    }

    /** Checks and sets a value. */
    public <T> Settings with(Option<T> option, T value) {
        option.check().accept(Objects.requireNonNull(value));
        Map<String, Object> changed = new HashMap<>(values);
        changed.put(option.key(), value);
        return new Settings(options, changed);
    }

    /** Returns an option to its default. */
    public Settings without(Option<?> option) {
        Map<String, Object> changed = new HashMap<>(values);
        changed.remove(option.key());
        return new Settings(options, changed);
    }

    /**
     * Stores each value as text under its key. One at its default changes nothing, so a reader that does not know it
     * may pass over it.
     */
    public void write(Fields fields) {
        options.values().forEach(option -> write(option, fields));
    }

    private <T> void write(Option<T> option, Fields fields) {
        T value = get(option);
        if (value != null) {
            fields.put(
                    new Field<>(option.key(), Codec.TEXT, !value.equals(option.fallback())),
                    option.format().apply(value));
        }
    }

    /** These settings with the stored values; an absent one stays as it is. */
    public Settings read(Fields fields) {
        Settings settings = this;
        for (Option<?> option : options.values()) {
            settings = settings.read(option, fields);
        }
        return settings;
    }

    private <T> Settings read(Option<T> option, Fields fields) {
        return fields.find(Field.of(option.key(), Codec.TEXT))
                .map(text -> with(option, option.parse().apply(text)))
                .orElse(this);
    }
}
