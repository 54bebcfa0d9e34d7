package org.sparsistent.selection.internal;

import java.util.List;
import java.util.function.Supplier;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * Lets as many fits run at once as the heap can hold, and refuses one that it cannot hold alone. So the heap and the
 * threads decide how long a search takes and whether it is refused, but never which λ it takes.
 */
final class MemoryLimiter {
    /** Beside each sample's correlations lie its held-out rows, or the table's own, and its last fits. */
    private static final int COPIES_PER_SAMPLE = 2;

    /** How long a waiting thread may go without a look for cancellation. */
    private static final long PATIENCE_MILLISECONDS = 50;

    private static final String REMEDY = "Include fewer columns, fix a larger lambda";

    private final double resident;
    private double admitted;
    private int running;

    /** A limiter for fits of these samples, which all stay in memory. */
    MemoryLimiter(List<PathFitter> fitters) {
        resident = COPIES_PER_SAMPLE
                * fitters.stream()
                        .mapToDouble(fitter -> fitter.moments().correlations().doubles())
                        .sum();
    }

    /** Runs one of a fitter's fits once there is room. If the heap fills even so, it is run again with no other. */
    <T> T run(PathFitter fitter, double lambda, Supplier<T> fit, Execution execution) {
        double need = fitter.doublesNeeded(lambda);
        double room = Heap.capacity() - resident;
        if (!Heap.holds(resident + need)) {
            double most = Math.max(need, fitter.doublesNeeded(Double.MIN_NORMAL));
            throw Heap.refusal(
                    "Choosing lambda needs about " + Heap.megabytes(resident + most)
                            + (most > need
                                    ? " at most, and " + Heap.megabytes(resident + need) + " already at "
                                            + Text.number(lambda)
                                    : ""),
                    REMEDY,
                    null);
        }
        try {
            return within(need, room, fit, execution);
        } catch (OutOfMemoryError crowded) {
            try {
                return within(Math.max(room, 0) + 1, room, fit, execution);
            } catch (OutOfMemoryError full) {
                throw Heap.exhausted("The fit at lambda " + Text.number(lambda), REMEDY, full);
            }
        }
    }

    private <T> T within(double need, double room, Supplier<T> fit, Execution execution) {
        enter(need, room, execution);
        try {
            return fit.get();
        } finally {
            leave(need);
        }
    }

    private synchronized void enter(double need, double room, Execution execution) {
        while (running > 0 && admitted + need > room) {
            try {
                wait(PATIENCE_MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            execution.checkCancelled();
        }
        running++;
        admitted += need;
    }

    private synchronized void leave(double need) {
        running--;
        admitted -= need;
        notifyAll();
    }
}
