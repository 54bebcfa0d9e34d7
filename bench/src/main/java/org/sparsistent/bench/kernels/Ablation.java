package org.sparsistent.bench.kernels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sparsistent.bench.CpuClock;
import org.sparsistent.bench.Data;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.Aid;
import org.sparsistent.problem.internal.Approximation;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Strategy;
import org.sparsistent.problem.internal.precision.PrecisionSolver;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Monitor;
import org.sparsistent.run.internal.Text;

/** Turns the precision solver's aids off one at a time, and prints how many times as long each case then takes. */
public final class Ablation {
    private static final double TOLERANCE = 1e-5;
    /** The rounds over all variants, of which the median counts. */
    private static final int ROUNDS = 3;
    /** A case that takes longer than this gets one round. */
    private static final double SLOW_SECONDS = 1.5;
    /** A quick case is repeated until it has taken this long. */
    private static final double LEAST_SECONDS = 0.2;
    /** A run without an aid is stopped at this many times the usual one. */
    private static final int MOST_RATIO = 3;
    /** Reading the CPU clock costs more than the work between two looks for cancellation. */
    private static final int LOOKS_PER_READING = 1000;

    private static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);

    private Ablation() {}

    /** The fits of one solver: certified, or approximate at the tolerance of cross-validation. */
    private record Case(String name, Problem problem, boolean onlyScores, double tolerance, double... lambdas) {}

    /** One run of a case. The aids are those that came into play, and the time is infinite if it was stopped. */
    private record Run(double seconds, boolean converged, Set<Aid> aids, LowerTriangle last) {}

    /** Takes the folder of export.R's files, and then any words that the cases' names must have one of. */
    public static void main(String[] arguments) throws IOException {
        List<String> words = List.of(arguments).subList(1, arguments.length);
        System.out.println("| case | seconds | times as long without |\n|---|---|---|");
        for (Case fits : cases(Path.of(arguments[0]))) {
            if (words.isEmpty() || words.stream().anyMatch(fits.name::contains)) {
                System.out.println(row(fits));
            }
        }
    }

    private static List<Case> cases(Path folder) throws IOException {
        Data stocks = Data.read(folder.resolve("stocks.csv"));
        Data golub = Data.read(folder.resolve("golub.csv"));
        Data twins = stocks.columns(IntStream.range(0, 30).map(j -> j % 20).toArray());
        double[] units =
                IntStream.range(0, 100).mapToDouble(j -> Math.pow(10, j / 25.0)).toArray();
        return List.of(
                certified("lasso path, 25 stocks", first(25, stocks), Penalty.LASSO, grid(0.5, 0.005, 100)),
                certified("lasso path, stocks", stocks, Penalty.LASSO, grid(0.8, 0.08, 20)),
                search("search, 150 stocks", first(150, stocks), grid(0.7, 0.02, 15)),
                search("search, stocks", stocks, grid(0.7, 0.04, 12)),
                search("search, 300 genes", first(300, golub), grid(0.8, 0.2, 9)),
                search("search, 550 genes", first(550, golub), grid(0.8, 0.2, 9)),
                search("search, 1,000 genes", first(1000, golub), grid(0.6, 0.25, 4)),
                search("search, 2,200 genes", first(2200, golub), grid(0.4, 0.3, 2)),
                search("search, golub", golub, new double[] {0.25}),
                certified("SCAD 0.1, stocks", stocks, Penalty.SCAD, 0.1),
                certified("SCAD 0.25, 300 genes", first(300, golub), Penalty.SCAD, 0.25),
                certified("SCAD 0.15, 600 genes", first(600, golub), Penalty.SCAD, 0.15),
                certified("MCP 0.25, 600 genes", first(600, golub), Penalty.MCP, 0.25),
                certified("SCAD 0.3, 1,500 genes", first(1500, golub), Penalty.SCAD, 0.3),
                certified("adaptive 0.003, duplicate stocks", twins, Penalty.ADAPTIVE, 0.003),
                new Case(
                        "lasso 0.05, 100 genes in units up to 1e4",
                        problem(first(100, golub), Penalty.LASSO, units),
                        false,
                        TOLERANCE,
                        0.05));
    }

    private static Case certified(String name, Data data, Penalty penalty, double... lambdas) {
        return new Case(
                name, problem(data, penalty, SparseMatrices.ones(data.rows()[0].length)), false, TOLERANCE, lambdas);
    }

    /** What one fold of the defaults does. */
    private static Case search(String name, Data data, double[] lambdas) {
        Problem problem = certified(name, data, Penalty.SCAD).problem;
        return new Case(name, problem, true, 0.03 / Math.sqrt(data.rows().length), lambdas);
    }

    private static Data first(int columns, Data data) {
        return data.columns(IntStream.range(0, columns).toArray());
    }

    private static double[] grid(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> from * Math.pow(to / from, k / (count - 1.0)))
                .toArray();
    }

    /** A bounded penalty on a wide table gets the automatic shrinkage of 0.1. */
    private static Problem problem(Data data, Penalty penalty, double[] units) {
        double[][] x = Arrays.stream(data.rows()).map(double[]::clone).toArray(double[][]::new);
        IntStream.range(0, units.length).forEach(j -> standardise(x, j));
        boolean wide = units.length >= x.length;
        Correlations ofRows = Correlations.ofFactor(x);
        Correlations r = wide ? ofRows.shrunk(penalty.isBounded() ? 0.1 : 0) : Correlations.of(ofRows.view(ONE_THREAD));
        List<String> names = data.source().columns();
        ProblemOptions options = ProblemOptions.withDefaults(Target.PRECISION).withPenalty(penalty);
        return new Problem(names, r, units, new PairMultipliers(List.of(), names), new int[units.length], options);
    }

    private static void standardise(double[][] x, int j) {
        double mean = Arrays.stream(x).mapToDouble(row -> row[j]).average().orElseThrow();
        double length = Math.sqrt(
                Arrays.stream(x).mapToDouble(row -> Math.pow(row[j] - mean, 2)).sum());
        for (double[] row : x) {
            row[j] = (row[j] - mean) / length;
        }
    }

    /** Each round takes the usual route, and then goes without each aid that came into play. */
    private static String row(Case fits) {
        Run usual = run(fits, Strategy::of, Double.POSITIVE_INFINITY);
        int rounds = usual.seconds > SLOW_SECONDS ? 1 : ROUNDS;
        Map<Aid, double[]> ratios = new EnumMap<>(Aid.class);
        Map<Aid, String> failures = new EnumMap<>(Aid.class);
        Set<Aid> moving = EnumSet.noneOf(Aid.class);
        for (int round = 0; round < rounds; round++) {
            usual = run(fits, Strategy::of, Double.POSITIVE_INFINITY);
            for (Aid aid : usual.aids) {
                if (failures.containsKey(aid)) {
                    continue;
                }
                Run other = run(fits, task -> Strategy.of(task).with(aid, false), MOST_RATIO * usual.seconds);
                ratios.computeIfAbsent(aid, first -> new double[rounds])[round] = other.seconds / usual.seconds;
                if (Double.isInfinite(other.seconds)) {
                    failures.put(aid, "over " + MOST_RATIO);
                } else if (usual.converged && !other.converged) {
                    failures.put(aid, "does not converge");
                } else if (!fits.onlyScores && distance(usual.last, other.last) > Math.sqrt(TOLERANCE)) {
                    moving.add(aid);
                }
            }
        }
        String cells = ratios.keySet().stream()
                .map(aid -> Text.key(aid) + " " + failures.getOrDefault(aid, median(ratios.get(aid)))
                        + (moving.contains(aid) ? " (another minimum)" : ""))
                .collect(Collectors.joining(", "));
        return String.format(Locale.ROOT, "| %s | %.2g | %s |", fits.name, usual.seconds, cells);
    }

    private static String median(double[] ratios) {
        return String.format(Locale.ROOT, "%.2f", Arrays.stream(ratios).sorted().toArray()[ratios.length / 2]);
    }

    private static double distance(LowerTriangle one, LowerTriangle other) {
        return IntStream.range(0, one.size())
                .mapToDouble(i -> Math.abs(one.diagonal(i) / other.diagonal(i) - 1))
                .max()
                .orElseThrow();
    }

    private static Run run(Case fits, Function<Strategy.Task, Strategy> strategies, double mostSeconds) {
        double start = CpuClock.seconds();
        Set<Aid> aids = EnumSet.noneOf(Aid.class);
        boolean converged = true;
        try {
            for (int repeats = 1; ; repeats++) {
                Execution limited = endingAt(start + LEAST_SECONDS + mostSeconds);
                PrecisionSolver solver = new PrecisionSolver(fits.problem, strategies);
                Approximation fit = null;
                for (double lambda : fits.lambdas) {
                    fit = fits.onlyScores
                            ? solver.approximate(lambda, fits.tolerance, limited)
                            : solver.solve(lambda, fits.tolerance, limited);
                    converged &= fit.reachedGoal();
                    aids.addAll(fit.statistics().orElseThrow().aids());
                }
                double seconds = CpuClock.seconds() - start;
                if (seconds >= LEAST_SECONDS) {
                    return new Run(seconds / repeats, converged, aids, fit.parameter());
                }
            }
        } catch (CancellationException stopped) {
            return new Run(Double.POSITIVE_INFINITY, false, aids, null);
        }
    }

    private static Execution endingAt(double cpuSeconds) {
        return ONE_THREAD.withMonitor(new Monitor() {
            private int looks;

            @Override
            public boolean isCancelled() {
                return ++looks % LOOKS_PER_READING == 0 && CpuClock.seconds() > cpuSeconds;
            }
        });
    }
}
