package org.sparsistent.bench.kernels;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.sparsistent.bench.CpuClock;
import org.sparsistent.matrix.internal.DenseCholesky;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/** The solver's own dense kernels beside EJML's, from a small block up to the size of the stocks. */
public final class KernelTiming {
    private static final int[] SIZES = {8, 16, 32, 64, 452};
    private static final int ROWS_PER_COLUMN = 3;
    private static final int RUNS = 7;
    /** A run repeats a kernel for about this many operations, which takes some milliseconds. */
    private static final double OPERATIONS_PER_RUN = 2e7;

    private KernelTiming() {}

    /** Prints a row of a Markdown table per kernel and size, in microseconds. */
    public static void main(String[] arguments) {
        Execution execution = Execution.withDefaults().withThreads(1);
        for (int size : SIZES) {
            DMatrixRMaj x = RandomMatrices_DDRM.rectangleGaussian(ROWS_PER_COLUMN * size, size, 0, 1, new Random(1));
            DMatrixRMaj s = CommonOps_DDRM.multTransA(x, x, null);
            double[][] rows = x.get2DData();
            double[][] square = s.get2DData();
            double[][] work = new double[size][size];
            DMatrixRMaj result = s.createLike();
            Supplier<DenseCholesky> factor = () -> {
                Arrays.setAll(work, i -> square[i].clone());
                return DenseCholesky.inPlace(work, execution).orElseThrow();
            };
            compare(
                    "sums of products",
                    size,
                    () -> Kernels.addGram(work, 0, rows, rows.length, execution),
                    () -> CommonOps_DDRM.multInner(x, result));
            compare("Cholesky factor", size, factor::get, () -> DecompositionFactory_DDRM.chol(size, true)
                    .decompose(s.copy()));
            compare(
                    "inverse",
                    size,
                    () -> factor.get().invertInPlace(execution),
                    () -> CommonOps_DDRM.invertSPD(s, result));
        }
    }

    private static void compare(String name, int size, Runnable ours, Runnable library) {
        int repeats = (int) Math.ceil(OPERATIONS_PER_RUN / Math.pow(size, 3));
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %.1f | %.1f |%n",
                name,
                size,
                medianMicroseconds(ours, repeats),
                medianMicroseconds(library, repeats));
    }

    /** As many runs again come first, for the JIT. */
    private static double medianMicroseconds(Runnable work, int repeats) {
        double[] times = new double[RUNS];
        for (int run = -RUNS; run < RUNS; run++) {
            double start = CpuClock.seconds();
            for (int k = 0; k < repeats; k++) {
                work.run();
            }
            times[Math.max(run, 0)] = (CpuClock.seconds() - start) * 1e6 / repeats;
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }
}
