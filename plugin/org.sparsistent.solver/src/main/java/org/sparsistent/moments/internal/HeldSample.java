package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Marginal;
import org.sparsistent.moments.Correlation;
import org.sparsistent.run.Execution;

/**
 * Rank correlations and pairwise deletion, from a table in memory. Held-out rows are scored on the cells that they
 * have, and for rank correlations on normal scores, so that a monotone transform of a column changes no score.
 */
final class HeldSample implements Sample {
    private final HeldTable table;
    private final Correlation kind;
    private final Moments whole;

    HeldSample(HeldTable table, Correlation kind, Consumer<String> warnings, Execution execution) {
        this.table = table;
        this.kind = kind;
        Scatter.requireMemory(table.names().size(), 1);
        whole = PairwiseCorrelations.moments(table, kind, warnings, execution);
        if (table.hasHoles()) {
            warnings.accept("Missing cells were deleted pairwise. Criteria use n = "
                    + whole.margins().rows() + ", the mean number of rows that a pair has, of " + table.rows() + ".");
        }
    }

    @Override
    public Moments whole() {
        return whole;
    }

    @Override
    public long rows() {
        return table.rows();
    }

    @Override
    public List<Fold> folds(FoldPlan plan, Execution execution) {
        Scatter.requireMemory(table.names().size(), plan.count() + 1);
        IntUnaryOperator dealer = plan.dealer(table.groupSizes());
        int[] foldOf = Arrays.stream(table.groups()).map(dealer).toArray();
        double[][] scores =
                new double[kind == Correlation.PEARSON ? 0 : table.names().size()][];
        execution.forEach(
                scores.length, j -> scores[j] = new RankedColumn(table.columns()[j], table.groups()).normalScores());
        List<Fold> folds = new ArrayList<>();
        for (int k = 0; k < plan.count(); k++) {
            int fold = k;
            HeldTable trainingRows = table.part(rowsWhere(r -> foldOf[r] != fold));
            long[] trained = trainingRows.groupSizes();
            int[] heldOut = rowsWhere(r -> foldOf[r] == fold && trained[table.groups()[r]] > 0);
            if (heldOut.length > 0) {
                Moments training = moments(trainingRows, execution);
                double[][] rows = kind == Correlation.PEARSON
                        ? standardised(heldOut, trainingRows, training)
                        : gather(heldOut, training.margins().kept(), scores);
                folds.add(new Fold(training, model -> deviance(rows, model, execution)));
            }
        }
        return folds;
    }

    @Override
    public List<Moments> subsamples(long size, long[] seeds, Execution execution) {
        Scatter.requireMemory(table.names().size(), seeds.length + 1);
        List<Moments> subsamples = new ArrayList<>();
        for (long seed : seeds) {
            RowPicker picker = new RowPicker(size, rows(), seed);
            subsamples.add(moments(table.part(rowsWhere(r -> picker.takesNext())), execution));
        }
        return subsamples;
    }

    private Moments moments(HeldTable part, Execution execution) {
        return PairwiseCorrelations.moments(part, kind, saidOfTheWhole -> {}, execution);
    }

    private int[] rowsWhere(IntPredicate condition) {
        return IntStream.range(0, table.rows()).filter(condition).toArray();
    }

    private double[][] standardised(int[] heldOut, HeldTable trainingRows, Moments training) {
        long[] trained = trainingRows.groupSizes();
        double inflation = Arrays.stream(heldOut)
                .mapToDouble(r -> 1 + 1.0 / trained[table.groups()[r]])
                .average()
                .orElseThrow();
        double factor = Math.sqrt(Fold.groupCorrection(trainingRows.rows(), training.freedom(), inflation));
        int[] kept = training.margins().kept();
        double[][] rows = new double[heldOut.length][kept.length];
        for (int i = 0; i < kept.length; i++) {
            double[] centred = table.centred(kept[i], trainingRows.groupMeans(kept[i]));
            for (int r = 0; r < heldOut.length; r++) {
                rows[r][i] = factor * centred[heldOut[r]] / training.margins().deviations()[kept[i]];
            }
        }
        return rows;
    }

    private static double[][] gather(int[] heldOut, int[] kept, double[][] columns) {
        double[][] rows = new double[heldOut.length][];
        Arrays.setAll(rows, r -> Arrays.stream(kept)
                .mapToDouble(j -> columns[j][heldOut[r]])
                .toArray());
        return rows;
    }

    private static double deviance(double[][] rows, GaussianModel model, Execution execution) {
        double sum = 0;
        for (double[] row : rows) {
            execution.checkCancelled();
            int[] missing = IntStream.range(0, row.length)
                    .filter(j -> Double.isNaN(row[j]))
                    .toArray();
            Marginal marginal = model.marginal(missing, execution);
            double[] filled = row.clone();
            marginal.fill(filled);
            sum += model.quadraticForm(filled, execution) - marginal.logDeterminant();
        }
        return sum / rows.length;
    }
}
