package org.sparsistent.moments.internal.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.Fold;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Imputation;
import org.sparsistent.moments.internal.Imputation.Expected;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.Pearson;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/**
 * Pearson's correlation of rows with missing cells, by EM. With many rows the unpenalised maximum is found first, and
 * fitted like any matrix. Otherwise that maximum may not exist, and the moments bring their {@link Imputation} along
 * for the penalised fit to take the M steps. The table decides which, for all its parts.
 */
public final class Em implements CorrelationKind {
    static final int ROWS_PER_COLUMN_FOR_TWO_STAGES = 2;

    private static final double TOLERANCE = 1e-8;

    /** A fold or a draw differs from the table by far more than this. */
    private static final double TOLERANCE_OF_PARTS = 1e-5;

    /** Keeps a part with fewer distinct rows than the table away from a singular matrix, and changes little else. */
    private static final double SHRINKAGE_OF_PARTS = 0.01;

    private final WeightedRows table;
    private final EStep whole;

    /** The table's first stage; empty where there is none. */
    private final Optional<SaturatedEm> saturated;

    private Em(WeightedRows table, Execution execution) {
        this.table = table;
        whole = new EStep(table, execution);
        saturated = hasManyRows(table, whole.pairs().variables().length)
                ? SaturatedEm.run(whole, 0, TOLERANCE, execution)
                : Optional.empty();
    }

    /** EM where the rule asks for it and the table has missing cells, and otherwise the kind given. */
    public static CorrelationKind whereAsked(
            CorrelationKind otherwise, MissingCells rule, WeightedRows table, Execution execution) {
        return rule == MissingCells.EM && table.hasHoles() ? new Em(table, execution) : otherwise;
    }

    static boolean hasManyRows(WeightedRows rows, int variables) {
        return rows.freedom() + 1 > (long) ROWS_PER_COLUMN_FOR_TWO_STAGES * variables;
    }

    @Override
    public boolean isOfValues() {
        return true;
    }

    @Override
    public Moments moments(WeightedRows rows, Consumer<String> warnings, Execution execution) {
        if (!rows.hasHoles()) {
            return new Pearson().moments(rows, warnings, execution);
        }
        if (rows != table) {
            EStep part = new EStep(rows, execution);
            return moments(part, expected(part, execution));
        }
        Moments moments = moments(whole, saturated.map(SaturatedEm::expected).orElseGet(() -> whole.first(execution)));
        explain(moments, warnings, execution);
        return moments;
    }

    private Moments moments(EStep rows, Expected expected) {
        return saturated.isPresent()
                ? rows.moments(expected)
                : rows.moments(expected).with(rows);
    }

    private Expected expected(EStep part, Execution execution) {
        return saturated
                .flatMap(twoStages -> SaturatedEm.run(part, 0, TOLERANCE_OF_PARTS, execution)
                        .or(() -> SaturatedEm.run(part, SHRINKAGE_OF_PARTS, TOLERANCE_OF_PARTS, execution)))
                .map(SaturatedEm::expected)
                .orElseGet(() -> part.first(execution));
    }

    @Override
    public Function<HeldRow, double[]> standardiser(WeightedRows training, Margins margins, Execution execution) {
        return new Pearson().standardiser(training, margins, execution);
    }

    @Override
    public Optional<Fold> fold(WeightedRows own, WeightedRows training, Moments all, Execution execution) {
        EStep part = new EStep(training, execution);
        Expected expected = expected(part, execution);
        return Optional.of(new Fold(moments(part, expected), part.heldOut(own, expected.frame(), execution)));
    }

    private void explain(Moments moments, Consumer<String> warnings, Execution execution) {
        long holes = table.held().stream()
                .flatMapToDouble(row -> Arrays.stream(row.cells()))
                .filter(Double::isNaN)
                .count();
        String how = saturated.isPresent() ? "" : " under the penalised model, because " + whole.obstacle();
        warnings.accept(
                "EM allowed for " + Text.count(holes, "missing value") + how + ". Criteria and tests go by the rows "
                        + "that a pair has: " + moments.margins().rows() + " of " + table.rows() + " on average.");
        double change = saturated.map(SaturatedEm::change).orElse(0.0);
        if (change > TOLERANCE) {
            warnings.accept("After " + SaturatedEm.MOST_ROUNDS + " rounds EM still moved the covariances by "
                    + Text.number(change) + ", so the cells present say little about some of them. "
                    + "Exclude the columns that lack most cells.");
        }
        List<String> names = moments.margins().variables();
        List<String> apart = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            execution.checkCancelled();
            for (int j = 0; j < i; j++) {
                if (WeightedRows.freedom(whole.pairs().sharedRows(i, j)) == 0) {
                    apart.add(Text.pair(names.get(j), names.get(i)));
                }
            }
        }
        if (!apart.isEmpty()) {
            warnings.accept("The rows do not identify " + Text.count(apart.size(), "pair")
                    + " of columns that are never, or only once, seen together: " + Text.list(apart)
                    + ". Such a pair's value follows from the other columns alone, and no edge of it is confirmed. "
                    + "Add rows that have both, or exclude one of them.");
        }
    }
}
