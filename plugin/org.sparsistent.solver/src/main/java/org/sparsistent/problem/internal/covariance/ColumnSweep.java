package org.sparsistent.problem.internal.covariance;

import static org.sparsistent.matrix.internal.Kernels.gather;

import java.util.Arrays;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.problem.internal.ActiveSet;
import org.sparsistent.problem.internal.BlockLasso;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/**
 * One pass of block descent over the columns of Σ, in O(p³). For column j with off-diagonal part β, let A be the
 * inverse of Σ without j, V = ARA, z = (−Aβ, 1), γ = σ_jj − βᵀAβ, q = zᵀRz and y = ARz. Then Ω = A + zzᵀ/γ and M = ΩRΩ
 * = V + hzᵀ + zhᵀ with h = y/γ + qz/(2γ²), so the lower triangles of both follow a column's change by updates of rank
 * two and four.
 */
final class ColumnSweep {
    private final int size;
    private final double[][] sigma;
    private final double[][] weights;
    private final boolean unitDiagonal;
    private final double[][] omega;
    private final double[][] sandwich;
    private final double[] violations;
    private final BlockLasso lasso;
    private final Execution execution;

    /** A column's z, y, h, γ and q. */
    private record Column(double[] z, double[] y, double[] h, double gamma, double q) {}

    private ColumnSweep(Iterate start, Objective objective, Execution execution) {
        this.execution = execution;
        weights = objective.weights();
        unitDiagonal = objective.unitDiagonal();
        sigma = Iterate.copy(start.sigma());
        size = sigma.length;
        omega = new double[size][];
        sandwich = new double[size][];
        for (int i = 0; i < size; i++) {
            omega[i] = Arrays.copyOf(start.omega()[i], i + 1);
            sandwich[i] = omega[i].clone();
            Kernels.axpy(sandwich[i], -1, start.gradient()[i], 0, i + 1);
        }
        violations = new double[size];
        lasso = new BlockLasso(execution);
    }

    /** A new Σ after one pass, which leaves alone the columns whose violations are within {@code slack}. */
    static double[][] run(Iterate start, Objective objective, double slack, Execution execution) {
        ColumnSweep sweep = new ColumnSweep(start, objective, execution);
        for (int j = 0; j < sweep.size; j++) {
            execution.checkCancelled();
            sweep.improve(j, slack);
        }
        return sweep.sigma;
    }

    private void improve(int j, double slack) {
        Column old = column(j);
        double[] beta = sigma[j].clone();
        beta[j] = 0;
        double gamma = unitDiagonal ? old.gamma : old.q;
        double pull = (old.q / gamma - 1) / gamma;
        double worst = unitDiagonal ? 0 : Math.abs(omega[j][j] - sandwich[j][j]);
        for (int k = 0; k < size; k++) {
            violations[k] = k == j ? 0 : Slopes.violation(beta[k], -old.y[k] / gamma - pull * old.z[k], weights[j][k]);
            worst = Math.max(worst, violations[k]);
        }
        if (!(worst > slack && old.q > 0 && old.gamma > 0)) {
            return;
        }
        int[] active = ActiveSet.choose(beta, violations, 0, size);
        ColumnProblem problem = restrict(old, active, beta, weights[j]);
        problem.minimise(lasso, worst);
        double[] change = problem.coefficients().clone();
        for (int a = 0; a < active.length; a++) {
            sigma[j][active[a]] = change[a];
            sigma[active[a]][j] = change[a];
            change[a] -= beta[active[a]];
        }
        Column changed = changed(old, j, active, change, problem.gamma(), problem.q());
        if (!unitDiagonal) {
            double variance = changed.gamma;
            for (int k : active) {
                variance -= sigma[j][k] * changed.z[k];
            }
            sigma[j][j] = variance;
        }
        update(old, changed);
    }

    private Column column(int j) {
        double gamma = 1 / omega[j][j];
        double corner = sandwich[j][j];
        double[] z = new double[size];
        double[] y = new double[size];
        double[] h = new double[size];
        for (int k = 0; k < size; k++) {
            z[k] = gamma * (k < j ? omega[j][k] : omega[k][j]);
            double entry = k < j ? sandwich[j][k] : sandwich[k][j];
            h[k] = entry - corner / 2 * z[k];
            y[k] = gamma * (entry - corner * z[k]);
        }
        return new Column(z, y, h, gamma, gamma * gamma * corner);
    }

    private ColumnProblem restrict(Column column, int[] active, double[] beta, double[] weightRow) {
        int count = active.length;
        double[] z = gather(column.z, active);
        double[] h = gather(column.h, active);
        double[][] a = new double[count][count];
        double[][] v = new double[count][count];
        for (int s = 0; s < count; s++) {
            double[] omegaRow = omega[active[s]];
            double[] sandwichRow = sandwich[active[s]];
            double scaled = z[s] / column.gamma;
            for (int t = 0; t <= s; t++) {
                a[s][t] = omegaRow[active[t]] - scaled * z[t];
                v[s][t] = sandwichRow[active[t]] - h[s] * z[t] - z[s] * h[t];
            }
        }
        Kernels.mirrorLower(a, execution);
        Kernels.mirrorLower(v, execution);
        ColumnProblem.Start start =
                new ColumnProblem.Start(gather(beta, active), z, gather(column.y, active), column.gamma, column.q);
        return new ColumnProblem(a, v, gather(weightRow, active), start, unitDiagonal);
    }

    /** The column after β has moved by δ: z − Aδ and y − Vδ. */
    private Column changed(Column old, int j, int[] active, double[] change, double gamma, double q) {
        double alongZ = 0;
        double alongH = 0;
        for (int a = 0; a < active.length; a++) {
            alongZ += old.z[active[a]] * change[a];
            alongH += old.h[active[a]] * change[a];
        }
        double[] z = old.z.clone();
        double[] y = old.y.clone();
        subtractProducts(z, y, active, change);
        Kernels.axpy(z, alongZ / old.gamma, old.z, 0, size);
        Kernels.axpy(y, alongZ, old.h, 0, size);
        Kernels.axpy(y, alongH, old.z, 0, size);
        z[j] = 1;
        y[j] = 0;
        double[] h = new double[size];
        Kernels.axpy(h, 1 / gamma, y, 0, size);
        Kernels.axpy(h, q / (2 * gamma * gamma), z, 0, size);
        return new Column(z, y, h, gamma, q);
    }

    /** z −= Ωδ and y −= Mδ, from the lower triangles. */
    private void subtractProducts(double[] z, double[] y, int[] active, double[] change) {
        for (int a = 0; a < active.length; a++) {
            Kernels.axpy(z, -change[a], omega[active[a]], 0, active[a] + 1);
            Kernels.axpy(y, -change[a], sandwich[active[a]], 0, active[a] + 1);
        }
        int before = 0;
        for (int i = 0; i < size; i++) {
            double[] omegaRow = omega[i];
            double[] sandwichRow = sandwich[i];
            double zSum = 0;
            double ySum = 0;
            for (int a = 0; a < before; a++) {
                zSum += omegaRow[active[a]] * change[a];
                ySum += sandwichRow[active[a]] * change[a];
            }
            z[i] -= zSum;
            y[i] -= ySum;
            before += before < active.length && active[before] == i ? 1 : 0;
        }
    }

    private void update(Column old, Column changed) {
        double[][] vectors = {changed.z, changed.h, old.z, old.h};
        double[] factors = new double[vectors.length];
        for (int i = 0; i < size; i++) {
            addTwoRows(omega[i], changed.z[i] / changed.gamma, changed.z, -old.z[i] / old.gamma, old.z);
            factors[0] = changed.h[i];
            factors[1] = changed.z[i];
            factors[2] = -old.h[i];
            factors[3] = -old.z[i];
            Kernels.addRows(sandwich[i], factors, vectors, 0, vectors.length, 0, i + 1);
        }
    }

    private static void addTwoRows(double[] row, double a, double[] x, double b, double[] y) {
        for (int k = 0; k < row.length; k++) {
            row[k] += a * x[k] + b * y[k];
        }
    }
}
