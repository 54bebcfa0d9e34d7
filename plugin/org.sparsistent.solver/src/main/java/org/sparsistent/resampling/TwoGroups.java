package org.sparsistent.resampling;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.RowSource;

/** The rows of two groups as one sample, and the ways to deal them out again. */
final class TwoGroups {
    /** Mixing groups whose means are half a standard deviation apart adds about 0.06 to a correlation. */
    private static final double NOTABLE_SHIFT = 0.5;

    /** Chance alone puts hardly any of a thousand columns so many standard errors apart. */
    private static final double BEYOND_CHANCE = 4;

    private final List<String> labels;
    private final int[] sides;
    private final Sample pooled;
    private final Strata blocks;

    TwoGroups(
            Estimate estimate,
            LabelledTable table,
            ComparisonOptions options,
            Consumer<String> warnings,
            Execution execution) {
        ComparisonDesign design = new ComparisonDesign(estimate, table, options, warnings, execution);
        labels = design.labels();
        sides = design.sides();
        MomentOptions own = estimate.estimator().momentOptions();
        // Each group is read, clipped and standardised by itself, as its own estimate would be.
        MomentOptions checking =
                own.missingCells() == MissingCells.EM ? own.withMissingCells(MissingCells.PAIRWISE) : own;
        List<Sample> apart = IntStream.of(0, 1)
                .mapToObj(side -> new ChosenRows(
                        table.rows(Optional.of(options.groupColumn())), estimate, Optional.of(design.cells(side))))
                .map(rows -> Sample.heldWhole(rows, rows.columns(), checking, saidOfTheEstimate -> {}, execution))
                .toList();
        IntPredicate ordinal = j -> apart.stream()
                .allMatch(side -> own.correlation() == Correlation.AUTO
                        && side.whole().margins().levels()[j] > 0);
        // Answers cannot be standardised, nor can covariates be taken out of ranks. In its place each row then keeps
        // the thresholds, the ranks and the covariates' effects of the group that it came from.
        boolean keepsOwnMargins = options.standardised()
                && (IntStream.range(0, estimate.columns().size()).anyMatch(ordinal)
                        || !design.covariates(false).isEmpty()
                                && !apart.get(0).kind().isOfValues());
        double[][] rows =
                mix(apart, j -> options.standardised() && !ordinal.test(j), keepsOwnMargins, warnings, execution);
        Optional<String[]> strata = keepsOwnMargins ? Optional.of(design.cells()) : design.strata();
        RowSource mixed = strata.map(cells -> RowSource.of(
                        estimate.columns(), rows, estimate.groupColumn().orElse(options.groupColumn()), cells))
                .orElseGet(() -> RowSource.of(estimate.columns(), rows))
                .adjustedFor(design.covariates(keepsOwnMargins));
        MomentOptions prepared = MomentOptions.withDefaults()
                .withCorrelation(own.correlation())
                .withOrdinalColumns(own.ordinalColumns())
                .withMissingCells(own.missingCells());
        pooled = Sample.heldWhole(mixed, estimate.columns(), prepared, saidOfTheEstimate -> {}, execution);
        if (!options.standardised()) {
            warnIfApart(warnings, execution);
        }
        // Rows change sides within their subject or stratum, unless some stratum has only one side and never could.
        blocks = design.subjects()
                .or(design::strata)
                .map(TwoGroups::byLabel)
                .filter(found -> found.areAllSplitBy(sides))
                .orElseGet(() -> new Strata(new int[sides.length]));
    }

    private static Strata byLabel(String[] labels) {
        Map<String, Integer> numbers = new HashMap<>();
        return new Strata(Arrays.stream(labels)
                .mapToInt(label -> numbers.computeIfAbsent(label, unseen -> numbers.size()))
                .toArray());
    }

    /**
     * Both groups' rows in the table's order. A standardised column has z-scores, or under ranks normal scores, of what
     * any covariates leave in its group, as in Freedman and Lane's test. They get one scale for both groups, and not 1,
     * so that a penalty or a weight in the data's units keeps its meaning. A column that is constant in a group is made
     * so in both, which leaves it out.
     *
     * @param onlyScaled whether standardised columns get that scale and nothing else
     */
    private double[][] mix(
            List<Sample> apart,
            IntPredicate standardised,
            boolean onlyScaled,
            Consumer<String> warnings,
            Execution execution) {
        List<String> names = apart.get(0).held().names();
        double[] first = apart.get(0).whole().margins().deviations();
        double[] second = apart.get(1).whole().margins().deviations();
        double[] scales = new double[names.size()];
        Arrays.setAll(scales, j -> first[j] > 0 && second[j] > 0 ? Math.hypot(first[j], second[j]) / Math.sqrt(2) : 0);
        List<String> constant = IntStream.range(0, scales.length)
                .filter(j -> scales[j] == 0)
                .mapToObj(names::get)
                .toList();
        if (!constant.isEmpty()) {
            warnings.accept(Text.count(constant.size(), "column")
                    + " left out as empty or constant in one group or both: " + Text.names(constant) + ".");
        }
        List<double[][]> scores = apart.stream()
                .map(side -> onlyScaled ? scaled(side) : scores(side, execution))
                .toList();
        double[][] rows = new double[sides.length][names.size()];
        int[] taken = new int[2];
        for (int r = 0; r < rows.length; r++) {
            execution.checkCancelled();
            double[] cells =
                    apart.get(sides[r]).held().held().get(taken[sides[r]]).cells();
            double[] scored = scores.get(sides[r])[taken[sides[r]]++];
            Arrays.setAll(rows[r], j -> scales[j] == 0 ? 0 : standardised.test(j) ? scored[j] * scales[j] : cells[j]);
        }
        return rows;
    }

    /** A sample's rows on the scale of its correlations, with a cell for every column. */
    private static double[][] scores(Sample sample, Execution execution) {
        Margins margins = sample.whole().margins();
        return sample.held().held().stream()
                .map(sample.kind().standardiser(sample.held(), margins, execution))
                .map(cells -> margins.ofColumns(Optional.of(cells)))
                .toArray(double[][]::new);
    }

    private static double[][] scaled(Sample sample) {
        double[] deviations = sample.whole().margins().deviations();
        return sample.held().held().stream()
                .map(row -> IntStream.range(0, deviations.length)
                        .mapToDouble(j -> row.cells()[j] / deviations[j])
                        .toArray())
                .toArray(double[][]::new);
    }

    private void warnIfApart(Consumer<String> warnings, Execution execution) {
        double[][] scores = scores(pooled, execution);
        List<String> apart = Arrays.stream(pooled.whole().margins().kept())
                .filter(j -> areApart(
                        Arrays.stream(scores).mapToDouble(row -> row[j]).toArray()))
                .mapToObj(pooled.held().names()::get)
                .toList();
        if (!apart.isEmpty()) {
            warnings.accept("The groups differ in the mean or the spread of " + Text.names(apart)
                    + " and are not standardised, so the p-values may be too small or too large. "
                    + "Standardise the groups.");
        }
    }

    private boolean areApart(double[] values) {
        double[] means = {mean(values, 0, 1), mean(values, 1, 1)};
        double[] variances = {mean(values, 0, 2) - means[0] * means[0], mean(values, 1, 2) - means[1] * means[1]};
        double shift = Math.max(
                Math.abs(means[0] - means[1]) / Math.sqrt((variances[0] + variances[1]) / 2),
                Math.abs(Math.log(variances[0] / variances[1])) / 2);
        return shift > Math.max(NOTABLE_SHIFT, BEYOND_CHANCE * Math.sqrt(1.0 / size(0) + 1.0 / size(1)));
    }

    /** The mean of a power of a side's present cells. */
    private double mean(double[] values, int side, int power) {
        return IntStream.range(0, values.length)
                .filter(r -> sides[r] == side && !Double.isNaN(values[r]))
                .mapToDouble(r -> Math.pow(values[r], power))
                .average()
                .orElse(Double.NaN);
    }

    List<String> labels() {
        return labels;
    }

    int size(int side) {
        return (int) Arrays.stream(sides).filter(own -> own == side).count();
    }

    Sample pooled() {
        return pooled;
    }

    /** Each row's side, 0 or 1. Not to be changed. */
    int[] sides() {
        return sides;
    }

    /** Other sides, with as many rows on each. */
    int[] permuted(SplittableRandom random) {
        return blocks.shuffle(sides, random);
    }
}
