package org.sparsistent.confirmation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.run.internal.Text;

/**
 * The independent normal rows that a typical edge's rows are worth to its test.
 *
 * @param rows that number
 * @param causes what makes it smaller than the number of rows, each as the end of a sentence
 */
public record EffectiveSampleSize(double rows, List<String> causes) {
    /** Below this share of the rows it needs an explanation. */
    private static final double FAR_BELOW = 0.7;

    /** A cause is named if it divides the rows by this or more. */
    private static final double NOTABLE = 1.05;

    /** Takes, for each edge, what its rows are worth and the factor that thins them. */
    static EffectiveSampleSize of(CandidateGraph graph, TestMoments evidence, double[] worth, double[] thinning) {
        Moments moments = evidence.moments();
        int edges = worth.length;
        double all = Math.min(evidence.rows(), moments.effectiveRows());
        double dependence = median(edges, edge -> evidence.dependence(graph.source(edge), graph.target(edge)), 1);
        List<String> causes = new ArrayList<>();
        if (dependence >= NOTABLE) {
            causes.add(
                    evidence.quality().orElseThrow().hasRepeats()
                            ? "some rows repeat others"
                            : "rows resemble those just before them");
        }
        if (evidence.commonTails() * median(edges, edge -> thinning[edge], 1) >= NOTABLE * dependence) {
            causes.add("a few large rows dominate (heavy tails)");
        }
        if (all >= NOTABLE * median(edges, edge -> worth[edge], all)) {
            causes.add("ranks, levels or incomplete columns say less than full measurements");
        }
        if (moments.margins().rows() >= NOTABLE * all) {
            causes.add("each group, covariate and factor costs a row");
        }
        double rows = median(edges, edge -> worth[edge] / thinning[edge], moments.effectiveRows());
        return new EffectiveSampleSize(rows / evidence.commonTails(), causes);
    }

    private static double median(int count, IntToDoubleFunction value, double ofNone) {
        return count == 0
                ? ofNone
                : RobustScale.quantile(
                        IntStream.range(0, count).mapToDouble(value).sorted().toArray(), 0.5);
    }

    /** Why it is so small, if it is far below the table's rows. */
    public Optional<String> note(long tableRows) {
        return rows < FAR_BELOW * tableRows && !causes.isEmpty()
                ? Optional.of("The tests count the " + Text.count(tableRows, "row") + " as " + Math.round(rows)
                        + ", the effective sample size, because " + String.join(", and ", causes) + ".")
                : Optional.empty();
    }
}
