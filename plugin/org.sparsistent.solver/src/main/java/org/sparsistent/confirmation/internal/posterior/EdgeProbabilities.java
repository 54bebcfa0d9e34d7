package org.sparsistent.confirmation.internal.posterior;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.run.internal.Text;

/**
 * What chains say of the pairs that are kept.
 *
 * @param pairs each one's probability of being an edge of its likelier sign
 * @param disputed those on which the chains disagree, by the numbers of the entries
 */
public record EdgeProbabilities(LowerTriangle pairs, BitSet disputed) {
    /** A less likely pair adds more noise to the matrix than it takes bias away. */
    private static final double LEAST_KEPT = 0.1;

    /** Two chains whose probabilities are further apart tell different stories. */
    private static final double DISPUTED = 0.5;

    /** Below this agreement the probabilities are too rough for a rate. */
    private static final double LEAST_AGREEMENT = 0.9;

    /** Collects the pairs row by row. */
    static final class Builder {
        private final LowerTriangle.Builder pairs;
        private final BitSet disputed = new BitSet();
        private int count;

        Builder(int size) {
            pairs = new LowerTriangle.Builder(size);
        }

        /** Takes each chain's probability of a positive and of a negative edge. */
        void add(int column, double[] positive, double[] negative) {
            DoubleSummaryStatistics ofPositive = Arrays.stream(positive).summaryStatistics();
            DoubleSummaryStatistics ofNegative = Arrays.stream(negative).summaryStatistics();
            DoubleSummaryStatistics likelier = ofPositive.getSum() >= ofNegative.getSum() ? ofPositive : ofNegative;
            if (likelier.getAverage() > LEAST_KEPT) {
                pairs.add(column, likelier.getAverage());
                disputed.set(count++, likelier.getMax() - likelier.getMin() > DISPUTED);
            }
        }

        void endRow() {
            pairs.endRow(1);
        }

        EdgeProbabilities build() {
            return new EdgeProbabilities(pairs.build(), disputed);
        }
    }

    /** The share of the pairs that are not disputed. */
    public double agreement() {
        return pairs.entries() == 0 ? 1 : 1 - (double) disputed.cardinality() / pairs.entries();
    }

    /** The probability of each entry of a matrix; 0 for one that is not among the pairs. */
    public double[] of(LowerTriangle matrix) {
        return IntStream.range(0, matrix.size())
                .boxed()
                .flatMapToDouble(i -> IntStream.range(matrix.rowStart(i), matrix.rowEnd(i))
                        .mapToDouble(k -> pairs.get(i, matrix.column(k))))
                .toArray();
    }

    /** The most edges, each likelier than not, whose expected share of false ones is within a rate. */
    public static BitSet confirmed(double[] probabilities, double rate) {
        BitSet confirmed = new BitSet();
        double expectedFalse = 0;
        int count = 0;
        for (int edge : IntStream.range(0, probabilities.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -probabilities[k]))
                .toList()) {
            expectedFalse += 1 - probabilities[edge];
            confirmed.set(edge, probabilities[edge] > 0.5 && expectedFalse <= rate * ++count);
        }
        return confirmed;
    }

    /** A warning that names where the chains disagree, if they do so often. */
    public Optional<String> doubt(List<String> variables) {
        long[] counts = new long[pairs.size()];
        for (int i = 0; i < pairs.size(); i++) {
            for (int k = pairs.rowStart(i); k < pairs.rowEnd(i); k++) {
                counts[i] += disputed.get(k) ? 1 : 0;
                counts[pairs.column(k)] += disputed.get(k) ? 1 : 0;
            }
        }
        return agreement() >= LEAST_AGREEMENT
                ? Optional.empty()
                : Optional.of("The sampler's chains disagree on " + disputed.cardinality() + " of "
                        + Text.count(pairs.entries(), "edge") + ", most of them at " + Text.tally(variables, counts)
                        + ", so those probabilities are rough. Chains stick where columns nearly repeat each other: "
                        + "exclude or merge such columns.");
    }
}
