package org.sparsistent.run.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Gives the stored format the {@link Settings} inside an exported options class, which shows them to no user. The class
 * registers while it is initialised, so before any instance exists.
 */
public final class KeyedOptions {
    private static final Map<Class<?>, Access<?>> ACCESS = new ConcurrentHashMap<>();

    private record Access<O>(Class<O> type, Function<O, Settings> open, Function<Settings, O> wrap) {
        Settings settingsOf(Object options) {
            return open.apply(type.cast(options));
        }
    }

    private KeyedOptions() {}

    /** Registers how a class gives its settings, and is made from them. */
    public static <O> void register(Class<O> type, Function<O, Settings> open, Function<Settings, O> wrap) {
        ACCESS.put(type, new Access<>(type, open, wrap));
    }

    /** Stores all of the options. */
    public static void write(Object options, Fields fields) {
        ACCESS.get(options.getClass()).settingsOf(options).write(fields);
    }

    /** The defaults with the stored values. */
    public static <O> O read(Class<O> type, O defaults, Fields fields) {
        Access<?> access = ACCESS.get(type);
        return type.cast(access.wrap().apply(access.settingsOf(defaults).read(fields)));
    }
}
