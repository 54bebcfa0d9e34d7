package org.sparsistent.problem.internal.covariance;

import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/** The objective at Σ and the violations of stationarity in all pairs, computed anew: the certificate. */
final class KktCheck {
    private final DiagonalBlock whole;
    private final WorkingSet workingSet;
    private final double logDeterminant;
    private final double objective;
    /** For each variable, the worst violation in its pairs. */
    private final double[] violations;

    /** Checks the block of all variables, and offers its zeros to the working set. */
    KktCheck(
            DiagonalBlock whole,
            Loss loss,
            StagePenalty weighting,
            boolean unitDiagonal,
            WorkingSet set,
            Execution execution) {
        this.whole = whole;
        workingSet = set;
        violations = new double[whole.size()];
        double value = loss.moveTo(whole.entries().values());
        if (!Double.isFinite(value)) {
            throw tooNearSingular();
        }
        logDeterminant = loss.logDeterminant();
        double[][] gradient = loss.wholeGradient();
        double penalty = 0;
        int first = 0;
        for (int i = 0; i < whole.size(); i++) {
            execution.checkCancelled();
            penalty += checkRow(i, first, gradient[i], weighting);
            note(whole.variables()[i], whole.variables()[i], unitDiagonal ? 0 : Math.abs(gradient[i][i]));
            while (first < whole.entries().count() && whole.entries().row(first) == i) {
                first++;
            }
        }
        objective = value + 2 * penalty;
    }

    static InvalidInputException tooNearSingular() {
        return new InvalidInputException(
                "The sample covariance is too near singular. Raise lambda, or set a shrinkage.");
    }

    /** Notes the violations left of the diagonal in a row whose entries start at {@code first}; returns its penalty. */
    private double checkRow(int row, int first, double[] gradient, StagePenalty weighting) {
        Entries entries = whole.entries();
        int i = whole.variables()[row];
        double penalty = 0;
        int k = first;
        for (int column = 0; column < row; column++) {
            int j = whole.variables()[column];
            double entry = entries.column(k) == column ? entries.value(k++) : 0;
            double slope = weighting.slope(i, j, entry);
            if (entry == 0) {
                workingSet.offer(i, j, Math.abs(gradient[column]), slope);
            } else {
                penalty += weighting.value(i, j, entry, slope);
            }
            note(i, j, Slopes.violation(entry, gradient[column], slope));
        }
        return penalty;
    }

    private void note(int i, int j, double violation) {
        if (violation != 0) {
            violations[i] = Math.max(violations[i], violation);
            violations[j] = Math.max(violations[j], violation);
        }
    }

    WorkingSet workingSet() {
        return workingSet;
    }

    /** The value of log det Σ. */
    double logDeterminant() {
        return logDeterminant;
    }

    double objective() {
        return objective;
    }

    double residual() {
        return residual(whole);
    }

    /** The worst violation in any pair of a block's variables. */
    double residual(DiagonalBlock block) {
        double worst = 0;
        for (int variable : block.variables()) {
            worst = Math.max(worst, violations[variable]);
        }
        return worst;
    }
}
