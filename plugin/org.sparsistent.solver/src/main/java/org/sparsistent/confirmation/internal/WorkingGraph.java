package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.matrix.internal.Pairs;
import org.sparsistent.moments.internal.Correlations;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.problem.internal.Conditioning;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.neighbourhood.Neighbourhoods;
import org.sparsistent.run.Execution;

/**
 * A quick sparse model of some cross-products: lassos propose edges, t-tests remove most, and each variable is
 * regressed on the neighbours that are left. A maximum-likelihood model would absorb a strong factor wholly; these
 * regressions do not.
 */
final class WorkingGraph {
    private static final BackwardElimination ELIMINATION = new BackwardElimination(0.08, 0.5, 0.02);
    private static final double LASSO_TOLERANCE = 1e-3;

    /** Lets duplicate neighbours be factorised, and stands for a variance that is lost in rounding. */
    private static final double RIDGE = 1e-9;

    private final Neighbourhoods lassos;
    private final Regression[] regressions;

    /** A variable's row of the precision matrix, in the units of the cross-products. Its own entry comes last. */
    private record Regression(int[] variables, double[] entries) {}

    private WorkingGraph(Neighbourhoods lassos, Regression[] regressions) {
        this.lassos = lassos;
        this.regressions = regressions;
    }

    /** One to start from. */
    static WorkingGraph empty(int size) {
        return new WorkingGraph(Neighbourhoods.empty(size), new Regression[0]);
    }

    /** The graph of the cross-products of so many rows, started from this one. The array becomes their correlations. */
    WorkingGraph refit(double[][] products, double rows, Execution execution) {
        int size = products.length;
        double[] scales = IntStream.range(0, size)
                .mapToDouble(j -> 1 / Math.sqrt(Math.max(RIDGE, products[j][j])))
                .toArray();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                products[i][j] *= scales[i] * scales[j];
            }
            products[i][i] = 1;
        }
        Correlations correlations = Correlations.of(products);
        Neighbourhoods next = lassos.fit(correlations, Neighbourhoods.lambda(size, rows), LASSO_TOLERANCE, execution);
        CandidateGraph graph =
                new CandidateGraph(next.union(new PairMultipliers(List.of(), Collections.nCopies(size, ""))));
        TestMoments evidence = new TestMoments(Moments.ofStandardised(correlations, rows), Optional.empty(), execution);
        EdgeTests tests = new EdgeTests(graph, evidence, Conditioning.NEIGHBOURS, execution);
        ELIMINATION.run(
                graph,
                new BitSet(),
                Pairs.among(size),
                () -> tests.byRegressions(Distributions::roughStudentTails),
                execution);
        Regression[] fitted = new Regression[size];
        execution.forEach(
                size,
                j -> fitted[j] = regress(CorrelationBlock.with(graph.neighbours(j), j), evidence, scales, execution));
        return new WorkingGraph(next, fitted);
    }

    private static Regression regress(int[] variables, TestMoments evidence, double[] scales, Execution execution) {
        int last = variables.length - 1;
        double[] entries =
                new CorrelationBlock(evidence.correlations(), variables, evidence, execution).inverseColumn(last);
        Arrays.setAll(entries, a -> entries[a] * scales[variables[a]] * scales[variables[last]]);
        return new Regression(variables, entries);
    }

    /** The symmetric part of XΘXᵀ for some rows X, with Θ the regressions' precision matrix. */
    double[][] whitenedProducts(double[][] rows, Execution execution) {
        double[][] columns = new double[regressions.length][rows.length];
        for (int r = 0; r < rows.length; r++) {
            for (int j = 0; j < columns.length; j++) {
                columns[j][r] = rows[r][j];
            }
        }
        double[][] images = new double[columns.length][rows.length];
        for (int j = 0; j < columns.length; j++) {
            for (int a = 0; a < regressions[j].variables.length; a++) {
                int k = regressions[j].variables[a];
                Kernels.axpy(images[j], regressions[j].entries[a] / 2, columns[k], 0, rows.length);
                Kernels.axpy(images[k], regressions[j].entries[a] / 2, columns[j], 0, rows.length);
            }
        }
        double[][] whitened = new double[rows.length][rows.length];
        execution.forEach(rows.length, r -> Kernels.addRows(whitened[r], rows[r], images, 0, images.length, 0, r + 1));
        Kernels.mirrorLower(whitened, execution);
        return whitened;
    }

    /** A variable's neighbours, and last the variable itself. Not to be changed. */
    int[] closedNeighbourhood(int variable) {
        return regressions[variable].variables;
    }

    /** The number of its edges that another graph lacks. */
    long edgesNotIn(WorkingGraph other) {
        return IntStream.range(0, regressions.length)
                        .mapToLong(j -> IntStream.of(regressions[j].variables)
                                .filter(k -> IntStream.of(other.regressions[j].variables)
                                        .noneMatch(own -> own == k))
                                .count())
                        .sum()
                / 2;
    }
}
