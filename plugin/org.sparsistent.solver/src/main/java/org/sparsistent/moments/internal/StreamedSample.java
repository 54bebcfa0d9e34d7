package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.run.Execution;

/** Pearson's moments of complete rows, which are never held. Each row is taken relative to its group's first. */
final class StreamedSample implements Sample {
    private final RowScan scan;
    private final int width;
    private final List<double[]> origins = new ArrayList<>();
    private final Moments whole;
    private Optional<FoldPlan> dealtPlan;
    private List<Scatter> dealt;

    /** Reads all rows, and deals them to the random folds of {@code plan} in the same pass. */
    StreamedSample(RowScan scan, Optional<FoldPlan> plan, Execution execution) {
        this.scan = scan;
        width = scan.columns().size();
        dealtPlan = plan;
        dealt = scatters(plan.map(FoldPlan::count).orElse(0), scan.expectedRows());
        Scatter all = new Scatter(width);
        IntUnaryOperator dealer = plan.map(folds -> folds.dealer(null)).orElse(null);
        read(execution, (row, group) -> {
            all.add(row, 1, group, execution);
            if (dealer != null) {
                dealt.get(dealer.applyAsInt(group)).add(row, 1, group, execution);
            }
        });
        whole = moments(all, execution);
    }

    @Override
    public Moments whole() {
        return whole;
    }

    @Override
    public long rows() {
        return whole.margins().rows();
    }

    @Override
    public List<Fold> folds(FoldPlan plan, Execution execution) {
        List<Scatter> parts = dealtPlan.equals(Optional.of(plan)) ? dealt : deal(plan, execution);
        dealtPlan = Optional.empty();
        dealt = List.of();
        Fold[] folds = new Fold[parts.size()];
        execution.forEach(folds.length, k -> {
            List<Scatter> others = new ArrayList<>(parts);
            Scatter heldOut = others.remove(k);
            folds[k] = fold(Scatter.union(others, execution), heldOut, execution);
        });
        return Arrays.stream(folds).filter(Objects::nonNull).toList();
    }

    private List<Scatter> deal(FoldPlan plan, Execution execution) {
        List<Scatter> parts = scatters(plan.count(), rows());
        IntUnaryOperator dealer = plan.dealer(scan.groupSizes());
        read(execution, (row, group) -> parts.get(dealer.applyAsInt(group)).add(row, 1, group, execution));
        return parts;
    }

    @Override
    public List<Moments> subsamples(long size, long[] seeds, Execution execution) {
        List<Scatter> parts = scatters(seeds.length, size);
        List<RowPicker> pickers = Arrays.stream(seeds)
                .mapToObj(seed -> new RowPicker(size, rows(), seed))
                .toList();
        read(execution, (row, group) -> {
            for (int k = 0; k < seeds.length; k++) {
                if (pickers.get(k).takesNext()) {
                    parts.get(k).add(row, 1, group, execution);
                }
            }
        });
        Moments[] moments = new Moments[seeds.length];
        execution.forEach(seeds.length, k -> moments[k] = moments(parts.get(k), execution));
        return List.of(moments);
    }

    private List<Scatter> scatters(int count, long rowsEach) {
        if (width <= Scatter.MOST_DENSE_COLUMNS || rowsEach > width) {
            Scatter.requireMemory(width, count + 1);
        }
        return Stream.generate(() -> new Scatter(width)).limit(count).toList();
    }

    private void read(Execution execution, RowScan.Sink sink) {
        scan.read(
                (row, group) -> {
                    if (group == origins.size()) {
                        origins.add(row.clone());
                    }
                    Kernels.axpy(row, -1, origins.get(group), 0, width);
                    sink.accept(row, group);
                },
                execution);
    }

    private Moments moments(Scatter scatter, Execution execution) {
        boolean dense = scatter.settle(execution);
        long rows = scatter.rows();
        double[] means = new double[width];
        double[] levels = new double[width];
        for (int g = 0; g < scatter.groupCount(); g++) {
            Scatter.Group group = scatter.group(g);
            for (int j = 0; j < width && group.count() > 0; j++) {
                double mean = origins.get(g)[j] + group.mean()[j];
                means[j] += mean * ((double) group.count() / rows);
                levels[j] = Math.max(levels[j], Math.abs(mean));
            }
        }
        double[] squares = scatter.squares();
        double[] deviations = new double[width];
        Arrays.setAll(deviations, j -> Margins.deviation(squares[j], rows, levels[j]));
        Margins margins = new Margins(scan.columns(), means, deviations, rows);
        int[] kept = margins.kept();
        double[] factors =
                Arrays.stream(kept).mapToDouble(j -> 1 / Math.sqrt(squares[j])).toArray();
        Correlations correlations = dense || kept.length == 0
                ? Correlations.of(standardisedProducts(scatter.products(), kept, factors))
                : Correlations.ofFactor(standardisedRows(scatter.contrasts(), kept, factors));
        return new Moments(margins, correlations, scatter.freedom(), true);
    }

    private static double[][] standardisedProducts(double[][] products, int[] kept, double[] factors) {
        double[][] matrix = new double[kept.length][kept.length];
        for (int i = 0; i < kept.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[i][j] = products[kept[i]][kept[j]] * factors[i] * factors[j];
            }
            matrix[i][i] = 1;
        }
        Kernels.mirrorLower(matrix);
        return matrix;
    }

    private static double[][] standardisedRows(double[][] rows, int[] kept, double[] factors) {
        double[][] standardised = new double[rows.length][kept.length];
        for (int r = 0; r < rows.length; r++) {
            for (int j = 0; j < kept.length; j++) {
                standardised[r][j] = rows[r][kept[j]] * factors[j];
            }
        }
        return standardised;
    }

    /** The fold, or null where no held-out row can be scored. */
    private Fold fold(Scatter trainingRows, Scatter heldOutRows, Execution execution) {
        long scored = 0;
        double inflation = 0;
        for (int g = 0; g < heldOutRows.groupCount(); g++) {
            long count = heldOutRows.group(g).count();
            long trained = trainingRows.group(g).count();
            long own = trained > 0 ? count : Math.max(0, count - 1);
            scored += own;
            inflation += own + (trained > 0 ? (double) count / trained : 0);
        }
        if (scored == 0) {
            return null;
        }
        Moments training = moments(trainingRows, execution);
        Margins margins = training.margins();
        double weight = Fold.groupCorrection(margins.rows(), training.freedom(), inflation / scored) / scored;
        int[] kept = margins.kept();
        double[] factors = Arrays.stream(kept)
                .mapToDouble(j -> Math.sqrt(weight) / margins.deviations()[j])
                .toArray();
        Scatter heldOut = heldOutRows.about(trainingRows);
        if (heldOut.settle(execution)) {
            double[][] products = heldOut.products();
            SparseMatrices.Entries moments = (i, j) -> products[kept[i]][kept[j]] * factors[i] * factors[j];
            return new Fold(training, model -> model.trace(moments, execution) - model.logDeterminant());
        }
        double[][] rows = standardisedRows(heldOut.contrasts(), kept, factors);
        return new Fold(
                training,
                model -> Arrays.stream(rows)
                                .mapToDouble(row -> model.quadraticForm(row, execution))
                                .sum()
                        - model.logDeterminant());
    }
}
