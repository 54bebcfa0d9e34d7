package org.sparsistent.bench.kernels;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sparsistent.bench.CpuClock;
import org.sparsistent.bench.Data;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.table.RowSource;

/** Prints the CPU seconds from rows to the polychoric matrix, the first time and at the median, and the matrix. */
public final class PolychoricTiming {
    private static final int RUNS = 101;

    private PolychoricTiming() {}

    /** Takes a file of complete rows. */
    public static void main(String[] arguments) throws IOException {
        RowSource rows = Data.read(Path.of(arguments[0])).source();
        MomentOptions options = MomentOptions.withDefaults().withCorrelation(Correlation.AUTO);
        Execution oneThread = Execution.withDefaults().withThreads(1);
        double[] seconds = new double[RUNS];
        double[][] matrix = {};
        for (int run = 0; run < RUNS; run++) {
            double start = CpuClock.seconds();
            matrix = new Sample(rows, rows.columns(), options, Optional.empty(), System.err::println, oneThread)
                    .whole()
                    .correlations()
                    .view(oneThread);
            seconds[run] = CpuClock.seconds() - start;
        }
        double first = seconds[0];
        Arrays.sort(seconds);
        System.out.println(first + " " + seconds[RUNS / 2] + " "
                + Arrays.stream(matrix)
                        .flatMapToDouble(Arrays::stream)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ")));
    }
}
