package org.sparsistent.confirmation.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Distributions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.internal.Conditioning;
import org.sparsistent.problem.internal.PairMultipliers;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.run.Execution;

/** Confirms a fit's edges by {@link BackwardElimination}. */
public final class Confirmation {
    /**
     * The rule leaves no room for a false edge that stands in for a missed one, so it runs at this share of the rate.
     */
    private static final double SHARE_OF_RATE = 0.8;

    /**
     * Regressions clear the way for the model at this multiple of the rate, so they remove little that it would keep.
     */
    private static final double CLEARING_RATE = 10;

    /**
     * The share of the failures that go in one round. Removing all loses true edges that correlated false ones had
     * masked.
     */
    private static final double REMOVED_SHARE = 1.0 / 3;

    /** While clearing, where few failures are true edges, more go at once, and the last few are left to the model. */
    private static final double CLEARED_SHARE = 0.5;

    /** Clearing ends at this share of failures, which would else take as many rounds again. */
    private static final double LEFT_TO_THE_MODEL = 0.1;

    /** The model takes a square array of each component, which at this size is 128 MB. */
    private static final int LARGEST_MODELLED_COMPONENT = 4000;

    /** Under neighbourhood selection those arrays may take so many times the memory of the table. */
    private static final double MOST_SQUARES_PER_CELL = 4;

    /** Above this degree, as a cubic mean, the model costs more than the fit and gains little over regressions. */
    private static final int LARGEST_MODELLED_DEGREE = 32;

    private final CandidateGraph graph;
    private final EdgeTests tests;
    private final Execution execution;
    private final Optional<String> doubt;
    private final BitSet confirmed;

    /** Confirms the edges of one of a fitter's solutions. */
    public Confirmation(
            PathFitter whole, LowerTriangle parameter, TestMoments evidence, double rate, Execution execution) {
        this.execution = execution;
        graph = new CandidateGraph(parameter);
        long pairs = whole.possibleEdges();
        // Edges of weight 0 are in the model by the user's word.
        BitSet known = new BitSet();
        PairMultipliers weights = new PairMultipliers(
                whole.options().pairWeights(), whole.moments().margins().variables());
        graph.kept().stream()
                .filter(edge -> weights.get(graph.source(edge), graph.target(edge)) == 0)
                .forEach(known::set);
        Conditioning conditioning = TargetType.of(whole.options()).conditioning();
        tests = new EdgeTests(graph, evidence, conditioning, execution);
        double level = SHARE_OF_RATE * rate;
        Supplier<double[]> test = () -> tests.byRegressions(Distributions::studentTails);
        if (conditioning == Conditioning.NEIGHBOURS) {
            new BackwardElimination(CLEARING_RATE * level, CLEARED_SHARE, LEFT_TO_THE_MODEL)
                    .run(graph, known, pairs, () -> tests.byRegressions(Distributions::roughStudentTails), execution);
            test = byModelIfAffordable(evidence, whole.options()).orElse(test);
        } else if (conditioning == Conditioning.NONE) {
            double[] fixed = test.get();
            test = () -> fixed;
        }
        confirmed = new BackwardElimination(level, conditioning == Conditioning.NONE ? 1 : REMOVED_SHARE, 0)
                .run(graph, known, pairs, test, execution);
        if (evidence.quality().isEmpty()) {
            doubt = EmpiricalNull.doubt(graph, tests, evidence, conditioning, execution);
        } else {
            doubt = evidence.quality().get().doubtAboutRareValues(parameter);
        }
    }

    /** The confirmed edges, by the numbers of the entries of the fit's parameter or of its refit's. */
    public BitSet confirmedOf(LowerTriangle matrix) {
        int[] edges = graph.edgesAt(matrix);
        BitSet own = new BitSet();
        IntStream.range(0, edges.length).filter(k -> confirmed.get(edges[k])).forEach(own::set);
        return own;
    }

    /** What the tests took a typical edge's rows to be worth. */
    public EffectiveSampleSize effectiveSampleSize() {
        return tests.effectiveSampleSize();
    }

    /** The confirmed edges and those of weight 0. */
    public BitSet kept() {
        return graph.kept();
    }

    /** A warning about what the tests found, if any. */
    public Optional<String> doubt() {
        return doubt;
    }

    private Optional<Supplier<double[]>> byModelIfAffordable(TestMoments evidence, ProblemOptions options) {
        List<int[]> components = graph.components();
        double squares =
                components.stream().mapToDouble(own -> Math.pow(own.length, 2)).sum();
        if (options.isNeighbourhoodSelection()
                && squares
                        > MOST_SQUARES_PER_CELL
                                * evidence.moments().correlations().doubles()) {
            return Optional.empty();
        }
        double cubes = IntStream.range(0, graph.size())
                .mapToDouble(i -> Math.pow(graph.edgesOf(i).length, 3))
                .average()
                .orElseThrow();
        if (Math.cbrt(cubes) > LARGEST_MODELLED_DEGREE
                || components.stream().anyMatch(own -> own.length > LARGEST_MODELLED_COMPONENT)) {
            return Optional.empty();
        }
        CovarianceCompletion model = new CovarianceCompletion(graph, components, evidence, execution);
        return Optional.of(() -> tests.byModel(model));
    }
}
