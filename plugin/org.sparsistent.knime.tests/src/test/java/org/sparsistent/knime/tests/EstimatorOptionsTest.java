package org.sparsistent.knime.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeID;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.run.Execution;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;

/** Every setting of the dialogs must give exactly the estimate that the solver gives for the option that it means. */
class EstimatorOptionsTest {
    private static final String CSV = Samples.withHoles(Samples.chain(70, 5, 4));
    private static final List<String> NAMES = List.of("x0", "x1", "x2", "x3", "x4");

    private record Case(Map<String, ?> settings, UnaryOperator<Estimator> meaning) {}

    private static Case problem(Map<String, ?> settings, UnaryOperator<ProblemOptions> meaning) {
        return new Case(settings, estimator -> estimator.with(meaning.apply(estimator.problemOptions())));
    }

    private static Case selection(Map<String, ?> settings, UnaryOperator<SelectionOptions> meaning) {
        return new Case(settings, estimator -> estimator.with(meaning.apply(estimator.selectionOptions())));
    }

    private static Case correlation(Correlation kind) {
        return new Case(
                Map.of("correlation", kind.name()),
                e -> e.with(e.momentOptions().withCorrelation(kind)));
    }

    private static final List<Case> SHARED = List.of(
            new Case(Map.of(), estimator -> estimator),
            new Case(Map.of("failIfNotConverged", true), estimator -> estimator.withConvergenceRequired(true)),
            new Case(
                    Map.of("missingCells", "PAIRWISE"),
                    estimator -> estimator.with(estimator.momentOptions().withMissingCells(MissingCells.PAIRWISE))),
            new Case(
                    Map.of("clipCells", true, "clip", 2.0),
                    e -> e.with(e.momentOptions().withClip(2))),
            new Case(Map.of("fdr", 0.01), e -> e.with(e.confirmationOptions().withFalseDiscoveryRate(0.01))),
            new Case(Map.of("refit", true), e -> e.with(e.confirmationOptions().withRefit(true))),
            new Case(
                    Map.of("missingCodes", "-9 99"),
                    e -> e.with(e.momentOptions().withMissingCodes(List.of(-9.0, 99.0)))),
            new Case(Map.of("missingCells", "EM"), e -> e.with(e.momentOptions().withMissingCells(MissingCells.EM))),
            correlation(Correlation.SPEARMAN),
            correlation(Correlation.KENDALL),
            correlation(Correlation.AUTO),
            problem(Map.of("penalty", "LASSO"), o -> o.withPenalty(Penalty.LASSO)),
            problem(Map.of("penalty", "HARD"), o -> o.withPenalty(Penalty.HARD)),
            problem(Map.of("scadShape", 5.0), o -> o.withShape(5)),
            problem(Map.of("penalty", "MCP", "mcpShape", 2.0), o -> o.withPenalty(Penalty.MCP)
                    .withShape(2)),
            problem(Map.of("penalty", "ADAPTIVE", "adaptiveShape", 1.0), o -> o.withPenalty(Penalty.ADAPTIVE)
                    .withShape(1)),
            problem(Map.of("scale", "COVARIANCE"), o -> o.withScale(Scale.COVARIANCE)),
            problem(Map.of("tolerance", 1e-8, "maxIterations", 900), o -> o.withTolerance(1e-8)
                    .withMaxIterations(900)),
            problem(Map.of("capReweightings", true, "maxReweightings", 2), o -> o.withMaxReweightings(2)),
            problem(Map.of("ownShrinkage", true, "shrinkage", 0.2), o -> o.withShrinkage(0.2)),
            selection(Map.of("selection", "FIXED", "lambda", 0.2), o -> o.withLambda(0.2)),
            selection(Map.of("selection", "AIC"), o -> o.withRule(SelectionRule.AIC)),
            selection(Map.of("selection", "BIC"), o -> o.withRule(SelectionRule.BIC)),
            selection(Map.of("selection", "EBIC", "ebicGamma", 0.25), o -> o.withRule(SelectionRule.EBIC)
                    .withEbicGamma(0.25)),
            selection(
                    Map.of("selection", "STARS", "starsThreshold", 0.1, "subsamples", 8),
                    o -> o.withRule(SelectionRule.STARS).withStarsThreshold(0.1).withSubsamples(8)),
            selection(
                    Map.of("folds", 3, "foldLayout", "CONTIGUOUS", "oneStandardError", true),
                    o -> o.withFolds(3).withFoldLayout(FoldLayout.CONTIGUOUS).withOneStandardError(true)),
            selection(Map.of("ownGrid", true, "grid", "0.1, 0.3"), o -> o.withGrid(List.of(0.3, 0.1))),
            selection(Map.of("gridSize", 9, "ownGridRatio", true, "gridRatio", 0.1), o -> o.withGridSize(9)
                    .withGridRatio(0.1)),
            selection(Map.of("limitTime", true, "timeLimit", 7200), o -> o.withTimeLimit(Duration.ofHours(2))),
            selection(Map.of("gridSize", 31), o -> o.withGridSize(31)),
            selection(Map.of("edgeFrequencies", true, "seed", 7L), o -> o.withEdgeFrequencies(true)
                    .withSeed(7)));

    private static final List<Case> CHOLESKY = List.of(
            problem(Map.of("form", "ML"), o -> o.withForm(CholeskyForm.ML)),
            problem(Map.of("form", "LS"), o -> o.withForm(CholeskyForm.LS)),
            problem(Map.of("limitLag", true, "maxLag", 2), o -> o.withMaxLag(2)),
            problem(
                    Map.of("ownOrder", true, "order", "x4\nx3\n\nx2\nx1\nx0\n"),
                    o -> o.withOrder(List.of("x4", "x3", "x2", "x1", "x0"))));

    /** The options in force, whether set or by default, and all that came of them but the time. */
    private static Map<String, Object> content(Estimate estimate) throws Exception {
        Estimator estimator = estimate.estimator();
        Map<String, Object> content = new TreeMap<>(EstimateTables.summary(estimate));
        content.keySet().removeIf(key -> key.endsWith("_seconds"));
        for (Object options : List.of(
                estimator.problemOptions(),
                estimator.selectionOptions(),
                estimator.momentOptions(),
                estimator.confirmationOptions())) {
            for (Method getter : options.getClass().getDeclaredMethods()) {
                if (getter.getModifiers() == Modifier.PUBLIC
                        && getter.getParameterCount() == 0
                        && getter.getReturnType() != options.getClass()) {
                    content.put(getter.toString(), getter.invoke(options));
                }
            }
        }
        content.put("convergence required", estimator.convergenceRequired());
        content.put("edge table", cells(EstimateTables.edges(estimate)));
        content.put("path table", cells(EstimateTables.path(estimate)));
        return content;
    }

    private static List<Object> cells(ResultTable table) {
        int width = table.columns().size();
        return IntStream.range(0, table.rowCount() * width)
                .mapToObj(k -> table.cell(k / width, k % width))
                .toList();
    }

    private static void check(String factory, Target target, List<Case> cases) throws Exception {
        try (Flow flow = new Flow()) {
            NodeID data = flow.run(flow.read("chain.csv", CSV));
            RowSource rows = RowSource.of(NAMES, flow.numbers(data, 0));
            for (Case option : cases) {
                Estimate wanted =
                        option.meaning.apply(Estimator.withDefaults(target)).fit(rows, Execution.withDefaults());
                NodeID node = flow.run(flow.set(flow.add(factory, data), option.settings));
                assertEquals(content(wanted), content(flow.estimate(node)), target + " " + option.settings);
                assertEquals(String.join("\n", wanted.warnings()), flow.message(node));
            }
        }
    }

    @Test
    void eachSettingMeansItsOption() throws Exception {
        for (Target target : Target.values()) {
            check(Flow.ESTIMATORS.get(target.ordinal()), target, SHARED);
        }
        check(Flow.CHOLESKY, Target.CHOLESKY, CHOLESKY);
    }

    @Test
    void eachMatrixIsWrittenSquareOrNotAtAll() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID node = flow.add(Flow.CHOLESKY, flow.read("chain.csv", CSV));
            for (MatrixKind kind : MatrixKind.values()) {
                boolean factor = kind == MatrixKind.CHOLESKY_FACTOR;
                flow.run(factor ? node : flow.set(node, Map.of("matrix", kind.name())));
                assertArrayEquals(
                        EstimateTables.matrix(flow.estimate(node), kind, Execution.withDefaults())
                                .row(3),
                        flow.numbers(node, factor ? 5 : 1)[3]);
            }
            assertEquals("x0", flow.table(node, 1).iterator().next().getKey().getString());
            flow.run(flow.set(node, Map.of("matrix", "NONE")));
            assertEquals(
                    0,
                    flow.table(node, 1).size() + flow.table(node, 5).getSpec().getNumColumns());
        }
    }

    @Test
    void groupsColumnsAndWeightsReachTheSolver() throws Exception {
        for (String factory : Flow.ESTIMATORS) {
            try (Flow flow = new Flow()) {
                NodeID weights = flow.read("weights.csv", "from,to,factor\nx1,x2,inf\nx0,x3,0\n");
                NodeID node = flow.add(factory, flow.read("chain.csv", CSV), weights);
                assertTrue(flow.refusal(node).contains("\"source\" is not in the table"), flow.message(node));
                flow.run(flow.set(
                        node,
                        Map.of(
                                "weightsSourceColumn", "from",
                                "weightsTargetColumn", "to",
                                "weightsWeightColumn", "factor",
                                "centreWithinGroups", true,
                                "groupColumn", "class",
                                "columns/manualFilter/manuallySelected", new String[] {"gone"},
                                "columns/manualFilter/manuallyDeselected", new String[] {"x4"})));
                Estimate estimate = flow.estimate(node);
                assertEquals(NAMES.subList(0, 4), estimate.variables());
                assertEquals("class", estimate.groupColumn().orElseThrow());
                assertEquals(
                        List.of(new PairWeight("x1", "x2", Double.POSITIVE_INFINITY), new PairWeight("x0", "x3", 0)),
                        estimate.estimator().problemOptions().pairWeights());
            }
        }
    }

    @Test
    void matrixOfLinearCorrelationGivesTheGraphOfTheRows() throws Exception {
        String withConstant = Samples.chain(70, 5, 4).replace("class", "flat").replaceAll("(?m)[ab]$", "1.5");
        for (String factory : Flow.ESTIMATORS) {
            try (Flow flow = new Flow()) {
                NodeID data = flow.run(flow.read("chain.csv", withConstant));
                NodeID correlation = flow.add(
                        "org.knime.base.node.preproc.correlation.compute2.CorrelationCompute2NodeFactory", data);
                Map<String, ?> fixed = Map.of("selection", "FIXED", "matrix", "PARTIAL_CORRELATION");
                NodeID fromRows = flow.set(flow.add(factory, data), fixed);
                NodeID fromMatrix = flow.set(flow.set(flow.add(factory), fixed), Map.of("input", "MATRIX"));
                flow.connect(correlation, 1, fromMatrix, 0);
                flow.bind(fromMatrix, new FlowVariable("observations", 70));
                assertEquals(70, flow.estimate(flow.run(fromMatrix)).observations());
                assertTrue(flow.message(fromMatrix).contains("\"flat\""), flow.message(fromMatrix));
                flow.run(fromRows);
                for (int i = 0; i < 6; i++) {
                    assertArrayEquals(flow.numbers(fromRows, 1)[i], flow.numbers(fromMatrix, 1)[i], 1e-4);
                }
            }
        }
    }

    @Test
    void matrixWithNamesInAColumnGivesTheClosedForm() throws Exception {
        try (Flow flow = new Flow()) {
            NodeID node = flow.add(Flow.PRECISION, flow.read("matrix.csv", "name,a,b\nb,0.5,1\na,1,0.5\n"));
            flow.set(node, Map.of("input", "MATRIX", "observations", 5_000_000_000L, "namesInColumn", true));
            flow.set(node, Map.of("nameColumn", "name", "selection", "FIXED", "penalty", "LASSO"));
            assertArrayEquals(new double[] {1 / 0.84, -0.4 / 0.84}, flow.numbers(flow.run(node), 1)[0], 1e-4);
            assertEquals(5_000_000_000L, flow.estimate(node).observations());
        }
    }
}
