package org.sparsistent.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Locale;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.Stability;
import org.sparsistent.resampling.StabilityOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.table.RowSource;

/** Times the bootstrap in a warm JVM, from the rows to all its tables. */
public final class BootstrapTiming {
    private BootstrapTiming() {}

    /** Takes FILE CORRELATION, and prints the CPU seconds of 1,000 draws with bootnet's settings on one thread. */
    public static void main(String[] arguments) throws IOException {
        RowSource rows = Data.read(Path.of(arguments[0])).source();
        Execution execution = Execution.withDefaults().withThreads(1);
        Estimate estimate = Estimator.of(
                        ProblemOptions.withDefaults(Target.PRECISION).withPenalty(Penalty.LASSO))
                .with(SelectionOptions.withDefaults()
                        .withRule(SelectionRule.EBIC)
                        .withGridSize(100)
                        .withGridRatio(0.01))
                .with(MomentOptions.withDefaults()
                        .withCorrelation(Correlation.valueOf(arguments[1].toUpperCase(Locale.ROOT))))
                .fit(rows, execution);
        Runnable bootstrap = () -> Stability.of(
                estimate, group -> rows, DrawOptions.withDefaults(), StabilityOptions.withDefaults(), execution);
        bootstrap.run();
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        bootstrap.run();
        System.out.println((ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
    }
}
