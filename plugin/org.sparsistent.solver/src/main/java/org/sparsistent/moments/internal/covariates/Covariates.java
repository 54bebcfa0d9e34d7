package org.sparsistent.moments.internal.covariates;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/** Reads a table's covariates, and codes them for a regression: a number as itself, and a label as a dummy. */
public final class Covariates {
    /** The regression costs the cube of the dummies. Groups take out any number of means at no cost. */
    private static final int MOST_LABELS = 500;

    private final List<Covariate> covariates;

    /** For each covariate, the numbers of its labels. */
    private final List<Map<String, Integer>> labels;

    public Covariates(RowSource source) {
        covariates = source.covariates();
        labels = Stream.<Map<String, Integer>>generate(HashMap::new)
                .limit(covariates.size())
                .toList();
        Set<String> taken = new HashSet<>(source.columns());
        source.groupColumn().ifPresent(taken::add);
        for (String name : names()) {
            if (!taken.add(name)) {
                throw new InvalidInputException("The covariate " + Text.quote(name) + " is also a variable, the group "
                        + "column or another covariate. Give each column one role.");
            }
        }
    }

    public boolean isEmpty() {
        return covariates.isEmpty();
    }

    public List<String> names() {
        return covariates.stream().map(Covariate::name).toList();
    }

    /** The current row's cells, with a label as its number and NaN where missing. */
    public double[] read(long row) {
        double[] cells = new double[covariates.size()];
        for (int c = 0; c < cells.length; c++) {
            cells[c] = covariates.get(c) instanceof Covariate.Numeric numeric
                    ? numeric.cells().applyAsDouble(row)
                    : number(
                            c,
                            ((Covariate.Categorical) covariates.get(c)).cells().apply(row));
        }
        return cells;
    }

    private double number(int covariate, String label) {
        Map<String, Integer> numbers = labels.get(covariate);
        double number = label == null ? Double.NaN : numbers.computeIfAbsent(label, unseen -> numbers.size());
        if (numbers.size() > MOST_LABELS) {
            throw new InvalidInputException("The covariate " + Text.quote(names().get(covariate)) + " has more than "
                    + Text.count(MOST_LABELS, "label") + ". Give it as the group column, or as numbers.");
        }
        return number;
    }

    boolean isNumeric(int covariate) {
        return covariates.get(covariate) instanceof Covariate.Numeric;
    }

    /** A row of the design matrix, once every label has been read. */
    double[] code(double[] cells) {
        double[] coded =
                new double[IntStream.range(0, cells.length).map(this::width).sum()];
        int first = 0;
        for (int c = 0; c < cells.length; first += width(c++)) {
            if (isNumeric(c)) {
                coded[first] = cells[c];
            } else {
                coded[first + (int) cells[c]] = 1;
            }
        }
        return coded;
    }

    private int width(int covariate) {
        return isNumeric(covariate) ? 1 : labels.get(covariate).size();
    }

    /** Refuses covariates that leave a table's rows no freedom, and warns where some effects repeat others. */
    public void check(WeightedRows table, long freedomLeft, Consumer<String> warnings) {
        if (freedomLeft == 0) {
            throw new InvalidInputException("Nothing is left of the rows once they are adjusted for " + describe()
                    + ". Adjust for fewer covariates, and not for an identifier.");
        }
        long effects = IntStream.range(0, covariates.size())
                .mapToLong(c -> isNumeric(c)
                        ? 1
                        : Math.max(
                                1,
                                table.held().stream()
                                                .mapToDouble(row -> row.covariates()[c])
                                                .distinct()
                                                .count()
                                        - 1))
                .sum();
        long distinct = table.freedom() - freedomLeft;
        if (distinct < effects) {
            warnings.accept("The covariates " + describe() + " have " + Text.count(effects, "effect") + ", of which "
                    + (effects - distinct) + " change nothing, being constant or repeating the groups or each other. "
                    + "Adjust for fewer.");
        }
    }

    /** The names, each text column with its number of labels. */
    private String describe() {
        return Text.list(IntStream.range(0, covariates.size())
                .mapToObj(c -> Text.quote(covariates.get(c).name())
                        + (isNumeric(c) ? "" : " (" + Text.count(width(c), "label") + ")"))
                .toList());
    }
}
