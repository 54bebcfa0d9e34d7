package org.sparsistent.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.table.RowSource;

/** Finds the longest that a cancellation could wait, at whatever moment it came: the longest gap between two looks. */
public final class Cancellation implements Monitor {
    /** Shorter gaps are not timed, as reading the CPU's clock takes longer than most of them. */
    private static final long SHORTEST_NANOSECONDS = 1_000_000;

    private long lastLook = System.nanoTime();
    private double lastSeconds = CpuClock.seconds();
    private double longest;
    private String phase = "";
    private String phaseOfLongest = "";

    private Cancellation() {}

    /** Takes FILE ESTIMATOR LAMBDA, and prints the gap and its phase. A target cross-validates that λ in two folds. */
    public static void main(String[] arguments) throws IOException {
        RowSource rows = Data.read(Path.of(arguments[0])).source();
        Cancellation watch = new Cancellation();
        SelectionOptions fixed = SelectionOptions.withDefaults().withLambda(Double.parseDouble(arguments[2]));
        Estimator estimator =
                switch (arguments[1]) {
                    case "neighbourhood" ->
                        Estimator.of(ProblemOptions.ofNeighbourhoodSelection()).with(fixed);
                    case "posterior" ->
                        Estimator.withDefaults(Target.PRECISION)
                                .with(fixed)
                                .with(ConfirmationOptions.withDefaults().withPosterior(true));
                    default ->
                        Estimator.withDefaults(Timing.named(Target.class, arguments[1]))
                                .with(SelectionOptions.withDefaults()
                                        .withGrid(arguments[2])
                                        .withFolds(2));
                };
        estimator.fit(rows, Execution.withDefaults().withThreads(1).withMonitor(watch));
        watch.isCancelled();
        System.out.printf(Locale.ROOT, "%.2f %s%n", watch.longest, watch.phaseOfLongest);
    }

    @Override
    public boolean isCancelled() {
        if (System.nanoTime() - lastLook > SHORTEST_NANOSECONDS) {
            double now = CpuClock.seconds();
            if (now - lastSeconds > longest) {
                longest = now - lastSeconds;
                phaseOfLongest = phase;
            }
            lastSeconds = now;
            lastLook = System.nanoTime();
        }
        return false;
    }

    @Override
    public void progress(double fraction, String name) {
        phase = name;
    }
}
