package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Names the columns that carry no information of their own. */
public final class ColumnChecks {

    /** A duplicate's correlation after rounding. */
    private static final double PERFECT = 1 - 1e-12;

    private ColumnChecks() {}

    /** Warns of constant and of duplicate columns, and refuses a table in which nothing varies. */
    public static void check(Moments moments, Design design, Consumer<String> warnings, Execution execution) {
        List<String> constant = moments.margins().leftOut();
        String state = (design.covariates().isEmpty() ? "" : "determined by the covariates, ")
                + (design.groupColumn().isPresent() ? "constant within groups or empty" : "constant or empty");
        if (moments.correlations().size() == 0) {
            throw new InvalidInputException(
                    "Every column is " + state + ": " + Text.names(constant) + ". Include a column that varies.");
        }
        if (!constant.isEmpty()) {
            warnings.accept(Text.count(constant.size(), "column") + " left out as " + state + ": "
                    + Text.names(constant) + ".");
        }
        List<String> names = moments.margins().variables();
        List<String> duplicates = new ArrayList<>();
        moments.correlations()
                .scan(
                        (i, row) -> {
                            int twin = firstPerfect(row, i);
                            if (twin < i) {
                                duplicates.add(Text.pair(names.get(twin), names.get(i)));
                            }
                        },
                        execution);
        if (!duplicates.isEmpty()) {
            warnings.accept("These columns are perfectly correlated, like duplicates, and were kept: "
                    + Text.list(duplicates) + ". Exclude one of each pair.");
        }
    }

    private static int firstPerfect(double[] row, int length) {
        int j = 0;
        while (j < length && Math.abs(row[j]) < PERFECT) {
            j++;
        }
        return j;
    }
}
