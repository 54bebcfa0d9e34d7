package org.sparsistent.confirmation.internal;

import java.util.BitSet;
import java.util.OptionalDouble;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.problem.internal.neighbourhood.NeighbourhoodSelection;
import org.sparsistent.run.Execution;

/**
 * The edges that hold given some hidden factors. A fit with the factors left in spends its edges on them and lacks many
 * true ones, and a false edge can pass a test in the place of a true one that is absent. So the candidates are not the
 * fit's, but those that neighbourhood selection finds in what the factors leave.
 */
public final class GivenFactors {
    private static final double LASSO_TOLERANCE = 1e-3;

    private final LowerTriangle candidates;
    private final BitSet confirmed;
    private final EffectiveSampleSize worth;
    private final boolean doubtful;

    /** Takes a fitter of what the factors leave, and the evidence on that. */
    public GivenFactors(PathFitter remainder, TestMoments evidence, double rate, Execution execution) {
        ProblemOptions options = ProblemOptions.withDefaults(Target.PRECISION)
                .withPairWeights(remainder.options().pairWeights())
                .withTolerance(LASSO_TOLERANCE);
        candidates = NeighbourhoodSelection.fit(evidence.moments(), options, OptionalDouble.empty(), execution)
                .solution()
                .parameter();
        Confirmation confirmation = new Confirmation(remainder, candidates, evidence, rate, execution);
        confirmed = confirmation.confirmedOf(candidates);
        worth = confirmation.effectiveSampleSize();
        doubtful = FactorBiasCorrection.isDoubtful(remainder.factors());
    }

    /** Whether the columns are too few for each factor for the rate to hold. */
    boolean isDoubtful() {
        return doubtful;
    }

    /** The number of edges that hold. */
    int count() {
        return confirmed.cardinality();
    }

    /** What the rows were worth to their tests. */
    public EffectiveSampleSize effectiveSampleSize() {
        return worth;
    }

    /** The entries of a precision matrix that hold, with the same sign. */
    public BitSet among(LowerTriangle precision) {
        BitSet held = new BitSet();
        for (int i = 0; i < precision.size(); i++) {
            for (int k = precision.rowStart(i); k < precision.rowEnd(i); k++) {
                int edge = candidates.find(i, precision.column(k));
                held.set(k, edge >= 0 && confirmed.get(edge) && candidates.value(edge) > 0 == precision.value(k) > 0);
            }
        }
        return held;
    }
}
