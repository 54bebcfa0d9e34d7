package org.sparsistent.problem.internal;

import java.util.Optional;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Standardisation;

/** A positive definite fit to standardised variables that can score a λ. Only a {@link Solution} is certified too. */
public sealed interface Approximation permits Solution, Approximation.Uncertified {
    /** The sparse matrix: Ψ, Γ, or for every Cholesky form L = D^−½ T. */
    LowerTriangle parameter();

    /** The value of log det of the precision matrix that it implies: Ψ, Γ⁻¹ or LᵀL. */
    double logDeterminant();

    /** Whether the solver went as far as it was asked to. */
    boolean reachedGoal();

    /** What the variables were standardised by, where EM has moved that. */
    Optional<Standardisation> frame();

    /** The work that it took, which an estimate that an earlier release stored does not tell. */
    Optional<SolverStatistics> statistics();

    /** The L of its model Ω = LᵀL, where the parameter holds only the edges, as in neighbourhood selection. */
    default Optional<LowerTriangle> root() {
        return Optional.empty();
    }

    /** A fit that ended before any certificate. */
    record Uncertified(
            LowerTriangle parameter,
            double logDeterminant,
            boolean reachedGoal,
            Optional<Standardisation> frame,
            Optional<SolverStatistics> statistics)
            implements Approximation {
        /** A fit to the sample's own standardised variables. */
        public Uncertified(
                LowerTriangle parameter, double logDeterminant, boolean reachedGoal, SolverStatistics statistics) {
            this(parameter, logDeterminant, reachedGoal, Optional.empty(), Optional.of(statistics));
        }
    }
}
