package org.sparsistent.problem.internal.cholesky;

import java.util.Arrays;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.internal.ActiveSet;
import org.sparsistent.problem.internal.BlockLasso;
import org.sparsistent.problem.internal.LocalLinearApproximation;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.problem.internal.SolverStatistics;
import org.sparsistent.run.Execution;

/**
 * One row of the factor, as the regression of its variable on the earlier ones, with coefficients β = −t and residual
 * variance q(β). Every form is a lasso in β whose weights are multiplied by a scalar κ, and the two are minimised in
 * turn: κ = 1 for LS, κ = q for ML, and for NL κ = 1 / l_ii solves κ² = κ Σ w|β| + q.
 */
final class RowRegression implements LocalLinearApproximation.WeightedLasso {
    /** Each lasso step cuts the residual by this factor; more is wasted, as κ and the active set then change. */
    private static final double FORCING = 0.1;
    /** Steps in a row that lower no residual and move no weight. One is chance; so many are rounding. */
    private static final int MOST_IDLE_STEPS = 20;

    private final double[][] correlations;
    private final int row;
    private final int first;
    private final CholeskyForm form;
    private final int maxIterations;
    private final Slopes slopes;
    private final BlockLasso lasso;
    private final Execution execution;
    private final ActiveSet active;
    /** The active set's coefficients by variable. */
    private final double[] beta;

    private final double[] weights;
    /** The covariance of each predictor with the regression's residual: r − Rβ. */
    private final double[] covariances;

    private final double[] violations;
    private double variance;
    private double kappa;
    private SparseRow warmStart;
    private int steps;
    private int reweightings;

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
        active = new ActiveSet(row);
        active.set(start.columns, start.values);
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

    /** Goes on from coefficients that were stationary nearby. Under NL their weights and κ must first agree again. */
    void resume(double tolerance) {
        for (int step = 0; step < MOST_IDLE_STEPS && reweight() > FORCING * tolerance; step++) {
            refresh();
        }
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
            double worst = 0;
            for (int a = 0; a < active.count(); a++) {
                worst = Math.max(worst, violations[active.variables()[a]]);
            }
            worst = Math.max(worst, active.admit(violations, first, row));
            int[] variables = active.variables();
            for (int a = 0; a < active.count(); a++) {
                scaledWeights[variables[a]] = kappa * weights[variables[a]];
            }
            double goal = kappa * FORCING * worst;
            lasso.solve(
                    BlockLasso.Gram.of(correlations),
                    correlations[row],
                    scaledWeights,
                    variables,
                    active.coefficients(),
                    active.count(),
                    goal);
            refresh();
            steps++;
            boolean changing = Math.max(moved, Math.abs(kappa / before - 1)) > FORCING * tolerance;
            idle = changing || residual < leastResidual ? 0 : idle + 1;
            leastResidual = Math.min(leastResidual, residual);
        }
    }

    /** Recomputes β by variable, r − Rβ, q and κ from the active set. */
    private void refresh() {
        for (int a = 0; a < active.count(); a++) {
            beta[active.variables()[a]] = active.coefficients()[a];
        }
        active.multiply(correlations, covariances, first, row);
        for (int j = first; j < row; j++) {
            covariances[j] = correlations[row][j] - covariances[j];
        }
        variance = 1 - active.dot(correlations[row]) - active.dot(covariances);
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
        for (int a = 0; a < active.count(); a++) {
            sum += weights[active.variables()[a]] * Math.abs(active.coefficients()[a]);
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
        reweightings += largest > 0 ? 1 : 0;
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

    SolverStatistics statistics() {
        return SolverStatistics.of(steps, reweightings);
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
        int[] columns = Arrays.copyOf(active.variables(), active.count());
        return new SparseRow(
                columns,
                Arrays.stream(columns).mapToDouble(j -> factor * beta[j]).toArray());
    }

    /** The row's share of the objective, given its variable's standard deviation on the problem's scale. */
    double objective(double deviation) {
        double penalty = 0;
        for (int a = 0; a < active.count(); a++) {
            int j = active.variables()[a];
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
