package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.RobustScale;
import org.sparsistent.moments.internal.factors.Eigenpairs;
import org.sparsistent.moments.internal.input.StandardisedColumns;
import org.sparsistent.run.Execution;

/**
 * Counts the common factors that no sparse graph explains. Hubs and clusters raise the leading eigenvalues of R as
 * factors do. So the rows are whitened by a {@link WorkingGraph} first, after which only a factor lies beyond the
 * largest eigenvalue of noise, (1 + √(p/n))² (Marchenko and Pastur, 1967). The factors are taken out, the graph is
 * fitted to what they leave, and so on until the count rests. Where that finds none, there may still be a {@link
 * PervasiveFactor}.
 */
public final class HiddenFactorCount {
    /** Factors are common to many columns, so a random choice of this many shows them. */
    private static final int MOST_COLUMNS = 1000;

    /** With fewer columns, a graph of modest degree can stand in for a factor. */
    public static final int FEWEST_COLUMNS = 30;

    /** Multiples of the noise's largest eigenvalue that the first factor and the later ones must exceed. */
    private static final double FIRST_MARGIN = 1.4;

    private static final double LATER_MARGIN = 1.15;

    /** A factor must explain away so many edges of the graph, on average. Else it is a dense part of that graph. */
    private static final int EDGES_PER_FACTOR = 7;

    private static final int ROWS_PER_FACTOR = 3;
    private static final int COLUMNS_PER_FACTOR = 5;

    /** One long row would look like a factor, so squared lengths are cut to this multiple of their median. */
    private static final double LONGEST_ROW = 1.5;

    /** Many rows give a graph dense enough to absorb a factor. So they count as this few at first, and then double. */
    private static final int FIRST_ROWS = 100;

    private static final int FIRST_ROWS_PER_COLUMN = 2;

    /** The turns with all rows that must add no factor, once there is any. */
    private static final int QUIET_TURNS = 3;

    private static final int MOST_TURNS = 25;

    /** Eigenvalues are sought so many beyond those known, to this relative residual. */
    private static final int LOOK_AHEAD = 4;

    private static final double TOLERANCE = 1e-2;

    /** The first lets a singular matrix be factorised. The others repair one that is indefinite. */
    private static final double[] RIDGES = {1e-6, 0.01, 0.03, 0.1, 0.3, 1, 3, 1e3};

    /** A root X of the cross-products, XᵀX. */
    private final double[][] root;

    private final double[][] products;
    private final double rows;
    private final int size;
    private final Execution execution;

    private HiddenFactorCount(double[][] root, double[][] products, double rows, Execution execution) {
        this.root = root;
        this.products = products;
        this.rows = rows;
        this.execution = execution;
        size = products.length;
    }

    /** The count in a table's standardised columns, whose rows are worth so many independent ones. */
    public static int of(StandardisedColumns columns, double worth, Execution execution) {
        int[] chosen = choose(columns.values().length);
        double[][] table = new double[columns.rows()][chosen.length];
        for (int j = 0; j < chosen.length; j++) {
            execution.checkCancelled();
            for (int r = 0; r < table.length; r++) {
                table[r][j] = columns.values()[chosen[j]][r];
            }
        }
        shortenLongRows(table);
        double[][] products = Kernels.newSquare(chosen.length, execution);
        Kernels.addGram(products, 0, table, table.length, execution);
        Kernels.mirrorLower(products, execution);
        return table.length > chosen.length
                ? ofProducts(products, worth, execution)
                : new HiddenFactorCount(table, products, worth, execution).count();
    }

    /** The count in a given matrix. */
    public static int of(Moments moments, Execution execution) {
        Correlations correlations = moments.correlations();
        return ofProducts(
                correlations.block(choose(correlations.size()), execution), moments.effectiveRows(), execution);
    }

    private static int[] choose(int size) {
        return size <= MOST_COLUMNS
                ? IntStream.range(0, size).toArray()
                : new SplittableRandom(1)
                        .ints(0, size)
                        .distinct()
                        .limit(MOST_COLUMNS)
                        .sorted()
                        .toArray();
    }

    private static void shortenLongRows(double[][] table) {
        double[] lengths =
                Arrays.stream(table).mapToDouble(row -> Kernels.dot(row, row)).toArray();
        double longest = LONGEST_ROW
                * RobustScale.quantile(Arrays.stream(lengths).sorted().toArray(), 0.5);
        double[] sums = new double[table[0].length];
        for (int r = 0; r < table.length; r++) {
            if (lengths[r] > longest && longest > 0) {
                Kernels.axpy(table[r], Math.sqrt(longest / lengths[r]) - 1, table[r], 0, sums.length);
            }
            Kernels.axpy(sums, 1, table[r], 0, sums.length);
        }
        Arrays.stream(table).forEach(row -> Kernels.axpy(row, -1.0 / table.length, sums, 0, sums.length));
    }

    /** Takes their Cholesky factor for the root. */
    private static int ofProducts(double[][] products, double rows, Execution execution) {
        double[] diagonal = IntStream.range(0, products.length)
                .mapToDouble(j -> products[j][j] > 0 ? products[j][j] : 1)
                .toArray();
        for (double ridge : RIDGES) {
            execution.checkCancelled();
            IntStream.range(0, products.length).forEach(j -> products[j][j] = diagonal[j] * (1 + ridge));
            CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(products.length, false);
            if (cholesky.decompose(new DMatrixRMaj(products))) {
                return new HiddenFactorCount(cholesky.getT(null).get2DData(), products, rows, execution).count();
            }
        }
        return 0;
    }

    private int count() {
        int most = (int) Math.min(rows / ROWS_PER_FACTOR, size / COLUMNS_PER_FACTOR);
        double fewest = Math.min(rows, Math.max(FIRST_ROWS, FIRST_ROWS_PER_COLUMN * size));
        double trusted = fewest;
        double[][] loadings = new double[0][];
        WorkingGraph graph = WorkingGraph.empty(size);
        WorkingGraph withFactorsIn = graph;
        int quiet = 0;
        for (int turn = 0; turn < MOST_TURNS && most > 0 && quiet < (loadings.length > 0 ? QUIET_TURNS : 1); turn++) {
            int known = loadings.length;
            // What the factors leave has lost their rows, and the share K/p of every direct link.
            graph = graph.refit(
                    remainder(loadings), (trusted - known) * Math.pow(1 - (double) known / size, 2), execution);
            withFactorsIn = known == 0 ? graph : withFactorsIn;

            double limit =
                    (known == 0 ? FIRST_MARGIN : LATER_MARGIN) * Math.pow(1 + Math.sqrt(size / (trusted - known)), 2);
            loadings = loadings(graph.whitenedProducts(root, execution), known, most, limit);
            if (loadings.length > known) {
                trusted = fewest;
                quiet = 0;
            } else {
                quiet += trusted == rows ? 1 : 0;
                trusted = Math.min(rows, 2 * trusted);
            }
        }
        if (loadings.length > 0 && withFactorsIn.edgesNotIn(graph) >= EDGES_PER_FACTOR * loadings.length) {
            return loadings.length;
        }
        return most > 0 && PervasiveFactor.isIn(products, rows, withFactorsIn, execution) ? 1 : 0;
    }

    /** The cross-products less the factors' part. */
    private double[][] remainder(double[][] loadings) {
        double[][] remainder = new double[size][];
        for (int j = 0; j < size; j++) {
            int column = j;
            remainder[j] = products[j].clone();
            double[] own =
                    Arrays.stream(loadings).mapToDouble(row -> -row[column]).toArray();
            Kernels.addRows(remainder[j], own, loadings, 0, own.length, 0, size);
        }
        return remainder;
    }

    /**
     * The loadings of the known factors and of any more beyond the limit. An eigenvalue μ leaves the share 1/μ of its
     * direction in, which is what the graph accounts for. With fewer rows than columns the graph accounts for too much
     * while the count grows, and none is left in.
     */
    private double[][] loadings(double[][] whitened, int known, int most, double limit) {
        int available = Math.min(most, whitened.length);
        int sought = Math.min(available, known + LOOK_AHEAD);
        Eigenpairs pairs = new Eigenpairs(whitened, sought, TOLERANCE, execution);
        while (sought < available && pairs.value(sought - 1) > limit) {
            sought = Math.min(available, 2 * sought);
            pairs = new Eigenpairs(whitened, sought, TOLERANCE, execution);
        }
        int count = known;
        while (count < sought && pairs.value(count) > limit) {
            count++;
        }
        double[][] loadings = new double[count][size];
        for (int k = 0; k < count; k++) {
            double taken = count > known && rows < size ? 1 : Math.sqrt(1 - 1 / Math.max(1, pairs.value(k)));
            double[] scores = Arrays.stream(pairs.vector(k)).map(x -> taken * x).toArray();
            Kernels.addRows(loadings[k], scores, root, 0, root.length, 0, size);
        }
        return loadings;
    }
}
