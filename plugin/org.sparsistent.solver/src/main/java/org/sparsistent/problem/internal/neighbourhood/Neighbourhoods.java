package org.sparsistent.problem.internal.neighbourhood;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.run.Execution;

/** The lassos of all variables. They do not depend on each other, and so not on the threads. */
public final class Neighbourhoods {
    /** As a multiple of √(log p / n). It keeps nearly every edge that a test could confirm, and few rows are needed. */
    private static final double LAMBDA_FACTOR = 0.75;

    /** The variables of one task. They share a workspace, and each tile of the table while it is in cache. */
    private static final int BATCH = 64;

    private final Neighbourhood[] lassos;

    private Neighbourhoods(Neighbourhood[] lassos) {
        this.lassos = lassos;
    }

    /** The λ for so many variables and rows. */
    public static double lambda(int size, double rows) {
        return LAMBDA_FACTOR * Math.sqrt(Math.log(Math.max(2, size)) / rows);
    }

    /** No variable has a neighbour. */
    public static Neighbourhoods empty(int size) {
        Neighbourhood[] lassos = new Neighbourhood[size];
        Arrays.fill(lassos, Neighbourhood.EMPTY);
        return new Neighbourhoods(lassos);
    }

    /** The lassos in positive semidefinite correlations, started from these. */
    public Neighbourhoods fit(Correlations correlations, double lambda, double tolerance, Execution execution) {
        int size = lassos.length;
        Neighbourhood[] fitted = lassos.clone();
        Optional<WideLassos> wide = correlations
                .lowRank()
                .filter(table -> correlations.isWide())
                .map(table -> new WideLassos(table, lambda, tolerance, execution));
        double[][] matrix = wide.isPresent() ? null : correlations.view(execution);
        AtomicInteger done = new AtomicInteger();
        execution.forEach((size + BATCH - 1) / BATCH, batch -> {
            int first = batch * BATCH;
            int last = Math.min(size, first + BATCH);
            if (wide.isPresent()) {
                wide.get().solve(fitted, first, last);
            } else {
                ActiveSetLasso lasso = new ActiveSetLasso(size, lambda, tolerance, execution);
                for (int j = first; j < last; j++) {
                    execution.checkCancelled();
                    fitted[j] = lasso.solve(k -> matrix[k], matrix[j], j, fitted[j]);
                }
            }
            execution.progress((double) done.addAndGet(last - first) / size);
        });
        return new Neighbourhoods(fitted);
    }

    /** A variable's own lasso. */
    public Neighbourhood of(int variable) {
        return lassos[variable];
    }

    /** The largest violation of any lasso's optimality conditions. */
    double residual() {
        return Arrays.stream(lassos).mapToDouble(Neighbourhood::residual).max().orElse(0);
    }

    /** The sum of their objectives. */
    double objective() {
        return Arrays.stream(lassos).mapToDouble(Neighbourhood::objective).sum();
    }

    /**
     * The pairs in which either variable has the other as a predictor, with every pair of weight 0 and none of infinite
     * weight. As in a standardised precision matrix, an entry is minus the mean of the two coefficients.
     */
    public LowerTriangle union(PairMultipliers weights) {
        LongStream.Builder pairs = LongStream.builder();
        for (int i = 0; i < lassos.length; i++) {
            for (int j : lassos[i].predictors()) {
                pairs.add((long) Math.max(i, j) << Integer.SIZE | Math.min(i, j));
            }
            for (int j : weights.partners(i)) {
                if (j < i && weights.get(i, j) == 0) {
                    pairs.add((long) i << Integer.SIZE | j);
                }
            }
        }
        long[] sorted = pairs.build().sorted().toArray();
        LowerTriangle.Builder graph = new LowerTriangle.Builder(lassos.length);
        int next = 0;
        for (int i = 0; i < lassos.length; i++) {
            for (; next < sorted.length && sorted[next] >>> Integer.SIZE == i; next++) {
                int j = (int) sorted[next];
                if ((next == 0 || sorted[next] != sorted[next - 1]) && Double.isFinite(weights.get(i, j))) {
                    double entry = -(coefficient(i, j) + coefficient(j, i)) / 2;
                    graph.add(j, entry == 0 ? Double.MIN_NORMAL : entry);
                }
            }
            graph.endRow(1);
        }
        return graph.build();
    }

    private double coefficient(int response, int predictor) {
        int place = Arrays.binarySearch(lassos[response].predictors(), predictor);
        return place < 0 ? 0 : lassos[response].coefficients()[place];
    }
}
