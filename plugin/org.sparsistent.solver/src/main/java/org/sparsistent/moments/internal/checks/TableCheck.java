package org.sparsistent.moments.internal.checks;

import java.util.List;
import java.util.function.Consumer;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;

/** Looks for one kind of table that would give a misleading estimate, and changes nothing. */
@FunctionalInterface
public interface TableCheck {
    /** Every check, in the order of their warnings. */
    static List<TableCheck> all() {
        return List.of(
                new TransposedTable(),
                new NonObservationRows(),
                new UndeclaredCodes(),
                new FilledZeros(),
                new NonMeasurementColumns(),
                new LabelSpellings(),
                new UnequalDepths(),
                new SumScoreCutoff(),
                new ThinPairs(),
                new CellwiseOutliers());
    }

    /** Gives a warning, with the cause and the cure, for each thing that it finds. */
    void check(Sample sample, Consumer<String> warnings, Execution execution);
}
