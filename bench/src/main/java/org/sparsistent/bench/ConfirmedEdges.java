package org.sparsistent.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;

/**
 * Fits precision matrices, and prints the hidden factors and the confirmed edges of each. A job is the path of a table,
 * then after commas the words that change the defaults: neighbourhood, posterior, ignore, auto, spearman, kendall,
 * pairwise, em or matrix.
 */
public final class ConfirmedEdges {
    private static final Execution ONE_THREAD = Execution.withDefaults().withThreads(1);

    private ConfirmedEdges() {}

    /** Takes a file with a job on each line. */
    public static void main(String[] arguments) throws IOException {
        List<String> jobs = Files.readAllLines(Path.of(arguments[0]));
        String[] lines = new String[jobs.size()];
        Execution.withDefaults()
                .forEach(lines.length, k -> lines[k] = run(List.of(jobs.get(k).split(","))));
        System.out.println("hidden_factors,edges");
        Arrays.stream(lines).forEach(System.out::println);
    }

    private static String run(List<String> words) {
        Data data = Data.readUnchecked(Path.of(words.get(0)));
        Estimator estimator = estimator(words);
        Estimate estimate = words.contains("matrix")
                ? estimator
                        .with(SelectionOptions.withDefaults()
                                .withLambda(
                                        estimator.fit(data.source(), ONE_THREAD).lambda()))
                        .fit(data.covariance(), ONE_THREAD)
                : estimator.fit(data.source(), ONE_THREAD);
        return estimate.hiddenFactorCount().orElseThrow() + ","
                + estimate.edges().stream()
                        .filter(edge -> edge.confirmed().orElseThrow())
                        .map(edge -> edge.source() + "-" + edge.target())
                        .collect(Collectors.joining(" "));
    }

    private static Estimator estimator(List<String> words) {
        ProblemOptions problem = words.contains("neighbourhood")
                ? ProblemOptions.ofNeighbourhoodSelection()
                : ProblemOptions.withDefaults(Target.PRECISION);
        return Estimator.of(words.contains("auto") ? problem.withAutomaticFactors() : problem)
                .with(MomentOptions.withDefaults()
                        .withCorrelation(named(words, Correlation.PEARSON, Correlation.SPEARMAN, Correlation.KENDALL))
                        .withMissingCells(named(words, MissingCells.DROP, MissingCells.PAIRWISE, MissingCells.EM)))
                .with(ConfirmationOptions.withDefaults()
                        .withPosterior(words.contains("posterior"))
                        .withHiddenFactorsIgnored(words.contains("ignore")));
    }

    private static <E extends Enum<E>> E named(List<String> words, E usual, E one, E other) {
        return Stream.of(one, other)
                .filter(choice -> words.contains(choice.name().toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(usual);
    }
}
