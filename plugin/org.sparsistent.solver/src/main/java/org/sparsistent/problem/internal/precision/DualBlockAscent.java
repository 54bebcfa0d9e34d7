package org.sparsistent.problem.internal.precision;

import java.util.Arrays;
import org.sparsistent.matrix.internal.SymmetricRows;
import org.sparsistent.problem.internal.ActiveSet;
import org.sparsistent.problem.internal.BlockLasso;
import org.sparsistent.run.Execution;

/**
 * The graphical lasso's block coordinate ascent on the dual: maximise log det W subject to w_jj = 1 and
 * |w_ij − r_ij| ≤ weight_ij. A step solves one variable's lasso, min ½βᵀWβ − r_jᵀβ + Σ weight_ij |β_i|, and sets its
 * row and column to Wβ. W stays positive definite from any positive definite start, feasible or not.
 */
final class DualBlockAscent {
    /** Each round can double a regression's predictors, so only rounding can use up this many. */
    private static final int MOST_ROUNDS = 30;
    /** The error allowed in a regression, as a share of its residual variance, which a larger one could use up. */
    private static final double ERROR_PER_VARIANCE = 0.02;
    /** Violations up to this many times that error wait for the next sweep, which spares a product with W. */
    private static final double DEFERRED_VIOLATION = 3;
    /** The share of its residual variance that a variable keeps in a step, so that no step makes W nearly singular. */
    private static final double KEPT_VARIANCE = 0.3;
    /** More is kept while a regression explains over all of the variance, as W is then far from feasible. */
    private static final double KEPT_VARIANCE_IF_INFEASIBLE = 0.7;
    /** A start nearer to a singular R than this costs more than its being infeasible. */
    static final double LEAST_SHARE = 1e-3;

    private final DualMatrix dual;
    private final LassoWeights weights;
    private final Execution execution;
    private final ActiveSet active;
    private final BlockLasso lasso;
    /** For each variable, its largest step, violation or change of a weight since the last sweep that visited it. */
    private final double[] changes;

    private Regressions regressions;

    /** An ascent that still needs its start. */
    DualBlockAscent(DualMatrix dual, LassoWeights weights, Execution execution) {
        this.dual = dual;
        this.weights = weights;
        this.execution = execution;
        active = new ActiveSet(dual.size());
        lasso = new BlockLasso(execution);
        changes = new double[dual.size()];
    }

    /** Starts at R + t(I − R), with the largest t that the penalised pairs allow. */
    void startCold() {
        double share = Math.max(dual.leastRatio(weights), LEAST_SHARE);
        dual.startAt(share);
        regressions = new Regressions(size(), share);
    }

    /** Takes the regressions from Ψ, for a W that was set to go with it. */
    void standAt(SymmetricRows precision) {
        regressions = new Regressions(precision);
    }

    int size() {
        return dual.size();
    }

    DualMatrix dual() {
        return dual;
    }

    LassoWeights weights() {
        return weights;
    }

    /** The current estimate of Ψ, positive definite near convergence. */
    SymmetricRows precision() {
        return regressions.precision(dual);
    }

    /** The harmonic mean of the residual variances: the scale on which an error in W matters to Ψ. */
    double typicalVariance() {
        double sum = 0;
        for (int j = 0; j < size(); j++) {
            sum += 1 / regressions.variance(j);
        }
        return size() / sum;
    }

    /** The largest step, violation or change of a weight that no later sweep has answered. */
    double change() {
        double largest = 0;
        for (double value : changes) {
            largest = Math.max(largest, value);
        }
        return largest;
    }

    /** The variables, ascending, whose own {@link #change} is not below a level. */
    int[] changingBy(double level) {
        int[] variables = new int[changes.length];
        int count = 0;
        for (int j = 0; j < changes.length; j++) {
            if (!(changes[j] < level)) {
                variables[count++] = j;
            }
        }
        return Arrays.copyOf(variables, count);
    }

    /**
     * Updates some variables.
     *
     * @param accuracy the error allowed in a regression
     * @param overRelaxation the share of a step by which to go beyond it
     * @param reweighting whether the weights follow each regression as it is solved
     */
    void sweep(int[] variables, double accuracy, double overRelaxation, boolean reweighting) {
        for (int j : variables) {
            changes[j] = 0;
        }
        for (int j : variables) {
            execution.checkCancelled();
            regress(j, accuracy, reweighting);
            dual.catchUp(j);
            update(j, overRelaxation);
            dual.mirror(j);
        }
        dual.flush();
        for (int j = 0; j < size(); j++) {
            noteChange(j, dual.takeLargestStep(j));
        }
    }

    /**
     * Moves the weights of some variables' pairs towards a bounded penalty's slopes at the current Ψ.
     *
     * @param emphasis how many times its size the change of a weight counts
     */
    void reweight(int[] variables, StepSizeRule rule, double emphasis) {
        boolean[] done = new boolean[size()];
        for (int j : variables) {
            execution.checkCancelled();
            reweight(j, done, rule, emphasis);
            done[j] = true;
        }
    }

    /** The farthest that a weight is from the slope at its entry. */
    double largestGap() {
        double[] largest = {0};
        StepSizeRule looking = (i, j, gap) -> {
            largest[0] = Math.max(largest[0], Math.abs(gap));
            return 0;
        };
        reweight(changingBy(0), looking, 1);
        return largest[0];
    }

    /** An entry is the mean of two values, so it can leave its usual weight only if one of them does. */
    private void reweight(int j, boolean[] done, StepSizeRule rule, double emphasis) {
        int[] partners = weights.partners(j);
        for (int i : partners) {
            if (!done[i]) {
                moveWeight(j, i, rule, emphasis);
            }
        }
        int[] predictors = regressions.predictors(j);
        for (int k = 0, next = 0; k < predictors.length; k++) {
            while (next < partners.length && partners[next] < predictors[k]) {
                next++;
            }
            boolean partner = next < partners.length && partners[next] == predictors[k];
            if (!partner && !weights.isUsual(j, predictors[k], 2 * regressions.half(j, k))) {
                moveWeight(j, predictors[k], rule, emphasis);
            }
        }
    }

    private void moveWeight(int i, int j, StepSizeRule rule, double emphasis) {
        double step = emphasis * weights.move(i, j, regressions.entry(i, j), rule);
        noteChange(i, step);
        noteChange(j, step);
    }

    private void noteChange(int j, double size) {
        changes[j] = Math.max(changes[j], size);
    }

    /** Finds β and Wβ for variable j. */
    private void regress(int j, double accuracy, boolean reweighting) {
        regressions.load(j, active);
        double[] slopes = weights.row(j);
        double tolerance = Math.min(accuracy, ERROR_PER_VARIANCE * regressions.variance(j));
        double violation = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && violation > DEFERRED_VIOLATION * tolerance; round++) {
            for (int a = 0; a < active.count(); a++) {
                dual.catchUp(active.variables()[a]);
            }
            double[] targets = dual.correlations(j, active);
            lasso.solve(dual, targets, slopes, active.variables(), active.coefficients(), active.count(), tolerance);
            if (reweighting) {
                reweightAtRegression(j);
                slopes = weights.row(j);
            }
            violation = dual.fit(j, active, slopes);
        }
        noteChange(j, violation);
    }

    /** Takes the slopes at the column of Ψ that the regression at hand stands for. */
    private void reweightAtRegression(int j) {
        double diagonal = 1 / Math.max(1 - lasso.quadraticForm(), KEPT_VARIANCE * regressions.variance(j));
        for (int a = 0; a < active.count(); a++) {
            noteChange(
                    j, weights.move(j, active.variables()[a], active.coefficients()[a] * diagonal, StepSizeRule.FULL));
        }
    }

    /**
     * Sets row j. Its Schur complement w_jj − βᵀWβ is the residual variance c; where W is not yet feasible and c would
     * collapse, w_jj is raised above 1 for now. Over-relaxing a step d by γ keeps half of c(1 − γ²) provided that
     * 4γ βᵀd ≤ c(1 − γ).
     */
    private void update(int j, double overRelaxation) {
        double explained = dual.explained(active);
        double least = regressions.variance(j) * (explained < 1 ? KEPT_VARIANCE : KEPT_VARIANCE_IF_INFEASIBLE);
        double variance = Math.max(1 - explained, least);
        double diagonal = 1 - explained >= least ? 1 : explained + least;
        double drift = explained - dual.dot(j, active.variables(), active.coefficients(), active.count());
        boolean safe =
                diagonal == 1 && dual.diagonal(j) == 1 && 4 * overRelaxation * drift <= variance * (1 - overRelaxation);
        dual.move(j, diagonal, safe ? overRelaxation : 0);
        noteChange(j, diagonal - 1);
        regressions.store(j, active, variance);
    }
}
