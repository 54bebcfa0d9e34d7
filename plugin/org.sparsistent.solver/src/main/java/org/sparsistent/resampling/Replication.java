package org.sparsistent.resampling;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.estimate.internal.FitPipeline;
import org.sparsistent.estimate.internal.Predictability;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.RowWeights;
import org.sparsistent.moments.internal.checks.RowQuality;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.network.internal.Centralities;
import org.sparsistent.network.internal.Link;
import org.sparsistent.network.internal.Membership;
import org.sparsistent.network.internal.NodeSums;
import org.sparsistent.network.internal.Partitions;
import org.sparsistent.problem.Convergence;
import org.sparsistent.problem.internal.TargetType;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.selection.internal.Choice;
import org.sparsistent.selection.internal.Selection;

/** Repeats an estimate on parts of one table: the correlations, the choice of λ, the fit and what is measured of it. */
final class Replication {
    private final Estimate estimate;
    private final Estimator estimator;

    /** The estimate's hidden factors, given which each repetition confirms its edges. */
    private final int hiddenFactors;

    private final Sample table;

    /** The table for rows that are held out, whose missing cells EM would fill from a model of those few alone. */
    private final Sample observed;

    private final DrawOptions options;
    private final Optional<RowQuality> quality;
    private final int[] columnsOfNodes;
    private final int[] communities;
    private final Result whole;
    private final double seconds;

    /**
     * One repetition, over the variables of the whole table. One that is constant in the part has no edge.
     *
     * @param weights its edges
     * @param measures a value per node by each measure
     * @param lambda its λ
     * @param heldOut each node's predictability in other rows, where that was asked for and they allow it
     */
    record Result(EdgeWeights weights, Map<Measure, double[]> measures, double lambda, Optional<double[]> heldOut) {}

    private record Repeated(List<Link> links, FitPipeline pipeline, Choice choice) {}

    /** Fits the whole table, which must be held whole. */
    Replication(Estimate estimate, Sample table, DrawOptions options, Consumer<String> warnings, Execution execution) {
        this.table = table;
        observed = table.withoutImputation(execution.withoutProgress());
        this.options = options;
        this.estimate = estimate;
        estimator = EstimateContent.of(estimate).repeatingEstimator().with(withoutClock(estimate, warnings));
        hiddenFactors = EstimateContent.of(estimate).verdicts().factorsAllowedFor();
        columnsOfNodes = table.whole().margins().kept();
        if (columnsOfNodes.length < 2) {
            throw new InvalidInputException("A network needs at least 2 columns that vary, and there "
                    + (columnsOfNodes.length == 1 ? "is 1" : "are none") + ". Include more columns.");
        }
        long start = System.nanoTime();
        boolean confirms = options.confirmedOnly()
                || estimator.confirmationOptions().refit()
                || estimator.confirmationOptions().posterior();
        quality = confirms ? Optional.of(new RowQuality(table, execution)) : Optional.empty();
        Repeated repeated = fit(table, Selection::runForFit, execution);
        communities =
                Membership.of(options.communities(), names(), repeated.links, warnings, execution.withoutProgress());
        whole = measure(repeated, Optional.empty(), execution.withoutProgress());
        seconds = (System.nanoTime() - start) / 1e9;
    }

    /**
     * Under a time limit a draw's λ would depend on the machine and the threads. Where the estimate's search ended at
     * its best λ, as one that was cut short does, draws try the values that it reached. Others search in full.
     */
    private static SelectionOptions withoutClock(Estimate estimate, Consumer<String> warnings) {
        SelectionOptions selection = estimate.estimator().selectionOptions();
        if (selection.timeLimit().isEmpty()) {
            return selection;
        }
        selection = selection.withTimeLimit(ChronoUnit.MILLENNIA.getDuration());
        List<PathPoint> path = estimate.path();
        boolean searched = selection.rule() != SelectionRule.FIXED
                && !estimate.estimator().problemOptions().isNeighbourhoodSelection();
        if (searched && path.get(path.size() - 1).chosen()) {
            selection = selection.withGrid(path.stream().map(PathPoint::lambda).toList());
            warnings.accept("Draws have no time limit, so each tries the " + Text.count(path.size(), "value")
                    + " of lambda that the estimate's search reached, and none below "
                    + Text.number(estimate.lambda()) + ". To let them choose freely, estimate without a time limit.");
        }
        return selection;
    }

    /** The nodes' names. */
    List<String> names() {
        return table.whole().margins().variables();
    }

    /** Adds to a summary what every repetition keeps of the estimate. */
    void describe(Map<String, Object> summary) {
        summary.put("factors", estimate.factorCount());
        estimate.hiddenFactorCount().ifPresent(count -> summary.put("hidden_factors", count));
        if (!estimate.covariates().isEmpty()) {
            summary.put("covariates", estimate.covariates());
        }
    }

    /** The same for the end of a verdict, in sentences that each follow a space. */
    String remarks() {
        String network = options.confirmedOnly()
                ? " This describes the confirmed edges."
                : " This describes all edges, confirmed or not.";
        String taken = network
                + (estimate.factorCount() == 0
                        ? ""
                        : " Every draw took out " + Text.count(estimate.factorCount(), "common factor") + ".");
        String hidden = "the estimate's " + Text.count(hiddenFactors, "hidden factor");
        if (hiddenFactors == 0) {
            return taken;
        }
        return taken
                + (options.confirmedOnly()
                        ? " Every draw confirmed its edges given " + hidden + "."
                        : " Edges that " + hidden
                                + " would explain are included: only the confirmed ones allow for that.");
    }

    /** The network of all rows. */
    Result whole() {
        return whole;
    }

    /** How long that took. */
    double seconds() {
        return seconds;
    }

    /**
     * The network of the rows, each counted so often.
     *
     * @param scoresTheRest whether the rows that do not count give a predictability too
     * @throws InvalidInputException if these rows have no converged estimate
     */
    Result of(int[] counts, boolean scoresTheRest, Execution execution) {
        Repeated repeated = fit(table.under(weights(row -> counts[row]), execution), Selection::runForDraw, execution);
        Optional<Moments> rest = scoresTheRest
                        && Arrays.stream(counts).filter(count -> count == 0).count() > 2
                ? Optional.of(observed.under(weights(row -> counts[row] == 0 ? 1 : 0), execution)
                        .whole())
                : Optional.empty();
        return measure(repeated, rest, execution);
    }

    private static RowWeights weights(IntUnaryOperator countOfRow) {
        return () -> {
            int[] row = {0};
            return group -> countOfRow.applyAsInt(row[0]++);
        };
    }

    private Repeated fit(Sample part, BiFunction<Selection, Execution, Choice> search, Execution execution) {
        if (part.whole().correlations().size() == 0) {
            throw new InvalidInputException("No column varies in the rows.");
        }
        FitPipeline pipeline = new FitPipeline(estimator, part, search, execution);
        Choice choice = converged(pipeline.choice());
        IntPredicate kept = entry -> true;
        if (quality.isPresent()) {
            // The table's own quality, since a draw's copies would be taken for a fault of the data.
            boolean sameVariables = pipeline.moments().correlations().size() == columnsOfNodes.length;
            Execution quiet = execution.withoutProgress();
            Optional<RowQuality> rows = sameVariables ? quality : Optional.of(new RowQuality(part, quiet));
            FitPipeline.Confirmed confirmed = pipeline.confirm(pipeline.evidence(rows, quiet), quiet);
            if (hiddenFactors > 0 && options.confirmedOnly()) {
                confirmed = confirmed.restrictedTo(pipeline.givenFactors(hiddenFactors, rows, quiet));
            }
            choice = converged(confirmed.choice());
            kept = options.confirmedOnly() ? confirmed.confirmed()::get : kept;
        }
        return new Repeated(links(choice, pipeline.moments(choice).margins(), kept), pipeline, choice);
    }

    private static Choice converged(Choice choice) {
        if (choice.fit().solution().convergence() == Convergence.NOT_CONVERGED) {
            throw new InvalidInputException("The fit did not converge. Raise the estimate's maximum iterations, "
                    + "tolerance or lambda, or set a shrinkage.");
        }
        return choice;
    }

    private List<Link> links(Choice choice, Margins margins, IntPredicate kept) {
        int[] nodes = nodesOf(margins);
        LowerTriangle weights = TargetType.of(estimator.problemOptions())
                .weights(choice.fit().solution().parameter(), margins.ofVariables(margins.deviations()));
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < weights.size(); i++) {
            for (int k = weights.rowStart(i); k < weights.rowEnd(i); k++) {
                if (kept.test(k) && Math.min(nodes[weights.column(k)], nodes[i]) >= 0) {
                    links.add(new Link(nodes[weights.column(k)], nodes[i], weights.value(k), Double.NaN, null));
                }
            }
        }
        return links;
    }

    /** The node of each of a part's variables; negative for one that varies too little to be one of the table's. */
    private int[] nodesOf(Margins margins) {
        return Arrays.stream(margins.kept())
                .map(column -> Arrays.binarySearch(columnsOfNodes, column))
                .toArray();
    }

    private Result measure(Repeated repeated, Optional<Moments> rest, Execution execution) {
        NodeSums sums = NodeSums.of(repeated.links, communities);
        Map<Measure, double[]> measures = new EnumMap<>(Measure.class);
        measures.put(Measure.STRENGTH, sums.strength());
        measures.put(Measure.EXPECTED_INFLUENCE, sums.influence());
        measures.put(Measure.BRIDGE_STRENGTH, sums.bridgeStrength());
        Margins margins = repeated.pipeline.moments(repeated.choice).margins();
        measures.put(
                Measure.PREDICTABILITY, ofNodes(repeated.pipeline.predictability(repeated.choice, execution), margins));
        if (options.pathMeasures()) {
            Centralities paths = new Centralities(
                    Partitions.components(communities.length, repeated.links),
                    repeated.links,
                    estimator.problemOptions().target().isOrdered(),
                    execution);
            measures.put(Measure.BETWEENNESS, perNode(paths::betweenness));
            measures.put(Measure.CLOSENESS, perNode(paths::closeness));
        }
        Optional<double[]> heldOut = rest.filter(
                        other -> Arrays.equals(other.margins().kept(), margins.kept()))
                .map(other -> ofNodes(predictabilityIn(other, repeated, execution), margins));
        return new Result(
                new EdgeWeights(repeated.links), measures, repeated.choice.fit().lambda(), heldOut);
    }

    /** The coefficients apply to a column's values, or else to its ranks or levels, which have no unit. */
    private double[] predictabilityIn(Moments other, Repeated repeated, Execution execution) {
        double[] own = repeated.pipeline.moments(repeated.choice).margins().deviations();
        double[] ratios = Arrays.stream(other.margins().kept())
                .mapToDouble(j ->
                        table.kind().isOfValues(j) ? own[j] / other.margins().deviations()[j] : 1)
                .toArray();
        return Predictability.of(
                repeated.pipeline.model(repeated.choice).scaled(ratios), other.correlations(), execution);
    }

    private double[] ofNodes(double[] perVariable, Margins margins) {
        double[] values = new double[columnsOfNodes.length];
        int[] nodes = nodesOf(margins);
        IntStream.range(0, nodes.length).filter(i -> nodes[i] >= 0).forEach(i -> values[nodes[i]] = perVariable[i]);
        return values;
    }

    private double[] perNode(IntToDoubleFunction value) {
        return IntStream.range(0, columnsOfNodes.length).mapToDouble(value).toArray();
    }
}
