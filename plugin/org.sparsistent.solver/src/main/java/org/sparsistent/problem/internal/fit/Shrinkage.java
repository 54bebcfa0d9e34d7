package org.sparsistent.problem.internal.fit;

import java.util.stream.DoubleStream;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Decides by how much R must move towards the identity for a problem to have a minimum, and says why. */
final class Shrinkage {
    /** An eigenvalue of R above this never leads to automatic shrinkage. */
    private static final double SAFE = 1e-3;
    /** With many rows, an eigenvalue down to this is real, and a fit can still be certified in double precision. */
    private static final double SOLVABLE = 3e-5;
    /** An eigenvalue within this of zero is zero. */
    private static final double ROUNDING = 1e-9;
    /** With few rows the small eigenvalues are noise: fits converge in dozens of sweeps at this, and not at 0.01. */
    private static final double FLOOR_FOR_FEW_ROWS = 0.1;
    /** With many rows only duplicates make R singular, and the other correlations should hardly move. */
    private static final double FLOOR_FOR_MANY_ROWS = 0.01;
    /** The most that still leaves the data their say. */
    private static final double MOST_FOR_RESCUE = 0.3;

    /** Shrinkages are whole hundredths, which a user can read in a warning and set again. */
    private static final int STEPS = 100;

    private final Spectrum band;
    private final Spectrum mustBeDefinite;
    private final boolean toleratesSingular;
    private final boolean afterFactors;

    Shrinkage(ProblemOptions options, boolean afterFactors, Spectrum band, Spectrum freePairs) {
        this.band = band;
        this.afterFactors = afterFactors;

        toleratesSingular =
                !options.penalty().isBounded() && TargetType.of(options).toleratesSingular();
        mustBeDefinite = toleratesSingular ? freePairs : band;
    }

    /** The least shrinkage that leaves the problem well posed, in hundredths; 0 where none is needed. */
    double automatic(boolean unpenalised) {
        Spectrum needed = unpenalised ? band : mustBeDefinite;
        boolean wellPosed = needed.exceeds(unpenalised ? ROUNDING : needed.hasFewRows() ? SAFE : SOLVABLE);
        if (band.exceeds(-ROUNDING)) {
            if (!wellPosed && unpenalised) {
                throw new InvalidInputException("At lambda 0 no estimate exists, because the sample covariance is "
                        + "singular: " + cause() + ". Use a lambda above 0, or set a shrinkage.");
            }
            return wellPosed ? 0 : floor(needed);
        }
        double floor = floor(needed);
        int tooLittle = 0;
        int enough = STEPS;
        while (enough - tooLittle > 1) {
            int middle = (tooLittle + enough) / 2;
            if (band.exceeds(floor, (double) middle / STEPS)) {
                enough = middle;
            } else {
                tooLittle = middle;
            }
        }
        if (enough == STEPS) {
            throw new InvalidInputException("The matrix is too far from positive definite to repair: its correlations "
                    + "contradict each other or lie outside -1 to 1. Check how it was computed.");
        }
        return (double) enough / STEPS;
    }

    private static double floor(Spectrum needed) {
        return needed.hasFewRows() ? FLOOR_FOR_FEW_ROWS : FLOOR_FOR_MANY_ROWS;
    }

    /** Whether a fit may be given more shrinkage: not where the user has set one, or asked for no penalty. */
    static boolean isOursToRaise(ProblemOptions options, double lambda) {
        return lambda > 0 && options.shrinkage().isEmpty();
    }

    /** The shrinkages with which to try again after one that failed, ascending. */
    double[] beyond(double failed) {
        return DoubleStream.of(FLOOR_FOR_MANY_ROWS, FLOOR_FOR_FEW_ROWS, MOST_FOR_RESCUE)
                .filter(more -> more > failed && more >= floor(band))
                .toArray();
    }

    /** Whether the problem has a minimum with this shrinkage. */
    boolean suffices(double shrinkage, boolean unpenalised) {
        return (unpenalised ? band : mustBeDefinite).exceeds(ROUNDING, shrinkage) && band.exceeds(-ROUNDING, shrinkage);
    }

    /** Whether a fit that did not converge may be tried again with more shrinkage, given its least positive weight. */
    boolean mayRise(double leastWeight) {
        return !isHeldByPenalty(leastWeight) && isNearSingular();
    }

    /** A lasso keeps a fit about as far from a singular R as its least weight, unless EM moves R after the fit. */
    private boolean isHeldByPenalty(double leastWeight) {
        return leastWeight > SAFE && !band.isIncomplete() && mustBeDefinite.exceeds(SAFE) && band.exceeds(-ROUNDING);
    }

    /** The same for a fit that was refused: even a penalty that needs no shrinkage can be too weak for rounding. */
    boolean isNearSingular() {
        return !band.exceeds(SAFE);
    }

    /** What is wrong with the sample covariance, as the end of a sentence that it is the subject of. */
    String fault() {
        if (!band.exceeds(-ROUNDING)) {
            return "is not positive semidefinite, as pairwise deletion, rank or polychoric correlations "
                    + "or rounding can leave it";
        }
        return "is singular or nearly so (" + cause() + "), which leaves "
                + (toleratesSingular && !mustBeDefinite.exceeds(SAFE)
                        ? "the pairs of weight 0"
                        : "this objective and penalty")
                + " without a usable minimum";
    }

    private String cause() {
        if (afterFactors) {
            return "taking out factors always leaves it so";
        }
        if (band.isIncomplete()) {
            return "too few rows have every cell, or some columns are combinations of others";
        }
        return band.hasFewRows()
                ? "there are too few rows for so many columns"
                : "some columns are duplicates or combinations of others";
    }

    /** The warning for a fit with this shrinkage. */
    String warning(double shrinkage, boolean byHand) {
        String done = "Correlations were shrunk towards 0 by a shrinkage of " + Text.number(shrinkage);
        return byHand
                ? done + ", as set."
                : done + ", because the sample covariance " + fault() + ". Set the shrinkage to choose another.";
    }
}
