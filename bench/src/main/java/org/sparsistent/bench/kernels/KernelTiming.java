package org.sparsistent.bench.kernels;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/** The solver's own dense kernels beside EJML's, at the size of the stocks. */
public final class KernelTiming {
    private static final int ROWS = 1257;
    private static final int COLUMNS = 452;
    private static final int RUNS = 21;

    private KernelTiming() {}

    /** Prints a row of a Markdown table per kernel. */
    public static void main(String[] arguments) {
        Execution execution = Execution.withDefaults().withThreads(1);
        DMatrixRMaj x = RandomMatrices_DDRM.rectangleGaussian(ROWS, COLUMNS, 0, 1, new Random(1));
        DMatrixRMaj s = CommonOps_DDRM.multTransA(x, x, null);
        double[][] rows = x.get2DData();
        compare(
                "sums of products",
                () -> Kernels.addGram(new double[COLUMNS][COLUMNS], 0, rows, ROWS, execution),
                () -> CommonOps_DDRM.multInner(x, null));
        compare(
                "Cholesky factor",
                () -> DenseCholesky.inPlace(s.get2DData(), execution),
                () -> DecompositionFactory_DDRM.chol(COLUMNS, true).decompose(s.copy()));
        compare(
                "inverse",
                () -> DenseCholesky.inPlace(s.get2DData(), execution)
                        .orElseThrow()
                        .inverse(execution),
                () -> CommonOps_DDRM.invertSPD(s, s.createLike()));
    }

    private static void compare(String name, Runnable ours, Runnable library) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f ms | %.1f ms |%n",
                name,
                medianMilliseconds(ours),
                medianMilliseconds(library));
    }

    private static double medianMilliseconds(Runnable work) {
        double[] times = new double[RUNS];
        for (int run = -RUNS; run < RUNS; run++) {
            long start = System.nanoTime();
            work.run();
            times[Math.max(run, 0)] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }
}
