package org.sparsistent.estimate;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.moments.internal.Margins;

/** Whether the parts of an estimate that was read belong together. A checksum only shows that they are as written. */
final class EstimateConsistency {
    /** Past every deviation and standardised entry that a fit gives, and short of overflow when two are multiplied. */
    private static final double LARGEST = 1e140;

    private EstimateConsistency() {}

    static boolean holds(Estimate estimate) {
        EstimateContent fitted = EstimateContent.of(estimate);
        LowerTriangle parameter = fitted.solution().parameter();
        long pairs = Pairs.among(parameter.size());
        int frequencies = fitted.choice().frequencies().length;
        return holds(fitted.margins())
                && parameter.size() > 0
                && Stream.concat(Stream.of(parameter), fitted.solution().root().stream())
                        .allMatch(matrix -> holds(matrix, estimate.variables().size()))
                && fitted.solution().root().isPresent()
                        == estimate.estimator().problemOptions().isNeighbourhoodSelection()
                && fitted.common().suits(parameter.size())
                && Arrays.stream(fitted.remainderDeviations()).allMatch(EstimateConsistency::isModerate)
                && (frequencies == 0 || frequencies == parameter.entries())
                && Arrays.stream(fitted.choice().frequencies())
                                .mapToObj(Double::isNaN)
                                .distinct()
                                .count()
                        <= 1
                && fitted.predictability().stream()
                        .allMatch(shares -> shares.length == parameter.size()
                                && Arrays.stream(shares).allMatch(Double::isFinite))
                && fitted.verdicts().confirmed().stream().allMatch(edges -> edges.length() <= parameter.entries())
                && IntStream.of(
                                fitted.verdicts().hiddenFactors().orElse(0),
                                fitted.verdicts().factorsAllowedFor())
                        .allMatch(count -> count >= 0 && count < parameter.size())
                && fitted.verdicts().averaged().stream()
                        .allMatch(own -> own.probabilities().length == parameter.entries()
                                && DoubleStream.concat(
                                                DoubleStream.of(own.probabilities()), DoubleStream.of(own.agreement()))
                                        .allMatch(share -> share >= 0 && share <= 1))
                && fitted.verdicts().pairs().stream()
                        .allMatch(tests -> tests.correlations().length == pairs && tests.errors().length == pairs);
    }

    private static boolean holds(LowerTriangle matrix, int size) {
        return matrix.size() == size
                && IntStream.range(0, size).mapToDouble(matrix::diagonal).allMatch(EstimateConsistency::isModerate)
                && IntStream.range(0, matrix.entries()).allMatch(k -> Math.abs(matrix.value(k)) < LARGEST);
    }

    private static boolean holds(Margins margins) {
        int size = margins.columns().size();
        return Set.copyOf(margins.columns()).size() == size
                && margins.means().length == size
                && margins.deviations().length == size
                && margins.levels().length == size
                && margins.rows() > 0
                && Arrays.stream(margins.means()).noneMatch(Double::isInfinite)
                && Arrays.stream(margins.deviations()).allMatch(deviation -> deviation == 0 || isModerate(deviation));
    }

    private static boolean isModerate(double positive) {
        return positive > 1 / LARGEST && positive < LARGEST;
    }
}
