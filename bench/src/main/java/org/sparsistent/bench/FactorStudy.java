package org.sparsistent.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;

/**
 * Prints the number of factors and the confirmed edges of each table in a folder. A file's name begins with its target,
 * its factors and its correlation, as in covariance_auto_pearson_.
 */
public final class FactorStudy {
    private FactorStudy() {}

    /** Takes the folder. */
    public static void main(String[] arguments) throws IOException {
        System.out.println("table,factors,neighbours,others,warned");
        try (Stream<Path> listed = Files.list(Path.of(arguments[0]))) {
            for (Path file : listed.sorted().toList()) {
                String name = file.getFileName().toString().replace(".csv", "");
                Data data = Data.read(file);
                Estimate estimate = estimator(name.toUpperCase(Locale.ROOT).split("_"), data.rows())
                        .fit(data.source(), Execution.withDefaults());
                Map<Boolean, Long> counts = estimate.edges().stream()
                        .filter(edge -> edge.confirmed().orElseThrow())
                        .collect(Collectors.partitioningBy(
                                edge -> edge.target() - edge.source() == 1, Collectors.counting()));
                System.out.println(
                        name + "," + estimate.factorCount() + "," + counts.get(true) + "," + counts.get(false) + ","
                                + String.join("", estimate.warnings()).contains("take some of the direct links"));
            }
        }
    }

    /** The lasso at √(log p / n) offers confirmation many false edges. The automatic number needs no edge. */
    private static Estimator estimator(String[] words, double[][] rows) {
        ProblemOptions problem = ProblemOptions.withDefaults(Target.valueOf(words[0]))
                .withPenalty(Penalty.LASSO)
                .withShrinkage(0.3);
        boolean automatic = words[1].equals("AUTO");
        double lambda = automatic ? 1 : Math.sqrt(Math.log(rows[0].length) / rows.length);
        return Estimator.of(
                        automatic ? problem.withAutomaticFactors() : problem.withFactors(Integer.parseInt(words[1])))
                .with(SelectionOptions.withDefaults().withLambda(lambda))
                .with(MomentOptions.withDefaults()
                        .withMissingCells(MissingCells.PAIRWISE)
                        .withCorrelation(Correlation.valueOf(words[2])));
    }
}
