package org.sparsistent.moments.internal.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.factors.Factors;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.moments.internal.input.StandardisedColumns;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** What a table's rows are worth to a test, beside as many independent rows from a normal distribution. */
public final class RowQuality {
    /** A column is of rare values if at least this share of its cells are the same. */
    private static final double USUAL_SHARE = 0.9;

    /** An edge between two such columns is named if it rests on fewer rows than this. */
    private static final double FEW_ROWS = 3.5;

    /** A rating scale runs from 0 to 10 at most. */
    private static final int LONGEST_SCALE = 10;

    /** Enough pairs for a median. */
    private static final int MOST_PAIRS = 1000;

    private final Sample sample;
    private final LinearRelations relations;
    private final List<String> variables;
    private final int rows;
    private final RepeatedRows repeated;
    private final Autocorrelation serial;
    private final KurtosisInflation tails;
    private final StandardisedColumns columns;
    private final BitSet rare = new BitSet();
    private final BitSet ordinal = new BitSet();

    /** Judges a table by its first rows. */
    public RowQuality(Sample sample, Execution execution) {
        this(
                sample,
                new LinearRelations(sample, execution),
                sample.standardised(execution),
                sample.whole().correlations(),
                execution);
    }

    private RowQuality(
            Sample sample,
            LinearRelations relations,
            StandardisedColumns columns,
            Correlations correlations,
            Execution execution) {
        this.relations = relations;
        this.sample = sample;
        this.columns = columns;
        variables = sample.whole().margins().variables();
        WeightedRows first = sample.firstRows();
        rows = first.held().size();
        repeated = RepeatedRows.of(first, execution);
        serial = new Autocorrelation(sample, columns.values(), correlations, execution);
        tails = new KurtosisInflation(columns, correlations, execution);
        int[] kept = sample.whole().margins().kept();
        IntStream.range(0, kept.length)
                .filter(j -> isMostlyOneValue(first.column(kept[j])))
                .forEach(rare::set);
        IntStream.range(0, kept.length)
                .filter(j -> sample.kind().isOfLevels(kept[j]))
                .forEach(ordinal::set);
    }

    /** The same for what factors leave, whose tails and dependence the factors can hide or exaggerate. */
    public RowQuality ofRemainder(Factors factors, Execution execution) {
        return factors.count() == 0
                ? this
                : new RowQuality(
                        sample,
                        relations,
                        factors.remainderOf(columns, execution),
                        factors.remainder().correlations(),
                        execution);
    }

    /** The rows that were judged. */
    public StandardisedColumns columns() {
        return columns;
    }

    /** The independent rows that those are worth, once groups and covariates have taken theirs. */
    public double independentRows() {
        double[] factors = IntStream.range(0, Math.min(MOST_PAIRS, variables.size()))
                .mapToDouble(i -> dependence(i, (i + variables.size() / 2) % variables.size()))
                .sorted()
                .toArray();
        // Only a table without covariates can have rows that are not held.
        double lost = sample.held().freedom() - sample.whole().freedom();
        return (sample.firstRows().freedom() + 1 - Math.max(0, lost)) / RobustScale.quantile(factors, 0.5);
    }

    /** Whether every variable is a rating scale: whole numbers within a short range, or named as ordinal. */
    public boolean isAllRatings() {
        Margins margins = sample.whole().margins();
        WeightedRows first = sample.firstRows();
        return Arrays.stream(margins.kept()).allMatch(j -> margins.levels()[j] > 0 || isRating(first.column(j)));
    }

    private static boolean isRating(double[] cells) {
        double[] present =
                Arrays.stream(cells).filter(cell -> !Double.isNaN(cell)).toArray();
        DoubleSummaryStatistics range = Arrays.stream(present).summaryStatistics();
        return range.getMax() - range.getMin() <= LONGEST_SCALE
                && Arrays.stream(present).allMatch(cell -> cell == Math.rint(cell));
    }

    /** The sums that are the same in every row. */
    public ZeroSums zeroSums() {
        return relations.zeroSums();
    }

    /** Whether rows repeat others beyond chance. */
    public boolean hasRepeats() {
        return repeated.repeats() > 0;
    }

    /** Boyer and Moore's vote finds the value that more than half of the cells have, if there is one. */
    private static boolean isMostlyOneValue(double[] column) {
        double leader = 0;
        int lead = 0;
        int present = 0;
        for (double cell : column) {
            if (!Double.isNaN(cell)) {
                leader = lead == 0 ? cell : leader;
                lead += cell == leader ? 1 : -1;
                present++;
            }
        }
        int same = 0;
        for (double cell : column) {
            same += cell == leader ? 1 : 0;
        }
        return same >= USUAL_SHARE * present;
    }

    /** A warning if some of a matrix's edges rest only on a few rows in which both have a rare value. */
    public Optional<String> doubtAboutRareValues(LowerTriangle edges) {
        List<String> thin = new ArrayList<>();
        rare.stream().forEach(i -> IntStream.range(edges.rowStart(i), edges.rowEnd(i))
                .map(edges::column)
                .filter(j -> rare.get(j) && restsOnFewRows(i, j))
                .forEach(j -> thin.add(Text.pair(variables.get(j), variables.get(i)))));
        return thin.isEmpty()
                ? Optional.empty()
                : Optional.of("Columns that are nearly all zero, or nearly all one value, share only a row or a few in "
                        + Text.count(thin.size(), "edge") + ": " + Text.list(thin)
                        + ". Confirmation counts only those rows. Exclude or merge such columns, or add rows.");
    }

    /** If k rows carry all of a sum of products u, then (Σu)² / Σu² is k. */
    private boolean restsOnFewRows(int i, int j) {
        double[] x = columns.values()[i];
        double[] y = columns.values()[j];
        double squares = IntStream.range(0, x.length)
                .mapToDouble(r -> Math.pow(x[r] * y[r], 2))
                .sum();
        return squares > x.length && Math.pow(Kernels.dot(x, y), 2) < FEW_ROWS * squares;
    }

    /** The factor by which the correlation of two variables varies more because rows depend on each other. */
    public double dependence(int i, int j) {
        // Copies that follow each other show as serial dependence too, and must not count twice.
        return Math.max(repeated.inflation(), serial.inflation(i, j));
    }

    /** The factor by which it varies more because of heavy tails. */
    public double tails(int i, int j) {
        // The likelihood of two ordinal columns already knows how few rows they rest on.
        return ordinal.get(i) && ordinal.get(j) ? tails.common() : tails.of(i, j);
    }

    /** The part of that factor which all pairs share. */
    public double commonTails() {
        return tails.common();
    }

    /** Warns of columns that determine each other, and of rows that depend on each other. */
    public void warn(Consumer<String> warnings) {
        relations.warnings().forEach(warnings);
        String allowed =
                " Confirmation counts them as fewer rows, but the matrix and its other edges are not corrected. ";
        if (repeated.repeats() > 0) {
            warnings.accept(repeated.repeats() + " of " + Text.count(rows, "row")
                    + " repeat an earlier one, more than chance explains: " + repeated.example()
                    + ". Copies make false edges." + allowed
                    + "Remove the copies, and oversample only after estimating.");
        } else if (serial.notable().length > 0) {
            warnings.accept("Rows depend on the rows just before them in "
                    + Text.names(Arrays.stream(serial.notable())
                            .mapToObj(variables::get)
                            .toList())
                    + ", which makes false edges." + allowed
                    + "For prices or other series, use contiguous folds, and returns or differences"
                    + Text.transform("log-returns") + ". "
                    + "For rows that come site by site or subject by subject, give that column as the group.");
        }
    }
}
