package org.sparsistent.problem.internal;

import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Standardisation;
import org.sparsistent.problem.Convergence;

/**
 * A fit with its certificate. {@link Approximation} describes the other components.
 *
 * @param objective the penalised objective, on the problem's scale
 * @param residual the largest violation of the optimality (KKT) conditions, computed from {@code parameter}
 * @param convergence what the residual shows
 */
public record Solution(
        LowerTriangle parameter,
        double logDeterminant,
        double objective,
        double residual,
        Convergence convergence,
        Optional<Standardisation> frame,
        Optional<SolverStatistics> statistics,
        Optional<LowerTriangle> root)
        implements Approximation {
    /** A fit whose parameter is its model. */
    public Solution(
            LowerTriangle parameter,
            double logDeterminant,
            double objective,
            double residual,
            Convergence convergence,
            Optional<Standardisation> frame,
            Optional<SolverStatistics> statistics) {
        this(parameter, logDeterminant, objective, residual, convergence, frame, statistics, Optional.empty());
    }

    /** The same edges, with the model Ω = LᵀL for this L. */
    public Solution withRoot(LowerTriangle own) {
        return new Solution(
                parameter, logDeterminant, objective, residual, convergence, frame, statistics, Optional.of(own));
    }

    /** A fit to the sample's own standardised variables, with no word of the work that it took. */
    public Solution(
            LowerTriangle parameter,
            double logDeterminant,
            double objective,
            double residual,
            Convergence convergence) {
        this(parameter, logDeterminant, objective, residual, convergence, Optional.empty(), Optional.empty());
    }

    @Override
    public boolean reachedGoal() {
        return convergence != Convergence.NOT_CONVERGED;
    }

    /** The same fit, of variables that were standardised by this frame. */
    public Solution in(Standardisation own) {
        return new Solution(parameter, logDeterminant, objective, residual, convergence, Optional.of(own), statistics);
    }

    /** The same fit with another certificate. */
    public Solution judged(double violation, Convergence verdict) {
        return new Solution(parameter, logDeterminant, objective, violation, verdict, frame, statistics);
    }

    /** The same fit, reached by this work. */
    public Solution after(SolverStatistics work) {
        return new Solution(parameter, logDeterminant, objective, residual, convergence, frame, Optional.of(work));
    }
}
