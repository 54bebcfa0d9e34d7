package org.sparsistent.selection.internal;

import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/**
 * Shares the progress out among the values of λ and the last fit. A fit's work grows with its edges, and how many
 * points will follow is a forecast. So each point gets its forecast share of what is left, and the bar never goes back.
 */
final class SearchProgress {
    /** Until there are more, the points that matter are taken to have this many edges per variable, as is typical. */
    private static final int TYPICAL_EDGES_PER_VARIABLE = 10;
    /** The certified fit takes about as long as the approximate fits of one point and a half. */
    private static final double POINTS_FOR_LAST_FIT = 1.5;
    /** Beyond so many variables a reweighted graphical lasso grows with their number, but its approximations do not. */
    private static final double VARIABLES_UNTIL_LONGER = 3000;

    private final Execution execution;
    private final int size;
    private final double typicalEdges;
    private final double pointsForLastFit;
    private double done;

    SearchProgress(PathFitter whole, Execution execution) {
        this.execution = execution;
        size = whole.moments().correlations().size();
        typicalEdges = Math.min(whole.possibleEdges(), (double) TYPICAL_EDGES_PER_VARIABLE * size);
        ProblemOptions options = whole.options();
        boolean reweighted =
                options.target() == Target.PRECISION && options.penalty().isBounded();
        double longer = reweighted ? Math.max(1, size / VARIABLES_UNTIL_LONGER) : 1;
        pointsForLastFit = POINTS_FOR_LAST_FIT * longer;
    }

    /**
     * The phase of the next point.
     *
     * @param edges those of the point before it
     * @param pointsExpected the points that are still to come, this one included
     */
    Execution step(double lambda, int edges, int pointsExpected) {
        double work = (double) edges + size;
        double rest = (pointsExpected - 1 + pointsForLastFit) * Math.max(work, typicalEdges);
        double from = done;
        done += (1 - done) * work / (work + rest);
        return execution.phase(from, done, trying(lambda));
    }

    /** The phase of the fit that is returned. */
    Execution lastFit(double lambda) {
        return execution.phase(done, 1, "Fitting the chosen lambda " + Text.number(lambda));
    }

    private static String trying(double lambda) {
        return "Trying lambda " + Text.number(lambda);
    }

    /** Reports the fits of one point as its threads begin them. The last fit is the table's. */
    static final class FitCounter {
        private final Execution step;
        private final String prefix;
        private final String partName;
        private final int fits;
        private int ended;

        FitCounter(Execution step, double lambda, String partName, int fits) {
            this.step = step;
            this.partName = partName;
            this.fits = fits;
            prefix = trying(lambda) + " on ";
        }

        /** Returns the name of its phase. */
        synchronized String begin(int fit) {
            String sample = fit == fits - 1 ? "all rows" : partName + " " + (fit + 1) + " of " + (fits - 1);
            step.phase((double) ended / fits, 1, prefix + sample);
            return prefix + sample;
        }

        synchronized void end() {
            ended++;
        }
    }
}
