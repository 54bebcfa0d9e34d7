package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.Correlation;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/** A correlation matrix computed one pair at a time, each over the rows that have both cells. It may be indefinite. */
final class PairwiseCorrelations {
    /** Two shared rows always correlate perfectly. */
    private static final int FEWEST_SHARED_ROWS = 3;

    private static final double ROUNDING = 1e-12;

    private PairwiseCorrelations() {}

    /** The moments of a table. A pair without a correlation gets 0, and a warning names it. */
    static Moments moments(HeldTable table, Correlation kind, Consumer<String> warnings, Execution execution) {
        Margins margins = table.margins();
        int[] kept = margins.kept();
        SparseMatrices.Entries correlation = correlation(table, kept, kind, execution);
        BitSet[] present = new BitSet[kept.length];
        Arrays.setAll(present, i -> present(table.columns()[kept[i]]));
        int fewest = Math.min(FEWEST_SHARED_ROWS, table.rows());
        double[][] matrix = new double[kept.length][kept.length];
        execution.forEach(kept.length, i -> {
            for (int j = 0; j < i; j++) {
                execution.checkCancelled();
                BitSet shared = (BitSet) present[i].clone();
                shared.and(present[j]);
                matrix[i][j] = shared.cardinality() < fewest ? Double.NaN : correlation.get(i, j);
            }
        });
        List<String> undefined = complete(matrix, margins.variables());
        if (!undefined.isEmpty()) {
            warnings.accept("The correlation was taken as 0 for " + Text.count(undefined.size(), "pair")
                    + " with too few shared rows, or no variation in them: " + Text.list(undefined)
                    + ". Exclude the columns that lack most cells.");
        }
        return new Moments(margins, Correlations.of(matrix), table.freedom(), false);
    }

    /** Makes a correlation matrix of a lower triangle. Its NaN become 0, and their pairs are returned. */
    static List<String> complete(double[][] matrix, List<String> names) {
        List<String> undefined = new ArrayList<>();
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                if (Double.isNaN(matrix[i][j])) {
                    matrix[i][j] = 0;
                    undefined.add(Text.pair(names.get(j), names.get(i)));
                }
            }
            matrix[i][i] = 1;
        }
        Kernels.mirrorLower(matrix);
        return undefined;
    }

    private static SparseMatrices.Entries correlation(
            HeldTable table, int[] kept, Correlation kind, Execution execution) {
        if (kind == Correlation.PEARSON) {
            double[][] centred = new double[kept.length][];
            execution.forEach(kept.length, i -> centred[i] = table.centred(kept[i], table.groupMeans(kept[i])));
            return (i, j) -> pearson(centred[i], centred[j]);
        }
        RankedColumn[] ranked = new RankedColumn[kept.length];
        execution.forEach(kept.length, i -> ranked[i] = new RankedColumn(table.columns()[kept[i]], table.groups()));
        return kind == Correlation.SPEARMAN
                ? (i, j) -> 2 * StrictMath.sin(Math.PI / 6 * ranked[i].spearman(ranked[j]))
                : (i, j) -> StrictMath.sin(Math.PI / 2 * ranked[i].kendall(ranked[j]));
    }

    /** Pearson's correlation of two nearly centred columns, about their means over the shared rows. */
    private static double pearson(double[] x, double[] y) {
        int count = 0;
        double sumX = 0;
        double sumY = 0;
        double xy = 0;
        double xx = 0;
        double yy = 0;
        for (int r = 0; r < x.length; r++) {
            double product = x[r] * y[r];
            if (!Double.isNaN(product)) {
                count++;
                sumX += x[r];
                sumY += y[r];
                xy += product;
                xx += x[r] * x[r];
                yy += y[r] * y[r];
            }
        }
        double spreadX = xx - sumX * sumX / count;
        double spreadY = yy - sumY * sumY / count;
        return spreadX > ROUNDING * xx && spreadY > ROUNDING * yy
                ? (xy - sumX * sumY / count) / Math.sqrt(spreadX) / Math.sqrt(spreadY)
                : Double.NaN;
    }

    private static BitSet present(double[] column) {
        BitSet present = new BitSet(column.length);
        for (int r = 0; r < column.length; r++) {
            present.set(r, !Double.isNaN(column[r]));
        }
        return present;
    }
}
