package org.sparsistent.problem.internal.neighbourhood;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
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

    /** With more columns for each row than this, R is not formed. */
    private static final int WIDE = 4;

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
                .filter(table -> size > WIDE * table.rows().length)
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

    /**
     * The pairs in which either variable has the other as a predictor. As in a standardised precision matrix, an entry
     * is minus the mean of the two coefficients.
     */
    public LowerTriangle union() {
        return union((i, row) -> {});
    }

    /** The same with every pair of weight 0, and none of infinite weight. */
    public LowerTriangle union(PairMultipliers weights) {
        return union((i, row) -> {
            for (int j : weights.partners(i)) {
                if (j < i && weights.get(i, j) == 0) {
                    row.putIfAbsent(j, Double.MIN_NORMAL);
                } else if (Double.isInfinite(weights.get(i, j))) {
                    row.remove(j);
                }
            }
        });
    }

    private LowerTriangle union(BiConsumer<Integer, Map<Integer, Double>> amendment) {
        List<Map<Integer, Double>> rows = Stream.<Map<Integer, Double>>generate(TreeMap::new)
                .limit(lassos.length)
                .toList();
        for (int j = 0; j < lassos.length; j++) {
            for (int a = 0; a < lassos[j].predictors().length; a++) {
                int k = lassos[j].predictors()[a];
                rows.get(Math.max(j, k)).merge(Math.min(j, k), -lassos[j].coefficients()[a] / 2, Double::sum);
            }
        }
        LowerTriangle.Builder graph = new LowerTriangle.Builder(lassos.length);
        for (int i = 0; i < lassos.length; i++) {
            amendment.accept(i, rows.get(i));
            rows.get(i).forEach(graph::add);
            graph.endRow(1);
        }
        return graph.build();
    }
}
