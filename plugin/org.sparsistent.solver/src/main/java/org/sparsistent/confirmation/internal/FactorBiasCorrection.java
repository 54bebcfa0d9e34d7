package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.GaussianModels;
import org.sparsistent.matrix.internal.Whitening;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.checks.ZeroSums;
import org.sparsistent.moments.internal.factors.Factors;
import org.sparsistent.moments.internal.factors.Projection;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/**
 * Estimated factors take with them the part of the true remainder that lies along their loadings B. That moves every
 * correlation by about K/p, which with many rows a test would confirm. So the tests see the remainder's expected
 * covariance given the U that is left, under a sparse working model with the precision matrix Θ:
 *
 * <pre>AUAᵀ + Bᵀ(BΘBᵀ)⁻¹B, with A = I − Bᵀ(BΘBᵀ)⁻¹BΘ.</pre>
 *
 * <p>A sum that is the same in every row has lost a known direction in the same way, which is one more row of B.
 *
 * <p>As in the EM algorithm, the model and that matrix are found in turns. The model's penalty is SCAD, since a
 * shrunken model would put too little back. Its λ falls from above the shift, which would else enter it as edges.
 */
public final class FactorBiasCorrection {
    /** The first λ, in units of K/p, and its fall in a turn. The shift that is left falls faster. */
    private static final double FIRST_LAMBDA = 3;

    private static final double FALL = 0.7;
    /** The most turns with one kind of model. In simulations further ones changed nothing. */
    private static final int MOST_TURNS = 8;
    /** In standard errors. With a smaller shift a diagonal model corrects enough, which spares wide tables the fits. */
    private static final double NEGLIGIBLE_SHIFT = 0.1;
    /** A working model need not be more exact than this share of its λ. */
    private static final double TOLERANCE_PER_LAMBDA = 0.01;

    /** With no more variables for each factor, simulations confirmed up to a third false edges. */
    private static final int FEW_PER_FACTOR = 10;

    private final Moments remainder;
    private final Correlations whole;
    private final Execution execution;
    private final double[][] loadings;
    private Projection expected;

    private FactorBiasCorrection(Factors factors, ZeroSums sums, Execution execution) {
        remainder = factors.remainder();
        whole = factors.whole().correlations();
        loadings = Stream.of(factors.loadings(), sums.directions(factors.whole().margins()))
                .flatMap(Stream::of)
                .toArray(double[][]::new);
        this.execution = execution;
        expected = new Projection(
                remainder.correlations(), CommonPart.remainingDeviations(factors.loadings(), whole.size()));
    }

    /** The moments of what factors leave, with that expectation for their correlations. */
    public static Moments of(Factors factors, ZeroSums sums, ProblemOptions options, Execution execution) {
        return new FactorBiasCorrection(factors, sums, execution).solve(options);
    }

    /** Whether the shift exceeds a standard error, and the variables are too few to tell it from their edges. */
    static boolean isDoubtful(Factors factors) {
        int size = factors.remainder().correlations().size();
        return size <= FEW_PER_FACTOR * factors.count()
                && factors.count() * Math.sqrt(factors.remainder().effectiveRows()) >= size;
    }

    /** A warning if so. */
    public static Optional<String> doubt(Factors factors) {
        int size = factors.remainder().correlations().size();
        return !isDoubtful(factors)
                ? Optional.empty()
                : Optional.of("With " + Text.count(size, "variable") + " and " + Text.count(factors.count(), "factor")
                        + " the components also take some of the direct links, so more of the confirmed edges may be "
                        + "false than the rate allows. Take out fewer factors, or include more columns.");
    }

    private Moments solve(ProblemOptions options) {
        Target target = options.target();
        int size = loadings[0].length;
        LowerTriangle.Builder identity = new LowerTriangle.Builder(size);
        IntStream.range(0, size).forEach(i -> identity.endRow(1));
        settle(() -> GaussianModels.ofPrecision(identity.build(), 0));
        double shift = (double) loadings.length / size;
        // The sparse model takes a p × p array, which neighbourhood selection does without. K/p is small in a wide
        // table.
        boolean affordable = !options.isNeighbourhoodSelection() || !whole.isWide();
        if (affordable && shift * Math.sqrt(remainder.effectiveRows()) >= NEGLIGIBLE_SHIFT) {
            // The largest correlation that chance gives a variable with the others.
            double last = Math.sqrt(2 * Math.log(size) / remainder.effectiveRows());
            for (double lambda = Math.min(1, FIRST_LAMBDA * shift); lambda > last; lambda *= FALL) {
                expect(workingModel(target, lambda));
            }
            settle(() -> workingModel(target, last));
        }
        return remainder.with(expected.correlations());
    }

    /** Takes turns until the standard deviations move by a negligible part of their standard error. */
    private void settle(Supplier<GaussianModel> working) {
        double negligible = NEGLIGIBLE_SHIFT / Math.sqrt(2 * remainder.effectiveRows());
        for (int turn = 0; turn < MOST_TURNS; turn++) {
            double[] before = expected.deviations();
            expect(working.get());
            if (IntStream.range(0, before.length)
                    .allMatch(i -> Math.abs(expected.deviations()[i] / before[i] - 1) < negligible)) {
                return;
            }
        }
    }

    private GaussianModel workingModel(Target target, double lambda) {
        PathFitter fitter =
                new PathFitter(remainder.with(expected.correlations()), ProblemOptions.withDefaults(target), execution);
        return fitter.model(fitter.nextApproximate(lambda, TOLERANCE_PER_LAMBDA * lambda, execution));
    }

    /** Takes a model of the last expectation's correlations. An indefinite U can leave the next without a variance. */
    private void expect(GaussianModel working) {
        Whitening whitening = new Whitening(loadings, working.scaled(expected.deviations()), 0, execution);
        double[][] unit = whitening.apply(loadings);
        Projection next = Projection.of(whole, unit, whitening.images(), unit, execution);
        if (Arrays.stream(next.deviations()).allMatch(deviation -> deviation > 0)) {
            expected = next;
        }
    }
}
