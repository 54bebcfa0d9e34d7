package org.sparsistent.problem.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongSupplier;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** Forecasts the time of a very large graphical lasso from the same fit to a random sample of its variables. */
final class PilotFit {
    /** A table of up to so many variables takes no more than a few minutes. */
    static final int LARGEST_QUICK = 4000;

    /** Sweeps grow with the square of the size, and the certificate and the number of sweeps faster. */
    private static final double EXPONENT = 2.7;
    /** A shorter fit needs no announcement. */
    private static final double LONG_SECONDS = 180;

    private PilotFit() {}

    /** Tells the monitor if the fit at a λ will take long. The clock is in nanoseconds. */
    static void announce(Problem problem, double lambda, LongSupplier clock, Execution execution) {

        Execution quiet = execution.withoutProgress().phase(0, 1, "Timing a pilot fit");
        Problem pilot = sampled(problem, quiet);
        double growth = Math.pow((double) problem.size() / pilot.size(), EXPONENT);
        double seconds = 0;
        // The first run can be mostly Java's compiling, so it is believed only if it is short.
        for (int run = 0; run < 2; run++) {
            long start = clock.getAsLong();
            TargetType.of(problem.options())
                    .solver(pilot)
                    .solve(lambda, problem.options().tolerance(), quiet);
            seconds = growth * (clock.getAsLong() - start) / 1e9;
            if (seconds < LONG_SECONDS) {
                return;
            }
        }
        execution.notice("The fit at lambda " + Text.number(lambda) + " will take about "
                + Text.count(Math.round(seconds / 60), "minute")
                + ". For so many columns the node Sparse Neighbourhood "
                + "Selection, or the command neighbourhood, is far faster.");
    }

    private static Problem sampled(Problem problem, Execution execution) {
        int[] variables = Strategy.sampledColumns(problem.size(), 0);
        List<String> names =
                Arrays.stream(variables).mapToObj(problem.names()::get).toList();
        return new Problem(
                names,
                Correlations.of(problem.correlations().block(variables, execution)),
                Kernels.gather(problem.deviations(), variables),
                new PairMultipliers(problem.options().pairWeights(), names),
                new int[variables.length],
                problem.options());
    }
}
