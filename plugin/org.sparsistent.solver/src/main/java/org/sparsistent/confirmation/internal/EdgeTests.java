package org.sparsistent.confirmation.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sparsistent.matrix.internal.SparseMatrices;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.problem.internal.Conditioning;
import org.sparsistent.run.Execution;

/** The p-value of each edge of a graph, given the edges beside it. */
final class EdgeTests {
    /**
     * A regression costs the cube of its predictors. With more, all variables are held fixed, or else only the
     * strongest.
     */
    private static final int MOST_PREDICTORS = 100;

    /** With fewer rows than this for each predictor, a regression is too noisy to tell which to remove. */
    private static final int ROWS_PER_PREDICTOR = 4;

    /** Fewer say nothing, whatever the statistic. A single shared row that dominates a pair is worth 3. */
    private static final double LEAST_FREEDOM = 4;

    private final CandidateGraph graph;
    private final TestMoments evidence;
    private final Conditioning conditioning;
    private final Execution execution;
    private final int mostPredictors;
    private final Optional<FullPartialCorrelations> saturated;

    /** For each edge, what its rows are worth, and by how much they are thinned. */
    private final double[] rows;

    private final double[] thinning;

    /** For each edge, the test at its later and at its earlier end; null where there is none. */
    private final PartialCorrelation[] atTarget;

    private final PartialCorrelation[] atSource;

    /** The number of edges that each variable had when it was last regressed on the sample's correlations. */
    private final int[] testedDegrees;

    private final double[] pValues;

    EdgeTests(CandidateGraph graph, TestMoments evidence, Conditioning conditioning, Execution execution) {
        this.graph = graph;
        this.evidence = evidence;
        this.conditioning = conditioning;
        this.execution = execution;
        mostPredictors = (int) Math.max(1, Math.min(MOST_PREDICTORS, evidence.rows() / ROWS_PER_PREDICTOR));
        boolean crowded = conditioning != Conditioning.NONE
                && IntStream.range(0, graph.size()).anyMatch(i -> edgesTestedAt(i).length > mostPredictors);
        saturated = crowded
                ? FullPartialCorrelations.of(evidence, conditioning == Conditioning.EARLIER_NEIGHBOURS, execution)
                : Optional.empty();
        rows = new double[graph.allEdges()];
        thinning = new double[graph.allEdges()];
        forEachEdge(edge -> {
            rows[edge] = evidence.rows(graph.source(edge), graph.target(edge));
            thinning[edge] = evidence.thinning(graph.source(edge), graph.target(edge));
        });
        atTarget = new PartialCorrelation[graph.allEdges()];
        atSource = new PartialCorrelation[graph.allEdges()];
        testedDegrees = new int[graph.size()];
        pValues = new double[graph.allEdges()];
    }

    /** What the median edge's rows are worth. */
    EffectiveSampleSize effectiveSampleSize() {
        return EffectiveSampleSize.of(graph, evidence, rows, thinning);
    }

    /** The edges that a variable's own regression tests. */
    int[] edgesTestedAt(int variable) {
        return conditioning == Conditioning.NEIGHBOURS ? graph.edgesOf(variable) : graph.edgesInto(variable);
    }

    /**
     * The p-values, by edge, from least-squares regressions. Where both ends test an edge, their statistics are
     * averaged.
     *
     * @param tails the p-value of a statistic and its degrees of freedom
     */
    double[] byRegressions(DoubleBinaryOperator tails) {
        execution.forEach(graph.size(), variable -> {
            int[] edges = edgesTestedAt(variable);
            if (edges.length != testedDegrees[variable]) {
                testedDegrees[variable] = edges.length;
                regress(variable, edges);
            }
        });
        forEachEdge(edge -> {
            PartialCorrelation one = atTarget[edge] == null ? atSource[edge] : atTarget[edge];
            PartialCorrelation other = atSource[edge] == null ? one : atSource[edge];
            pValues[edge] = one == null
                    ? 1
                    : pValue(
                            edge,
                            (statistic(edge, one) + statistic(edge, other)) / 2,
                            (one.given() + other.given()) / 2.0,
                            tails);
        });
        return pValues;
    }

    private void regress(int variable, int[] edges) {
        int[] others = graph.otherEnds(variable, edges);
        PartialCorrelation[] partials = new PartialCorrelation[edges.length];
        if (conditioning == Conditioning.NONE) {
            Arrays.setAll(
                    partials,
                    k -> new PartialCorrelation(evidence.correlations().get(variable, others[k]), 0, 1));
        } else if (edges.length > mostPredictors && saturated.isPresent()) {
            Arrays.setAll(partials, k -> saturated.get().of(graph.target(edges[k]), graph.source(edges[k])));
        } else {
            int[] strongest = Arrays.copyOf(others, Math.min(others.length, mostPredictors));
            System.arraycopy(partials(evidence.correlations(), variable, strongest), 0, partials, 0, strongest.length);
        }
        store(variable, edges, partials);
    }

    /**
     * The p-values from the graph's maximum-likelihood model. Both ends then see the same entry of Ω, and the one that
     * knows it more exactly tests it.
     */
    double[] byModel(CovarianceCompletion model) {
        model.update();
        execution.forEach(graph.size(), variable -> {
            int[] edges = graph.edgesOf(variable);
            if (edges.length > 0) {
                store(variable, edges, partials(model::get, variable, graph.otherEnds(variable, edges)));
            }
        });
        forEachEdge(edge -> pValues[edge] = pValue(
                edge,
                Math.max(Math.abs(statistic(edge, atTarget[edge])), Math.abs(statistic(edge, atSource[edge]))),
                Math.min(atTarget[edge].given(), atSource[edge].given()),
                Distributions::studentTails));
        return pValues;
    }

    private PartialCorrelation[] partials(SparseMatrices.Entries correlations, int variable, int[] predictors) {
        return new CorrelationBlock(correlations, CorrelationBlock.with(predictors, variable), evidence, execution)
                .partialsOfLast(execution);
    }

    private void store(int variable, int[] edges, PartialCorrelation[] partials) {
        for (int k = 0; k < edges.length; k++) {
            (graph.target(edges[k]) == variable ? atTarget : atSource)[edges[k]] = partials[k];
        }
    }

    private double statistic(int edge, PartialCorrelation partial) {
        return partial.statistic(rows[edge], !evidence.mayContradict());
    }

    private double pValue(int edge, double statistic, double given, DoubleBinaryOperator tails) {
        double freedom = (rows[edge] - 2 - given) / thinning[edge];
        return freedom >= LEAST_FREEDOM
                ? tails.applyAsDouble(statistic / Math.sqrt(thinning[edge] * evidence.commonTails()), freedom)
                : 1;
    }

    private void forEachEdge(IntConsumer action) {
        execution.forEach(graph.size(), variable -> {
            for (int edge : graph.edgesInto(variable)) {
                action.accept(edge);
            }
        });
    }
}
