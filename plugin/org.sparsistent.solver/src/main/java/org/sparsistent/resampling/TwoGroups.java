package org.sparsistent.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.Sample;
import org.sparsistent.moments.internal.WeightedRows;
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
    private final boolean standardised;
    private final Sample pooled;
    private final Strata blocks;

    TwoGroups(
            Estimate estimate,
            LabelledTable table,
            ComparisonOptions options,
            Consumer<String> warnings,
            Execution execution) {
        Roster roster = new Roster(estimate, table, options, warnings, execution);
        labels = roster.labels();
        sides = roster.sides();
        MomentOptions own = estimate.estimator().momentOptions();
        standardised = options.standardised();
        // This reading checks the cells, tells the columns' types, and clips within the groups.
        MomentOptions checking =
                own.missingCells() == MissingCells.FAIL ? own : own.withMissingCells(MissingCells.PAIRWISE);
        RowSource source =
                new ChosenRows(table.rows(Optional.of(options.groupColumn())), estimate, Optional.of(roster.cells()));
        Sample given = Sample.heldWhole(source, source.columns(), checking, saidOfTheEstimate -> {}, execution);
        int[] levels = given.whole().margins().levels();
        IntPredicate ordinal = j -> own.correlation() == Correlation.AUTO && levels[j] > 0;
        double[][] rows = prepare(given.held(), ordinal, warnings, execution);
        // Answers cannot be standardised. In its place each row keeps the thresholds of the group that it came from.
        Optional<String[]> strata = standardised
                        && IntStream.range(0, rows[0].length).anyMatch(ordinal)
                ? Optional.of(
                        Arrays.stream(roster.cells()).filter(Objects::nonNull).toArray(String[]::new))
                : roster.strata();
        RowSource mixed = strata.map(cells -> RowSource.of(
                        source.columns(), rows, estimate.groupColumn().orElse(options.groupColumn()), cells))
                .orElseGet(() -> RowSource.of(source.columns(), rows));
        MomentOptions prepared =
                MomentOptions.withDefaults().withCorrelation(own.correlation()).withMissingCells(own.missingCells());
        pooled = Sample.heldWhole(mixed, source.columns(), prepared, saidOfTheEstimate -> {}, execution);
        // Rows change sides within their subject or stratum, unless some stratum has only one side and never could.
        blocks = roster.subjects()
                .or(roster::strata)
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

    /** The rows to mix. A column that is constant in a group is made so in both, which leaves it out. */
    private double[][] prepare(
            WeightedRows held, IntPredicate ordinal, Consumer<String> warnings, Execution execution) {
        double[][] means = held.groupMeans();
        int[] cells = held.groups();
        double[][] rows = new double[sides.length][held.names().size()];
        List<String> constant = new ArrayList<>();
        List<String> apart = new ArrayList<>();
        for (int j = 0; j < held.names().size(); j++) {
            execution.checkCancelled();
            double[] values = held.column(j);
            double[] centred = values.clone();
            for (int r = 0; r < centred.length; r++) {
                centred[r] -= means[cells[r]][j];
            }
            double[] deviations = {Math.sqrt(mean(centred, 0, 2)), Math.sqrt(mean(centred, 1, 2))};
            if (!(deviations[0] > 0 && deviations[1] > 0)) {
                constant.add(held.names().get(j));
                continue;
            }
            // One scale for both groups, and not 1, so that a penalty or a weight in the data's units keeps its
            // meaning.
            double common = Math.hypot(deviations[0], deviations[1]) / Math.sqrt(2);
            if (!standardised && areApart(values, deviations, common)) {
                apart.add(held.names().get(j));
            }
            for (int r = 0; r < rows.length; r++) {
                rows[r][j] = standardised && !ordinal.test(j) ? centred[r] / deviations[sides[r]] * common : values[r];
            }
        }
        if (!constant.isEmpty()) {
            warnings.accept(Text.count(constant.size(), "column") + " left out as constant in one group or both: "
                    + Text.names(constant) + ".");
        }
        if (!apart.isEmpty()) {
            warnings.accept("The groups differ in the mean or the spread of " + Text.names(apart)
                    + " and are not standardised, so the p-values may be too small or too large. "
                    + "Standardise the groups.");
        }
        return rows;
    }

    private boolean areApart(double[] values, double[] deviations, double common) {
        double shift = Math.max(
                Math.abs(mean(values, 0, 1) - mean(values, 1, 1)) / common,
                Math.abs(Math.log(deviations[0] / deviations[1])));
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
