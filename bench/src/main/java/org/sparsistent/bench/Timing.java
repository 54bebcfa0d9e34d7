package org.sparsistent.bench;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.table.RowSource;

/** Times a fit in a warm JVM, in CPU seconds from the sample covariance to the certified result. */
public final class Timing {
    private static final double WARM_UP_SECONDS = 3;
    private static final int RUNS = 5;

    private Timing() {}

    /**
     * Takes FILE TARGET PENALTY SCALE ANSWER and then one λ, or a path. Prints the median time and the λ of the answer,
     * which is Ω, Σ or L as big-endian doubles.
     */
    public static void main(String[] arguments) throws IOException {
        RowSource rows = Data.read(Path.of(arguments[0])).source();
        ProblemOptions problem = ProblemOptions.withDefaults(named(Target.class, arguments[1]))
                .withPenalty(named(Penalty.class, arguments[2]))
                .withScale(named(Scale.class, arguments[3]));
        Estimator estimator = Estimator.of(problem).with(selection(Arrays.copyOfRange(arguments, 5, arguments.length)));
        Execution execution = Execution.withDefaults().withThreads(1);
        Estimate estimate = estimator.fit(rows, execution);
        if (!estimate.converged() || !estimate.path().stream().allMatch(PathPoint::converged)) {
            throw new IllegalStateException("Not converged: " + estimate.warnings());
        }
        for (double end = CpuClock.seconds() + WARM_UP_SECONDS; CpuClock.seconds() < end; ) {
            solveSeconds(estimator, rows, execution);
        }
        double[] times = new double[RUNS];
        Arrays.setAll(times, run -> solveSeconds(estimator, rows, execution));
        Arrays.sort(times);
        writeAnswer(estimate, Path.of(arguments[4]), execution);
        System.out.println(times[RUNS / 2] + " " + estimate.lambda());
    }

    /** From the first phase of fitting to the end, or to the confirmation of edges, which no peer does. */
    private static double solveSeconds(Estimator estimator, RowSource rows, Execution execution) {
        Map<String, Double> starts = new HashMap<>();
        estimator.fit(rows, execution.withMonitor(new Monitor() {
            @Override
            public void progress(double fraction, String phase) {
                starts.computeIfAbsent(phase, first -> CpuClock.seconds());
            }
        }));
        return starts.getOrDefault("Confirming edges", CpuClock.seconds()) - starts.get("Fitting");
    }

    static <T extends Enum<T>> T named(Class<T> type, String name) {
        return Enum.valueOf(type, name.toUpperCase(Locale.ROOT));
    }

    private static SelectionOptions selection(String[] lambdas) {
        SelectionOptions defaults = SelectionOptions.withDefaults();
        return lambdas.length == 1
                ? defaults.withLambda(Double.parseDouble(lambdas[0]))
                : defaults.withRule(SelectionRule.BIC).withGrid(String.join(" ", lambdas));
    }

    private static void writeAnswer(Estimate estimate, Path file, Execution execution) throws IOException {
        boolean cholesky = estimate.target() == Target.CHOLESKY;
        double[][] matrix = estimate.matrix(cholesky ? MatrixKind.CHOLESKY_FACTOR : estimate.mainMatrix(), execution)
                .toSymmetricArray();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (int i = 0; i < matrix.length; i++) {
                double divisor = cholesky ? Math.sqrt(estimate.innovationVariances()[i]) : 1;
                for (int j = 0; j < matrix.length; j++) {
                    out.writeDouble(cholesky && j > i ? 0 : matrix[i][j] / divisor);
                }
            }
        }
    }
}
