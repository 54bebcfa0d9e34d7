package org.sparsistent.moments.internal.checks;

import java.util.Arrays;
import java.util.BitSet;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.input.StandardisedColumns;
import org.sparsistent.run.Execution;

/**
 * How much more a correlation varies than among normal rows. For standardised x and y that factor is E[x²y²] / (1 +
 * 2r²). It is above 1 where some rows are large in all columns at once, and where a pair rests on a few rows.
 */
final class KurtosisInflation {
    /** A smaller common factor is within what chance gives normal rows, and does the tests no harm. */
    private static final double LEAST_COMMON = 1.1;

    /** A few pairs that share a wild row must not set the factor of all, so cells count up to this square. */
    private static final double LARGEST_SQUARE = 64;

    /** One pair's own factor is noisy, so it is used only from this multiple of the common one. */
    private static final double OUTSTANDING = 2;

    private final StandardisedColumns columns;
    private final double common;

    KurtosisInflation(StandardisedColumns columns, Correlations correlations, Execution execution) {
        this.columns = columns;
        double[] squares = new double[columns.rows()];
        double[] counts = new double[columns.rows()];
        double fourthPowers = 0;
        double[] own = new double[columns.rows()];
        for (int j = 0; j < columns.values().length; j++) {
            double[] column = columns.values()[j];
            BitSet present = columns.present()[j];
            double sum = 0;
            for (int r = 0; r < own.length; r++) {
                own[r] = Math.min(LARGEST_SQUARE, column[r] * column[r]);
                sum += own[r];
                counts[r] += present.get(r) ? 1 : 0;
            }
            double scale = sum > 0 ? present.cardinality() / sum : 0;
            Kernels.axpy(squares, scale, own, 0, own.length);
            fourthPowers += scale * scale * Kernels.dot(own, own);
        }
        double pairs = Arrays.stream(counts).map(count -> count * (count - 1)).sum();
        double factor =
                (Kernels.dot(squares, squares) - fourthPowers) / pairs / (1 + 2 * correlations.meanSquare(execution));
        common = factor >= LEAST_COMMON && pairs > 0 ? factor : 1;
    }

    /** The factor that all pairs share. */
    double common() {
        return common;
    }

    /** The factor of two variables. */
    double of(int i, int j) {
        double[] x = columns.values()[i];
        double[] y = columns.values()[j];
        double products = 0;
        double squares = 0;
        for (int r = 0; r < x.length; r++) {
            double product = x[r] * y[r];
            products += product;
            squares += product * product;
        }
        int rows = columns.shared(i, j);
        double own = squares / rows / (1 + 2 * Math.pow(products / rows, 2));
        return own > OUTSTANDING * common ? own : common;
    }
}
