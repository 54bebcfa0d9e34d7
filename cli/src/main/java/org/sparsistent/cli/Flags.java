package org.sparsistent.cli;

import java.util.function.BiFunction;
import org.sparsistent.run.InvalidInputException;

/** Applies flags to the solver's options. A flag that was not given is null, and leaves the solver's default. */
final class Flags {
    private Flags() {}

    static <O, V> O set(O options, V value, BiFunction<O, V, O> with) {
        return value == null ? options : with.apply(options, value);
    }

    /** Refuses flags that would have no effect. */
    static void onlyIf(boolean applies, String message, Object... values) {
        for (Object value : values) {
            if (!applies && value != null) {
                throw new InvalidInputException(message);
            }
        }
    }
}
