package org.sparsistent.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;

/** Prints the edges that the defaults confirm in each table of a folder, as it is and made awkward in several ways. */
public final class Recovery {
    private static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);
    private static final Estimator DEFAULT = Estimator.withDefaults(Target.PRECISION);
    private static final MomentOptions MOMENTS = MomentOptions.withDefaults();

    private Recovery() {}

    /** Takes the folder, whose files' names begin with their target and an underscore. */
    public static void main(String[] arguments) throws IOException {
        try (Stream<Path> listed = Files.list(Path.of(arguments[0]))) {
            List<Path> files = listed.sorted().toList();
            String[] lines = new String[files.size()];
            Execution.withDefaults().forEach(lines.length, k -> lines[k] = study(files.get(k), new Random(k)));
            Arrays.stream(lines).forEach(System.out::print);
        }
    }

    private static String study(Path file, Random random) {
        String name = file.getFileName().toString().replace(".csv", "");
        Target target = Target.valueOf(name.split("_")[0].toUpperCase(Locale.ROOT));
        double[][] x = Data.readUnchecked(file).rows();
        Estimate plain = fit(Estimator.withDefaults(target), x);
        StringBuilder lines = new StringBuilder(line(name, "all", plain.edges().stream()));
        Map<String, Estimate> fits = new LinkedHashMap<>(Map.of("confirmed", plain));
        if (target == Target.PRECISION) {
            fits.putAll(awkward(x, plain, random));
            Estimate averaged =
                    fit(DEFAULT.with(ConfirmationOptions.withDefaults().withPosterior(true)), x);
            fits.put("posterior", averaged);
            averaged.edges().stream()
                    .collect(Collectors.groupingBy(
                            edge -> Math.round(5 * edge.probability().orElseThrow())))
                    .forEach(
                            (fifths, edges) -> lines.append(line(name, "probability " + fifths / 5.0, edges.stream())));
        }
        fits.forEach((method, fit) ->
                lines.append(line(name, method, fit.edges().stream().filter(edge -> edge.confirmed()
                        .orElseThrow()))));
        return lines.toString();
    }

    private static Map<String, Estimate> awkward(double[][] x, Estimate plain, Random random) {
        int p = x[0].length;
        Map<String, Estimate> fits = new LinkedHashMap<>();
        String[] groups =
                IntStream.range(0, x.length).mapToObj(r -> "g" + r / 4).toArray(String[]::new);
        fits.put("groups of four rows", DEFAULT.fit(new Data(x, groups).source(), ONE_THREAD));
        List<PairWeight> free = IntStream.range(0, p / 2)
                .mapToObj(j -> new PairWeight("x" + j, "x" + (p - 1 - j), 0))
                .toList();
        fits.put(
                "a table with one unpenalised pair per column",
                fit(DEFAULT.with(DEFAULT.problemOptions().withPairWeights(free)), x));
        fits.put("Spearman's correlation", fit(DEFAULT.with(MOMENTS.withCorrelation(Correlation.SPEARMAN)), x));
        fits.put("Kendall's correlation", fit(DEFAULT.with(MOMENTS.withCorrelation(Correlation.KENDALL)), x));
        fits.put(
                "pairwise deletion of a fifth of the cells",
                fit(DEFAULT.with(MOMENTS.withMissingCells(MissingCells.PAIRWISE)), changed(x, row -> Arrays.stream(row)
                        .map(cell -> random.nextInt(5) == 0 ? Double.NaN : cell)
                        .toArray())));
        fits.put(
                "a given matrix",
                DEFAULT.with(SelectionOptions.withDefaults().withLambda(plain.lambda()))
                        .fit(new Data(x, null).covariance(), ONE_THREAD));
        fits.put("rows with heavy tails (Student's t on 5 degrees)", fit(DEFAULT, changed(x, row -> {
            double size = Math.sqrt(DoubleStream.generate(random::nextGaussian)
                    .limit(5)
                    .map(z -> z * z)
                    .sum());
            return Arrays.stream(row).map(cell -> cell / size).toArray();
        })));
        double[] last = new double[p];
        fits.put("rows that carry over half of the one before", fit(DEFAULT, changed(x, row -> {
            Arrays.setAll(last, j -> row[j] + last[j] / 2);
            return last.clone();
        })));
        fits.put("rows drawn again with replacement", fit(DEFAULT, changed(x, row -> x[random.nextInt(x.length)])));
        return fits;
    }

    private static double[][] changed(double[][] x, UnaryOperator<double[]> change) {
        return Arrays.stream(x).map(change).toArray(double[][]::new);
    }

    private static Estimate fit(Estimator estimator, double[][] x) {
        return estimator.fit(new Data(x, null).source(), ONE_THREAD);
    }

    private static String line(String table, String method, Stream<Edge> edges) {
        return table + "," + method + ","
                + edges.map(edge -> edge.source() + "-" + edge.target()).collect(Collectors.joining(" ")) + "\n";
    }
}
