package org.sparsistent.moments.internal.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.moments.internal.CorrelationKind;
import org.sparsistent.moments.internal.CrossProducts;
import org.sparsistent.moments.internal.Fold;
import org.sparsistent.moments.internal.FoldPlan;
import org.sparsistent.moments.internal.HeldOutRows;
import org.sparsistent.moments.internal.HeldRow;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.Pearson;
import org.sparsistent.moments.internal.RowWeights;
import org.sparsistent.moments.internal.WeightedRows;
import org.sparsistent.moments.internal.covariates.Covariates;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.RowSource;

/** A table that has been read and checked. Every part of it is the same rows under other {@link RowWeights}. */
public final class Sample {
    private final RowScan scan;
    private final CorrelationKind kind;
    private final WeightedRows held;
    private final long[] groupSizes;
    private final int consecutive;
    private final long[] heldPlaces;
    private final Moments whole;
    private final Optional<String> rowNameColumn;
    private final MomentOptions options;

    private StandardisedColumns standardised;

    /** The folds that the first pass dealt, until they are asked for. */
    private final Map<FoldPlan, List<WeightedRows>> dealt = new HashMap<>();

    /**
     * Reads a table.
     *
     * @param columns the source's columns in the order wanted
     * @param plan the folds that will be asked for, so that the same pass can serve them
     */
    public Sample(
            RowSource source,
            List<String> columns,
            MomentOptions options,
            Optional<FoldPlan> plan,
            Consumer<String> warnings,
            Execution execution) {
        this(source, columns, options, plan, true, false, warnings, execution);
    }

    private Sample(
            RowSource source,
            List<String> columns,
            MomentOptions options,
            Optional<FoldPlan> plan,
            boolean mayKeepHoles,
            boolean forDraws,
            Consumer<String> warnings,
            Execution execution) {
        scan = new RowScan(
                new MissingCodes(options.missingCodes()).blank(source), columns, options, mayKeepHoles, warnings);
        this.options = options;
        rowNameColumn = source.rowNameColumn();
        Covariates covariates = scan.covariates();
        boolean holdAll = forDraws
                || !covariates.isEmpty()
                || options.correlation() != Correlation.PEARSON
                || options.missingCells().usesIncompleteRows()
                || options.clip().isPresent();
        Optional<FoldPlan> random = plan.filter(folds -> !folds.contiguous());
        FirstPass intake = new FirstPass(scan, holdAll, random, execution);
        held = intake.held();
        groupSizes = scan.groupSizes();
        consecutive = intake.consecutive();
        heldPlaces = intake.heldPlaces();
        random.ifPresent(folds -> dealt.put(folds, intake.folds()));
        int[] levels = ColumnTypes.levels(held, source, options.ordinalColumns());
        CorrelationKind asked = CorrelationKinds.of(options.correlation(), levels);
        options.clip().ifPresent(limit -> Clipping.apply(held, limit, asked, warnings, execution));
        kind = kindFor(asked, options.missingCells(), held, execution);
        Moments moments = kind.moments(intake.summed().orElse(held), warnings, execution);
        if (!covariates.isEmpty()) {
            covariates.check(held, moments.freedom(), warnings);
        }
        whole = moments.with(moments.margins().withLevels(levels).withoutMeans(scan.emptyColumns()));
    }

    private Sample(Sample table, WeightedRows rows, CorrelationKind kind, Execution execution) {
        scan = table.scan;
        options = table.options;
        rowNameColumn = table.rowNameColumn;
        this.kind = kind;
        held = rows;
        groupSizes = rows.groupSizes();
        consecutive = rows.held().size();
        heldPlaces = LongStream.range(0, consecutive).toArray();
        whole = momentsOf(rows, execution);
    }

    private CorrelationKind kindFor(CorrelationKind asked, MissingCells rule, WeightedRows rows, Execution execution) {
        return CorrelationKinds.forTable(asked, scan.covariates(), rule, rows, execution);
    }

    /**
     * Reads a table for an estimator that has no use for folds or for incomplete rows, which no message then advises.
     */
    public static Sample ofCompleteRows(
            RowSource source,
            List<String> columns,
            MomentOptions options,
            Consumer<String> warnings,
            Execution execution) {
        return new Sample(source, columns, options, Optional.empty(), false, false, warnings, execution);
    }

    /** Reads a table and holds all its rows, as {@link #under} needs. */
    public static Sample heldWhole(
            RowSource source,
            List<String> columns,
            MomentOptions options,
            Consumer<String> warnings,
            Execution execution) {
        return new Sample(source, columns, options, Optional.empty(), true, true, warnings, execution);
    }

    /** A table that is {@linkplain #heldWhole held whole} under other weights, with folds and subsamples of its own. */
    public Sample under(RowWeights weights, Execution execution) {
        return new Sample(this, weigh(List.of(weights), execution).get(0), kind, execution);
    }

    /** The same rows counted by the cells that they have, pair by pair, where EM would fill the others. */
    public Sample withoutImputation(Execution execution) {
        return options.missingCells() == MissingCells.EM
                ? new Sample(this, held, kindFor(new Pearson(), MissingCells.PAIRWISE, held, execution), execution)
                : this;
    }

    /** The same rows with only the columns at these places, ascending; empty where not all rows are held. */
    public Optional<Sample> ofColumns(int[] places, Execution execution) {
        if (held.rows() < rows()) {
            return Optional.empty();
        }
        WeightedRows rows = held.ofColumns(places);
        int[] levels = Arrays.stream(places)
                .map(j -> kind.isOfLevels(j) ? ColumnTypes.MOST_LEVELS : 0)
                .toArray();
        CorrelationKind asked = CorrelationKinds.of(options.correlation(), levels);
        return Optional.of(new Sample(this, rows, kindFor(asked, options.missingCells(), rows, execution), execution));
    }

    /** The moments of all rows. */
    public Moments whole() {
        return whole;
    }

    /** The number of rows that are used. */
    public long rows() {
        return Arrays.stream(groupSizes).sum();
    }

    /** See {@link RowSource#rowNameColumn}. */
    public Optional<String> rowNameColumn() {
        return rowNameColumn;
    }

    /** The kind of correlation. */
    public CorrelationKind kind() {
        return kind;
    }

    /** The groups' labels by their numbers; without a group column, one empty label. */
    public List<String> groupLabels() {
        return scan.groupLabels();
    }

    /** All rows; or of a tall table the first ones, and those after them that have a cell far out. */
    public WeightedRows held() {
        return held;
    }

    /** The table's first rows in their order: all of them, unless it is tall. */
    public WeightedRows firstRows() {
        return held.first(Math.min(consecutive, FirstPass.MOST_FIRST_ROWS));
    }

    /** Those rows as standardised columns, made when first asked for. */
    public synchronized StandardisedColumns standardised(Execution execution) {
        if (standardised == null) {
            standardised = StandardisedColumns.of(this, execution);
        }
        return standardised;
    }

    /** The moments under each of the weights. A column may be constant in a part alone. */
    public List<Moments> moments(List<RowWeights> weights, Execution execution) {
        requireMemory(weights.size());
        List<WeightedRows> parts = weigh(weights, execution);
        Moments[] moments = new Moments[parts.size()];
        execution.forEach(moments.length, k -> moments[k] = momentsOf(parts.get(k), execution));
        return List.of(moments);
    }

    /** The folds of a plan, without those that have no row to score. */
    public List<Fold> folds(FoldPlan plan, Consumer<String> warnings, Execution execution) {
        requireMemory(plan.count());
        kind.doubtAboutHeldOut(groupSizes).ifPresent(warnings);
        List<WeightedRows> parts = dealt.containsKey(plan)
                ? dealt.remove(plan)
                : weigh(new Copies(held.held(), groupSizes).folds(plan), execution);
        Fold[] folds = new Fold[parts.size()];
        execution.forEach(folds.length, k -> {
            List<WeightedRows> others = new ArrayList<>(parts);
            WeightedRows own = others.remove(k);
            WeightedRows training = WeightedRows.union(others);
            if (HeldOutRows.scorable(own, training) > 0) {
                folds[k] = kind.fold(own, training, whole, execution).orElse(null);
            }
        });
        return Arrays.stream(folds).filter(Objects::nonNull).toList();
    }

    private Moments momentsOf(WeightedRows part, Execution execution) {
        return kind.moments(part, saidOfTheWhole -> {}, execution);
    }

    private void requireMemory(int parts) {
        int width = held.names().size();
        double each = CrossProducts.doubles(whole.fromCompleteRows() ? rows() : width, width);
        Heap.require(
                (parts + 1) * each + (double) held.rows() * width,
                "The sample covariance of " + Text.count(width, "column") + " in " + (parts + 1) + " samples",
                "Include fewer columns, use fewer folds or subsamples");
    }

    /** One pass serves all weights. It reads the source again only where not all rows are held. */
    private List<WeightedRows> weigh(List<RowWeights> weights, Execution execution) {
        List<IntUnaryOperator> counts = weights.stream().map(RowWeights::pass).toList();
        List<FirstPass.Collector> parts = Stream.generate(() -> new FirstPass.Collector(held.names()))
                .limit(counts.size())
                .toList();
        RowScan.Sink sink = new RowScan.Sink() {
            private long place;
            private int next;

            @Override
            public void accept(double[] row, int group) {
                HeldRow own = next < heldPlaces.length && heldPlaces[next] == place
                        ? held.held().get(next++)
                        : null;
                place++;
                for (int k = 0; k < parts.size(); k++) {
                    int count = counts.get(k).applyAsInt(group);
                    if (own == null) {
                        parts.get(k).sum(row, group, count, execution);
                    } else {
                        parts.get(k).hold(own, count);
                    }
                }
            }
        };
        if (held.rows() < rows()) {
            scan.read(sink, execution);
        } else {
            for (HeldRow row : held.held()) {
                execution.checkCancelled();
                sink.accept(row.cells(), row.group());
            }
        }
        return parts.stream().map(part -> part.rows(groupSizes.length)).toList();
    }
}
