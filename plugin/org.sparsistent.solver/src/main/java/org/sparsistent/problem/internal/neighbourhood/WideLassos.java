package org.sparsistent.problem.internal.neighbourhood;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.FloatKernels;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * The lassos of a wide table, from its columns Z with R = ZᵀZ + εI, in memory that grows as the table does. A scan in
 * single precision finds each variable's largest gradients Zᵀ(z_j − Zβ), and its lasso is solved on that pool in double
 * precision. It is done once a scan finds no other gradient within rounding of λ.
 */
final class WideLassos {
    /** The columns of a tile, which with a few hundred rows stays in the second-level cache. */
    private static final int TILE = 1024;

    /** With a pool this large most lassos need two or three scans. It doubles with each scan after those. */
    private static final int POOL = 160;

    private static final int SCANS_BEFORE_DOUBLING = 3;

    /** Enough for the pool to take in any table. */
    private static final int MOST_SCANS = 24;

    /** A gradient below this share of λ seldom reaches it. */
    private static final double POOLED_SHARE = 0.5;

    private final double[][] columns;
    private final float[][][] tiles;
    private final double ridge;
    private final double lambda;
    private final double tolerance;
    private final Execution execution;

    /** A bound on the rounding error of a scanned gradient, whose two vectors are no longer than 1. */
    private final double rounding;

    WideLassos(Correlations.LowRank table, double lambda, double tolerance, Execution execution) {
        this.lambda = lambda;
        this.tolerance = tolerance;
        this.execution = execution;
        ridge = table.ridge();
        int size = table.rows()[0].length;
        int rows = table.rows().length;
        Heap.require(2.5 * size * rows, "The regressions of " + Text.count(size, "column"), "Include fewer columns");
        rounding = (rows + 2.0) * Math.ulp(1f);
        columns = new double[size][];
        tiles = new float[(size + TILE - 1) / TILE][rows][];
        execution.forEach(tiles.length, t -> {
            int[] own =
                    IntStream.range(t * TILE, Math.min(size, (t + 1) * TILE)).toArray();
            Arrays.stream(own).forEach(j -> columns[j] = table.column(j));
            Arrays.setAll(tiles[t], r -> FloatKernels.gather(table.rows()[r], own, Math.sqrt(1 - ridge)));
        });
    }

    /** Replaces the starts of some consecutive variables by their solutions. */
    void solve(Neighbourhood[] lassos, int first, int last) {
        int[] open = IntStream.range(first, last).toArray();
        for (int scan = 0; open.length > 0 && scan < MOST_SCANS; scan++) {
            int pool = (int) Math.min(columns.length, (long) POOL << Math.max(0, scan - SCANS_BEFORE_DOUBLING));
            LargestGradients[] found = scan(open, lassos, pool);
            int mostActive = IntStream.of(open)
                    .map(j -> lassos[j].predictors().length)
                    .max()
                    .orElseThrow();
            ActiveSetLasso lasso = new ActiveSetLasso(pool + mostActive, lambda, tolerance, execution);
            IntStream.Builder unfinished = IntStream.builder();
            for (int b = 0; b < open.length; b++) {
                execution.checkCancelled();
                Neighbourhood start = lassos[open[b]];
                if (scan == 0 || found[b].largest() + rounding > lambda) {
                    int[] predictors = IntStream.concat(IntStream.of(start.predictors()), found[b].variables())
                            .sorted()
                            .toArray();
                    lassos[open[b]] = solveOn(predictors, open[b], start, lasso);
                    if (lassos[open[b]].coefficients() != start.coefficients()
                            || found[b].largestLeftOut() + rounding > lambda && pool < columns.length) {
                        unfinished.add(open[b]);
                    }
                }
            }
            open = unfinished.build().toArray();
        }
        // No gradient exceeds 1, which is all that is known of a lasso that moved after its last scan.
        for (int j : open) {
            lassos[j] = new Neighbourhood(lassos[j].predictors(), lassos[j].coefficients(), lassos[j].objective(), 1);
        }
    }

    private LargestGradients[] scan(int[] variables, Neighbourhood[] lassos, int pool) {
        float[][] residuals = new float[variables.length][];
        LargestGradients[] found = new LargestGradients[variables.length];
        for (int b = 0; b < variables.length; b++) {
            residuals[b] = residual(variables[b], lassos[variables[b]]);
            found[b] = new LargestGradients(
                    pool,
                    (float) (POOLED_SHARE * Math.max(0, lambda - rounding)),
                    variables[b],
                    lassos[variables[b]].predictors());
        }
        float[] gradients = new float[TILE];
        for (int t = 0; t < tiles.length; t++) {
            execution.checkCancelled();
            int width = tiles[t][0].length;
            for (int b = 0; b < variables.length; b++) {
                Arrays.fill(gradients, 0);
                FloatKernels.addRows(gradients, residuals[b], tiles[t], tiles[t].length, 0, width);
                found[b].offer(gradients, width, t * TILE);
            }
        }
        return found;
    }

    private float[] residual(int variable, Neighbourhood lasso) {
        double[] residual = columns[variable].clone();
        for (int a = 0; a < lasso.predictors().length; a++) {
            Kernels.axpy(residual, -lasso.coefficients()[a], columns[lasso.predictors()[a]], 0, residual.length);
        }
        float[] rounded = new float[residual.length];
        for (int r = 0; r < rounded.length; r++) {
            rounded[r] = (float) residual[r];
        }
        return rounded;
    }

    /** Solves on some predictors, ascending, among which are those of the start. */
    private Neighbourhood solveOn(int[] predictors, int variable, Neighbourhood start, ActiveSetLasso lasso) {
        double[][] rows = new double[columns[variable].length][predictors.length];
        for (int a = 0; a < predictors.length; a++) {
            double[] column = columns[predictors[a]];
            for (int r = 0; r < column.length; r++) {
                rows[r][a] = column[r];
            }
        }
        return lasso.solve(
                        a -> {
                            double[] row = products(columns[predictors[a]], rows);
                            row[a] += ridge;
                            return row;
                        },
                        products(columns[variable], rows),
                        -1,
                        start.renumbered(k -> Arrays.binarySearch(predictors, k)))
                .renumbered(a -> predictors[a]);
    }

    private static double[] products(double[] column, double[][] rows) {
        double[] products = new double[rows[0].length];
        Kernels.addRows(products, column, rows, 0, rows.length, 0, products.length);
        return products;
    }
}
