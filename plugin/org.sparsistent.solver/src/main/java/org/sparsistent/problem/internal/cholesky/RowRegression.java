package org.sparsistent.problem.internal.cholesky;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.internal.ActiveSet;
import org.sparsistent.problem.internal.BlockLasso;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Reweighting;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/**
 * One row of the factor, as the regression of its variable on the earlier ones, with coefficients β = −t and residual
 * variance q(β). Every form is a lasso in β whose weights are multiplied by a scalar κ, and the two are minimised in
 * turn: κ = 1 for LS, κ = q for ML, and for NL κ = 1 / l_ii solves κ² = κ Σ w|β| + q.
 */
final class RowRegression implements Reweighting.WeightedLasso {
    /** Each lasso step cuts the residual by this factor. */
    private static final double FORCING = 0.1;

    private static final int MOST_IDLE_STEPS = 20;

    private final double[][] correlations;
    private final int row;
    private final int first;
    private final CholeskyForm form;
    private final int maxIterations;
    private final Slopes slopes;
    private final BlockLasso lasso;
    private final Execution execution;
    private final double[] beta;
    private final double[] weights;
    /** The covariance of each predictor with the regression's residual: r − Rβ. */
    private final double[] covariances;

    private final double[] violations;
    private int[] active;
    private double variance;
    private double kappa;
    private SparseRow warmStart;

    /** The non-zero coefficients of a row. */
    record SparseRow(int[] columns, double[] values) {
        static final SparseRow EMPTY = new SparseRow(new int[0], new double[0]);
    }

    RowRegression(
            Problem problem,
            double[][] correlations,
            int row,
            SparseRow start,
            Slopes slopes,
            BlockLasso lasso,
            Execution execution) {
        this.correlations = correlations;
        this.row = row;
        this.slopes = slopes;
        this.lasso = lasso;
        this.execution = execution;
        first = problem.firstPredictors()[row];
        form = problem.options().form();
        maxIterations = problem.options().maxIterations();
        beta = new double[row];
        weights = new double[row];
        covariances = new double[row];
        violations = new double[row];
        for (int j = first; j < row; j++) {
            weights[j] = slopes.start(row, j);
        }
        active = start.columns;
        for (int a = 0; a < active.length; a++) {
            beta[active[a]] = start.values[a];
        }
        refresh();
    }

    @Override
    public boolean minimise(double tolerance) {
        return descend(tolerance, false);
    }

    @Override
    public void minimiseWhileReweighting(double tolerance) {
        descend(tolerance, true);
    }

    private boolean descend(double tolerance, boolean reweighting) {
        double[] scaledWeights = new double[row];
        double leastResidual = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int step = 0; ; step++) {
            execution.checkCancelled();
            double moved = reweighting ? reweight() : 0;
            double residual = residual();
            double before = kappa;
            if (residual <= tolerance || step == maxIterations || idle == MOST_IDLE_STEPS || Double.isNaN(residual)) {
                return residual <= tolerance;
            }
            active = ActiveSet.choose(beta, violations, first, row);
            double[] coefficients = new double[active.length];
            double worst = 0;
            for (int a = 0; a < active.length; a++) {
                worst = Math.max(worst, violations[active[a]]);
                coefficients[a] = beta[active[a]];
                scaledWeights[active[a]] = kappa * weights[active[a]];
            }
            double goal = kappa * FORCING * worst;
            lasso.solve(correlations, correlations[row], scaledWeights, active, coefficients, active.length, goal);
            for (int a = 0; a < active.length; a++) {
                beta[active[a]] = coefficients[a];
            }
            refresh();
            boolean changing = Math.max(moved, Math.abs(kappa / before - 1)) > FORCING * tolerance;
            idle = changing || residual < leastResidual ? 0 : idle + 1;
            leastResidual = Math.min(leastResidual, residual);
        }
    }

    /** Recomputes r − Rβ, q and κ from β. */
    private void refresh() {
        double[] negated = new double[active.length];
        double[][] rows = new double[active.length][];
        int count = 0;
        for (int j : active) {
            if (beta[j] != 0) {
                negated[count] = -beta[j];
                rows[count++] = correlations[j];
            }
        }
        System.arraycopy(correlations[row], first, covariances, first, row - first);
        Kernels.addRows(covariances, negated, rows, 0, count, first, row);
        variance = 1;
        for (int j : active) {
            variance -= beta[j] * (correlations[row][j] + covariances[j]);
        }
        kappa = switch (form) {
            case LS -> 1;
            case ML -> variance;
            case NL -> {
                double penalty = weightedSize();
                yield (penalty + Math.sqrt(penalty * penalty + 4 * Math.max(variance, 0))) / 2;
            }
        };
    }

    private double weightedSize() {
        double sum = 0;
        for (int j : active) {
            sum += beta[j] == 0 ? 0 : weights[j] * Math.abs(beta[j]);
        }
        return sum;
    }

    @Override
    public void keepAsWarmStart() {
        warmStart = coefficients(1);
    }

    @Override
    public double reweight() {
        double largest = 0;
        for (int j = first; j < row; j++) {
            double weight = slopes.at(row, j, size(j));
            largest = weight == weights[j] ? largest : Math.max(largest, Math.abs(weight - weights[j]));
            weights[j] = weight;
        }
        return largest;
    }

    /** The size of the penalised entry: of L for NL, else of T. */
    private double size(int j) {
        return Math.abs(form == CholeskyForm.NL ? beta[j] / kappa : beta[j]);
    }

    /** The largest violation of stationarity under the current weights. */
    double residual() {
        double largest = 0;
        double explained = 0;
        for (int j = first; j < row; j++) {
            violations[j] = Slopes.violation(beta[j], -covariances[j] / kappa, weights[j]);
            largest = Math.max(largest, violations[j]);
            explained += beta[j] * correlations[row][j];
        }
        return form == CholeskyForm.NL ? Math.max(largest, Math.abs((1 - explained) / kappa - kappa)) : largest;
    }

    SparseRow warmStart() {
        return warmStart;
    }

    /** The diagonal entry of L; not finite where the earlier variables explain this one wholly. */
    double diagonal() {
        return 1 / (form == CholeskyForm.NL ? kappa : Math.sqrt(variance));
    }

    /** The non-zero coefficients times a factor. */
    SparseRow coefficients(double factor) {
        int[] columns = Arrays.stream(active).filter(j -> beta[j] != 0).toArray();
        return new SparseRow(
                columns,
                Arrays.stream(columns).mapToDouble(j -> factor * beta[j]).toArray());
    }

    /** The row's share of the objective, given its variable's standard deviation on the problem's scale. */
    double objective(double deviation) {
        double penalty = 0;
        for (int j : active) {
            penalty += slopes.value(row, j, size(j), weights[j]);
        }
        double loss =
                switch (form) {
                    case LS -> variance * deviation * deviation;
                    case ML -> 1 + Math.log(variance) + 2 * Math.log(deviation);
                    case NL -> variance / (kappa * kappa) + 2 * Math.log(kappa);
                };
        return loss + 2 * penalty;
    }
}
