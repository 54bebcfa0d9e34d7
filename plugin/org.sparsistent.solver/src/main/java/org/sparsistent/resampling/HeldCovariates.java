package org.sparsistent.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sparsistent.table.Covariate;

/** A copy of a table's covariates, taken while its rows are read. */
final class HeldCovariates {
    private final List<Covariate> covariates;

    /** For each row a Double or a String per covariate; null where missing. */
    private final List<Object[]> rows = new ArrayList<>();

    HeldCovariates(List<Covariate> covariates) {
        this.covariates = covariates;
    }

    /** Copies those of the row that is being read. */
    void addCurrentRow() {
        rows.add(covariates.stream().map(own -> cell(own, rows.size())).toArray());
    }

    private static Object cell(Covariate covariate, int row) {
        if (covariate instanceof Covariate.Categorical labels) {
            return labels.cells().apply(row);
        }
        double number = ((Covariate.Numeric) covariate).cells().applyAsDouble(row);
        return Double.isNaN(number) ? null : number;
    }

    boolean isIncomplete(int row) {
        return Arrays.asList(rows.get(row)).contains(null);
    }

    /** The covariates of some rows. */
    List<Covariate> of(int[] places) {
        return IntStream.range(0, covariates.size())
                .mapToObj(c -> covariate(c, "", r -> rows.get(places[r])[c]))
                .toList();
    }

    /** The same with effects of their own on each side: a covariate for each, which is constant on the other. */
    List<Covariate> bySide(int[] places, int[] sides) {
        List<Covariate> split = new ArrayList<>();
        for (int side : new int[] {0, 1}) {
            IntStream.range(0, covariates.size())
                    .mapToObj(c -> covariate(
                            c, " in group " + (side + 1), r -> sides[r] == side ? rows.get(places[r])[c] : null))
                    .forEach(split::add);
        }
        return split;
    }

    /** A null cell stands for a constant. */
    private Covariate covariate(int c, String suffix, IntFunction<Object> cells) {
        String name = covariates.get(c).name() + suffix;
        return covariates.get(c) instanceof Covariate.Numeric
                ? new Covariate.Numeric(name, row -> cells.apply((int) row) instanceof Double number ? number : 0)
                : new Covariate.Categorical(name, row -> cells.apply((int) row) instanceof String label ? label : "");
    }
}
