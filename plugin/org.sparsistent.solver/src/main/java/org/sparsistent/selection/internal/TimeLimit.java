package org.sparsistent.selection.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;

/** Breaks off a search, within the fit at hand, once the user's time has run out. */
final class TimeLimit {
    private final Optional<Duration> limit;
    private final long start = System.nanoTime();

    /** Thrown from wherever the work looks for cancellation. */
    static final class Reached extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Starts the clock. */
    TimeLimit(Optional<Duration> limit) {
        this.limit = limit;
    }

    /** The same threads and cancellation without progress, for work that must end with {@link Reached} in time. */
    Execution watch(Execution execution) {
        Execution quiet = execution.withoutProgress();
        return limit.map(allowed -> quiet.withMonitor(new Monitor() {
                    @Override
                    public boolean isCancelled() {
                        quiet.checkCancelled();
                        if (Duration.ofNanos(System.nanoTime() - start).compareTo(allowed) > 0) {
                            throw new Reached();
                        }
                        return false;
                    }

                    @Override
                    public void debug(Supplier<String> line) {
                        // The line already has the name of its phase.
                        quiet.phase(0, 1, "").debug(line);
                    }
                }))
                .orElse(quiet);
    }
}
