package org.sparsistent.problem.internal.precision;

import java.util.Optional;

/** The change of W in one sweep at which a certificate is worth its cost. It falls after each one that fails. */
final class SweepGoal {
    /** The residual comes out near the last change, so at this share of the tolerance the first certificate holds. */
    private static final double AIM = 0.5;
    /** A residual far above the change is often a passing one, so it lowers the goal by no more than this. */
    private static final double MOST_TIGHTENING = 0.01;
    /** An indefinite matrix has no residual to go by, so the goal falls by a digit. */
    private static final double TIGHTENING_IF_INDEFINITE = 0.1;

    private final double first;
    private double level;

    SweepGoal(double tolerance) {
        first = AIM * tolerance;
        level = first;
    }

    double level() {
        return level;
    }

    /** False once a certificate has failed at the level of rounding, where more sweeps can tell nothing. */
    boolean isReachable() {
        return level > Sweeps.ROUNDING / 2;
    }

    /** Lowers the goal, after a certificate that was tried at this change and failed or found the matrix indefinite. */
    void tighten(double change, Optional<Certificate> failed) {
        double factor = failed.map(certificate -> Math.max(MOST_TIGHTENING, first / certificate.residual()))
                .orElse(TIGHTENING_IF_INDEFINITE);
        level = level > Sweeps.ROUNDING ? Math.max(Math.min(level, change) * factor, Sweeps.ROUNDING) : 0;
    }
}
