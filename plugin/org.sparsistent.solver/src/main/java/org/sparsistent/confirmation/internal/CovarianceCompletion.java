package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sparsistent.matrix.internal.Factorisation;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;

/**
 * The correlations that the maximum-likelihood model of a graph implies: the sample's on the edges, and elsewhere those
 * with the largest determinant. Each step sets one variable's row to what its regression on its neighbours predicts.
 * As edges are removed it goes on from where it was, so a test never pays for a whole certified fit.
 */
final class CovarianceCompletion {
    /** Rows whose columns are written together, since a single column touches a cache line in every row. */
    private static final int PANEL = 16;

    /** A sweep is the last if no entry moves by more than this share of a correlation's standard error. */
    private static final double SHARE_OF_ERROR = 0.1;

    /** A slow completion is cut short, which leaves its entries nearer to the sample's and the tests valid. */
    private static final int MOST_SWEEPS = 8;

    /** Lets duplicate neighbours be factorised. */
    private static final double RIDGE = 1e-9;

    private final CandidateGraph graph;
    private final TestMoments evidence;
    private final Execution execution;
    private final List<int[]> components;
    private final double[][][] squares;
    private final int[] componentOf;
    private final int[] placeOf;
    private final int[][] adjacent;

    /** Begins at the sample's correlations within each of the components. */
    CovarianceCompletion(CandidateGraph graph, List<int[]> components, TestMoments evidence, Execution execution) {
        this.graph = graph;
        this.components = components;
        this.evidence = evidence;
        this.execution = execution;
        Heap.require(
                components.stream().mapToDouble(own -> Math.pow(own.length, 2)).sum(),
                "Confirming the edges",
                "Raise lambda, include fewer columns");
        squares = components.stream()
                .map(own -> evidence.moments().correlations().block(own, execution))
                .toArray(double[][][]::new);
        componentOf = new int[graph.size()];
        placeOf = new int[graph.size()];
        adjacent = new int[graph.size()][];
        for (int c = 0; c < squares.length; c++) {
            for (int place = 0; place < squares[c].length; place++) {
                componentOf[components.get(c)[place]] = c;
                placeOf[components.get(c)[place]] = place;
            }
        }
    }

    /** The implied correlation of two variables of one component. */
    double get(int i, int j) {
        return squares[componentOf[i]][placeOf[i]][placeOf[j]];
    }

    /** Follows the graph as it is now. */
    void update() {
        double tolerance = SHARE_OF_ERROR / Math.sqrt(evidence.rows());
        Arrays.setAll(adjacent, graph::neighbours);
        execution.forEach(squares.length, c -> {
            double change = Double.POSITIVE_INFINITY;
            for (int sweep = 0; sweep < MOST_SWEEPS && change > tolerance; sweep++) {
                change = sweep(components.get(c), squares[c]);
            }
        });
    }

    private double sweep(int[] variables, double[][] w) {
        double change = 0;
        for (int first = 0; first < w.length; first += PANEL) {
            execution.checkCancelled();
            int last = Math.min(w.length, first + PANEL);
            for (int j = first; j < last; j++) {
                for (int neighbour : adjacent[variables[j]]) {
                    Kernels.copyRowsToColumns(w, first, j, placeOf[neighbour], placeOf[neighbour] + 1);
                }
                change = Math.max(change, step(variables[j], w));
                Kernels.copyRowsToColumns(w, j, j + 1, first, last);
            }
            Kernels.copyRowsToColumns(w, first, last, 0, first);
            Kernels.copyRowsToColumns(w, first, last, last, w.length);
        }
        return change;
    }

    /**
     * Sets a variable's row, and returns the largest move of an entry that a test reads. A row stays where ranks or
     * holes have left correlations that contradict each other.
     */
    private double step(int variable, double[][] w) {
        int[] neighbours = adjacent[variable];
        double[] r = new double[neighbours.length];
        double[][] rows = new double[neighbours.length][];
        for (int k = 0; k < r.length; k++) {
            r[k] = evidence.correlations().get(variable, neighbours[k]);
            rows[k] = w[placeOf[neighbours[k]]];
        }
        double[] beta = r.clone();
        Optional<Factorisation> factor =
                Factorisation.of(CorrelationBlock.gather(this::get, neighbours, RIDGE), execution);
        factor.ifPresent(own -> own.solve(beta));
        if (factor.isEmpty() || !(Kernels.dot(beta, r) < 1)) {
            return 0;
        }
        double[] row = w[placeOf[variable]];
        double[] fitted = new double[row.length];
        Kernels.addRows(fitted, beta, rows, 0, beta.length, 0, row.length);
        fitted[placeOf[variable]] = 1;
        double change = 0;
        for (int neighbour : neighbours) {
            for (int beyond : adjacent[neighbour]) {
                change = Math.max(change, Math.abs(fitted[placeOf[beyond]] - row[placeOf[beyond]]));
            }
        }
        w[placeOf[variable]] = fitted;
        return change;
    }
}
