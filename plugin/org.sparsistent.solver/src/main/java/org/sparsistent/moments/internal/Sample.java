package org.sparsistent.moments.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.table.RowSource;

/** A table that has been read and checked, and can be resampled. A column may be constant in a part alone. */
public interface Sample {
    /** The moments of all rows. */
    Moments whole();

    /** The number of rows that are used. */
    long rows();

    /** The folds of a plan, without those that have no row to score. */
    List<Fold> folds(FoldPlan plan, Execution execution);

    /** A subsample of {@code size} rows for each seed. */
    List<Moments> subsamples(long size, long[] seeds, Execution execution);

    /**
     * Reads a table.
     *
     * @param columns the source's columns in the order wanted
     * @param plan the folds that will be asked for, so that the same pass can serve them
     */
    static Sample read(
            RowSource source,
            List<String> columns,
            MomentOptions options,
            Optional<FoldPlan> plan,
            Consumer<String> warnings,
            Execution execution) {
        RowScan scan = new RowScan(source, columns, options.missingCells(), warnings);
        if (options.correlation() != Correlation.PEARSON || options.missingCells() == MissingCells.PAIRWISE) {
            HeldTable table = HeldTable.read(scan, execution);
            if (options.correlation() != Correlation.PEARSON || table.hasHoles()) {
                return new HeldSample(table, options.correlation(), warnings, execution);
            }
        }
        return new StreamedSample(scan, plan.filter(folds -> !folds.contiguous()), execution);
    }
}
