package org.sparsistent.moments.internal.factors;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.Noise;
import org.sparsistent.moments.internal.input.StandardisedColumns;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/**
 * A sample's correlations as R = BᵀB + U, where each row of B is a leading eigenvector times the root of its
 * eigenvalue. Without factors the remainder U is the sample itself. Immutable.
 */
public final class Factors {
    /** Rounding in R is magnified in the remainder's correlations by one over the share of variance that is left. */
    private static final double LEAST_SHARE = 1e-6;
    /** The components' residual, which that magnification must leave small too. */
    private static final double TOLERANCE = 1e-11;

    private final Moments whole;
    private final double[][] directions;
    private final double[][] loadings;
    private final double[] scales;
    private final Moments remainder;

    private Factors(Moments whole, double[][] directions, double[][] loadings, Execution execution) {
        this.whole = whole;
        this.directions = directions;
        this.loadings = loadings;
        scales = CommonPart.remainingDeviations(loadings, whole.correlations().size());
        remainder = count() == 0 ? whole : remainderOf(execution);
    }

    /** Takes out so many factors, or refuses. */
    public static Factors exactly(int count, Moments moments, Execution execution) {
        if (count > 0 && count >= rank(moments)) {
            throw new InvalidInputException("Nothing is left once " + Text.count(count, "factor") + " are taken out of "
                    + Text.count(moments.correlations().size(), "varying column") + " and "
                    + Text.count(moments.margins().rows(), "row") + ". Set the factors to " + (rank(moments) - 1)
                    + " or fewer, or add columns and rows.");
        }
        List<String> explained = new ArrayList<>();
        Factors factors = leading(count, moments, explained::addAll, execution);
        if (factors.count() < count) {
            throw new InvalidInputException("With " + Text.count(count, "factor") + " nothing is left of "
                    + Text.names(explained) + ". Exclude columns that repeat or combine others, or set the factors to "
                    + factors.count() + " or fewer.");
        }
        return factors;
    }

    /** Takes out as many as were found, or else as the eigenvalues show, and warns if that cannot be done. */
    public static Factors automatic(
            OptionalInt found, Moments moments, Consumer<String> warnings, Execution execution) {
        int count = Math.min(rank(moments) - 1, found.orElseGet(() -> FactorCount.of(moments, execution)));
        List<String> explained = new ArrayList<>();
        Factors factors = leading(count, moments, explained::addAll, execution);
        if (factors.count() < count) {
            warnings.accept("The eigenvalues show " + Text.count(count, "factor") + ", which would leave nothing of "
                    + Text.names(explained) + ", so the estimate has " + factors.count()
                    + ". Exclude columns that repeat or combine others.");
        }
        return factors;
    }

    /** As many of a part's own factors, or fewer where it cannot bear them. */
    public Factors ofPart(Moments part, Execution execution) {
        return leading(Math.min(count(), rank(part) - 1), part, names -> {}, execution);
    }

    /** The most factors up to a count that leave something of every variable. It names those that one more empties. */
    private static Factors leading(int count, Moments moments, Consumer<List<String>> explained, Execution execution) {
        List<double[]> directions = new ArrayList<>();
        List<double[]> loadings = new ArrayList<>();
        double[] left = SparseMatrices.ones(moments.correlations().size());
        Eigenpairs pairs = count > 0 ? new Eigenpairs(moments.correlations(), count, TOLERANCE, execution) : null;
        for (int k = 0; k < count; k++) {
            double root = Math.sqrt(pairs.value(k));
            double[] loading = Arrays.stream(pairs.vector(k)).map(x -> root * x).toArray();
            Arrays.setAll(left, i -> left[i] - loading[i] * loading[i]);
            List<String> names = moments.margins().variables();
            List<String> emptied = IntStream.range(0, left.length)
                    .filter(i -> !(left[i] > LEAST_SHARE))
                    .mapToObj(names::get)
                    .toList();
            if (!emptied.isEmpty()) {
                explained.accept(emptied);
                break;
            }
            directions.add(pairs.vector(k));
            loadings.add(loading);
        }
        return new Factors(moments, directions.toArray(double[][]::new), loadings.toArray(double[][]::new), execution);
    }

    /** The most that the rank of R can be. */
    static int rank(Moments moments) {
        return (int) Math.min(moments.freedom(), moments.correlations().size());
    }

    /** Each factor's loadings cost a row. The noise of holes and ranks stays as large, and so counts for more. */
    private Moments remainderOf(Execution execution) {
        Margins margins = whole.margins();
        double[] deviations = margins.deviations().clone();
        int[] kept = margins.kept();
        IntStream.range(0, kept.length).forEach(i -> deviations[kept[i]] *= scales[i]);
        Noise.Covariance before = whole.noise().covariance();
        Noise.Covariance after = (i, j, r) -> {
            double ofWhole = i == j ? 1 : restored(i, j, r);
            return r + (before.of(i, j, ofWhole) - ofWhole) / (scales[i] * scales[j]);
        };
        double[] worth = IntStream.range(0, kept.length)
                .mapToDouble(i -> before.of(i, i, 1) / after.of(i, i, 1))
                .toArray();
        return new Moments(
                new Margins(margins.columns(), margins.means(), deviations, margins.rows(), margins.levels()),
                Projection.of(whole.correlations(), directions, directions, new double[0][], execution)
                        .correlations(),
                whole.freedom() - count(),
                whole.effectiveRows(),
                (i, j) -> (whole.pairRows().get(i, j) - count()) * worth[i] * (i == j ? 1 : worth[j]),
                new Noise(after, whole.noise().contradicts()),
                whole.fromCompleteRows());
    }

    /** The correlation of two variables, given that of their remainders. */
    private double restored(int i, int j, double ofRemainders) {
        return CommonPart.product(loadings, i, j) + scales[i] * scales[j] * ofRemainders;
    }

    /** The number of factors. */
    public int count() {
        return loadings.length;
    }

    /** The moments with the factors in them. */
    public Moments whole() {
        return whole;
    }

    /** The moments of what the factors leave. */
    public Moments remainder() {
        return remainder;
    }

    /** B, a row per factor, not to be changed. */
    public double[][] loadings() {
        return loadings;
    }

    /** The model of the standardised variables, given that of the standardised remainder. */
    public GaussianModel model(GaussianModel ofRemainder, Execution execution) {
        if (count() == 0) {
            return ofRemainder;
        }
        GaussianModel scaled = ofRemainder.scaled(scales);
        return CommonPart.of(loadings, scaled, execution).addedTo(scaled);
    }

    /** R as it was fitted, which is BᵀB and the remainder with this shrinkage. */
    public SparseMatrices.Entries fitted(double shrinkage, Execution execution) {
        Correlations shrunk = remainder.correlations().shrunk(shrinkage);
        SparseMatrices.Entries entries = shrunk.entries(execution);
        return new SparseMatrices.Entries() {
            @Override
            public double get(int row, int column) {
                return restored(row, column, entries.get(row, column));
            }

            @Override
            public double quadraticForm(double[] x, Execution watched) {
                double[] scaled = new double[x.length];
                Arrays.setAll(scaled, i -> x[i] * scales[i]);
                return Kernels.dot(scaled, shrunk.times(scaled, watched))
                        + Stream.of(loadings)
                                .mapToDouble(row -> Math.pow(Kernels.dot(row, x), 2))
                                .sum();
            }
        };
    }

    /** A lower bound on the log determinant of that matrix, which exceeds both its remainder and (1 − ε)R. */
    public double leastLogDeterminant(double shrinkage, Execution execution) {
        double ofRemainder = remainder.correlations().shrunk(shrinkage).logDeterminant(execution)
                + 2 * Arrays.stream(scales).map(Math::log).sum();
        return count() == 0
                ? ofRemainder
                : Math.max(
                        ofRemainder,
                        whole.correlations().logDeterminant(execution) + scales.length * Math.log1p(-shrinkage));
    }

    /** What the factors leave of the sample's first rows. */
    public StandardisedColumns remainderOf(StandardisedColumns columns, Execution execution) {
        double[][] values = new double[scales.length][columns.rows()];
        double[] row = new double[scales.length];
        for (int r = 0; r < columns.rows(); r++) {
            execution.checkCancelled();
            for (int j = 0; j < row.length; j++) {
                row[j] = columns.values()[j][r];
            }
            Projection.project(row, directions, directions);
            for (int j = 0; j < row.length; j++) {
                values[j][r] = columns.present()[j].get(r) ? row[j] : 0;
            }
        }
        return StandardisedColumns.normalising(values, columns.present());
    }
}
