package org.sparsistent.run;

import java.util.function.Supplier;

/** Watches a computation. Its methods are called from any of its threads, the first two often. */
public interface Monitor {
    /** Whether the computation should stop. It then throws {@link java.util.concurrent.CancellationException}. */
    default boolean isCancelled() {
        return false;
    }

    /** Receives the share of the work that is done, from 0 to 1, and the name of the current phase. */
    default void progress(double fraction, String phase) {}

    /** Receives what should not wait for the result, such as that a run will take hours. */
    default void notice(String text) {}

    /**
     * Is offered a line for a debug log after each fit, and after each connected component of a precision matrix: the
     * iterations, the route and any fallback. The text is made only when asked for, and its form may change.
     */
    default void debug(Supplier<String> line) {}
}
