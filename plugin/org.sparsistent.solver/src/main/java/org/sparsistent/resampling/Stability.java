package org.sparsistent.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.internal.EstimateContent;
import org.sparsistent.moments.internal.Margins;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.RowSource;
import org.sparsistent.table.TableLayout;

/**
 * How much a network would change with other rows: bootstrap intervals of its edges and node measures, tests of their
 * differences, and the CS coefficients of case dropping. Every draw repeats the whole estimate, the choice of λ too.
 * The intervals show the spread of a shrunken estimate, and do not test an edge against 0. Immutable.
 */
public final class Stability {
    /** Means of the same rows differ by rounding alone, which is far below this share of a standard deviation. */
    private static final double SAME_MEAN = 1e-6;

    /** On average, filled cells lie within this many standard deviations of the cells present. */
    private static final double FURTHEST_FILLED = 5;

    /** The share of the progress before the draws, and that after them. */
    private static final double MARGIN = 0.01;

    private static final TableLayout<Bootstrap.Row> EDGES = intervals("source", "target", "weight");
    private static final TableLayout<Bootstrap.Row> NODES = intervals("name", "measure", "value");
    private static final TableLayout<Contrasts.Row> DIFFERENCES = TableLayout.<Contrasts.Row>empty()
            .text("measure", Contrasts.Row::measure)
            .text("first", Contrasts.Row::first)
            .text("second", Contrasts.Row::second)
            .number("difference", Contrasts.Row::difference)
            .number("lower", Contrasts.Row::lower)
            .number("upper", Contrasts.Row::upper)
            .flag("differs", Contrasts.Row::differs);
    private static final TableLayout<CaseDropping.Point> DROPPING = TableLayout.<CaseDropping.Point>empty()
            .text("measure", CaseDropping.Point::measure)
            .number("share_dropped", CaseDropping.Point::dropped)
            .integer("rows", CaseDropping.Point::rows)
            .integer("draws", point -> point.failures().of())
            .integer("failed", point -> point.failures().count())
            .number("mean_correlation", point -> point.correlations().mean())
            .number("lower", point -> point.correlations().lower())
            .number("upper", point -> point.correlations().upper())
            .number("share_close", CaseDropping.Point::shareClose);
    private static final TableLayout<Map.Entry<String, Double>> COEFFICIENTS =
            TableLayout.<Map.Entry<String, Double>>empty()
                    .text("measure", Map.Entry::getKey)
                    .number("cs", Map.Entry::getValue)
                    .text("grade", own -> Text.key(Grade.of(own.getValue())));

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Object> summary = new LinkedHashMap<>();
    private final List<Bootstrap.Row> edges;
    private final List<Bootstrap.Row> nodes;
    private final List<Contrasts.Row> differences;
    private final List<CaseDropping.Point> dropping;
    private final Map<String, Double> coefficients;
    private final int failedDraws;
    private final String verdict;

    private Stability(
            Estimate estimate,
            LabelledTable table,
            DrawOptions drawOptions,
            StabilityOptions options,
            Execution execution) {
        Sample sample = read(estimate, table, execution.phase(0, MARGIN / 2, "Reading rows"));
        Replication replication = new Replication(
                estimate, sample, drawOptions, warnings::add, execution.phase(MARGIN / 2, MARGIN, "Fitting all rows"));
        Strata strata = new Strata(sample.held().groups());
        int count = drawOptions.draws();
        int droppingCount = options.caseDropping() ? CaseDropping.drawCount(count) : 0;
        Draws draws = new Draws(
                count,
                droppingCount,
                drawOptions.seed(),
                replication.seconds(),
                execution.phase(MARGIN, 1 - MARGIN, "Resampling"));
        Bootstrap bootstrap = new Bootstrap(replication, strata, count, options.compared(), draws);
        bootstrap.failures().judge("bootstrap draw", warnings::add);
        Optional<CaseDropping> dropped = options.caseDropping()
                ? Optional.of(new CaseDropping(replication, strata, count, draws))
                : Optional.empty();
        Optional<Draws.Failures> failed = dropped.map(CaseDropping::failures).filter(own -> own.count() > 0);
        failed.ifPresent(own -> warnings.add(own.describe("draw") + " in case dropping, and count against the CS "
                + "coefficients. The first failure: " + own.first()));
        edges = bootstrap.edges();
        nodes = bootstrap.nodes();
        differences = bootstrap.differences(execution.phase(1 - MARGIN, 1, "Testing differences"));
        dropping = dropped.map(CaseDropping::points).orElse(List.of());
        coefficients = dropped.map(CaseDropping::coefficients).orElse(Map.of());
        failedDraws =
                bootstrap.failures().count() + failed.map(Draws.Failures::count).orElse(0);
        if (replication.whole().weights().edgeCount() == 0) {
            warnings.add("The network of all rows has no " + (drawOptions.confirmedOnly() ? "confirmed " : "")
                    + "edge, so there is no order of edges or variables to be stable. Add rows.");
        }
        summary.put("target", Text.key(estimate.target()));
        summary.put("p", replication.names().size());
        summary.put("n", strata.rows());
        summary.put("confirmed_only", drawOptions.confirmedOnly());
        summary.put("lambda", replication.whole().lambda());
        summary.put("edges", replication.whole().weights().edgeCount());
        summary.put("mean_edges_of_draws", bootstrap.meanEdgeCount());
        summary.put("seed", drawOptions.seed());
        summary.put("draws", count);
        summary.put("case_dropping_draws", droppingCount);
        summary.put("failed_draws", failedDraws);
        summary.put("compared", options.compared());
        dropped.ifPresent(own -> summary.put("cs", Collections.unmodifiableMap(coefficients)));
        replication.describe(summary);
        verdict = Grade.verdict(coefficients) + replication.remarks();
        summary.put("verdict", verdict());
        summary.put("warnings", warnings());
        execution.progress(1);
    }

    /**
     * Estimates the table again with the estimate's settings, and then each draw. The rows are held in memory.
     *
     * @throws InvalidInputException for an estimate from a matrix, a table that lacks its columns or has too few rows,
     *     or if most draws fail
     * @throws java.util.concurrent.CancellationException if cancelled
     */
    public static Stability of(
            Estimate estimate, LabelledTable table, DrawOptions draws, StabilityOptions options, Execution execution) {
        return new Stability(estimate, table, draws, options, execution);
    }

    private Sample read(Estimate estimate, LabelledTable table, Execution execution) {
        RowSource rows = new ChosenRows(table.rows(estimate.groupColumn()), estimate, Optional.empty());
        List<String> said = new ArrayList<>();
        Sample sample =
                Sample.heldWhole(rows, rows.columns(), estimate.estimator().momentOptions(), said::add, execution);
        if (sample.whole().freedom() + 1 < ChosenRows.FEWEST_ROWS) {
            int groups = sample.groupLabels().size();
            throw new InvalidInputException("The table has " + Text.count(sample.rows(), "usable row")
                    + (groups > 1 ? " in " + groups + " groups" : "") + ", and resampling needs at least "
                    + (ChosenRows.FEWEST_ROWS + sample.rows() - sample.whole().freedom() - 1) + ". Add rows.");
        }
        Margins own = sample.whole().margins();
        Margins fitted = EstimateContent.of(estimate).margins();
        boolean same = own.rows() == fitted.rows()
                && Arrays.stream(own.kept())
                        .allMatch(j ->
                                Math.abs(own.means()[j] - fitted.means()[j]) <= slack(sample, j) * own.deviations()[j]);
        if (!same) {
            warnings.add("These rows are not those that the estimate was made from, so the results describe another "
                    + "network with its settings. Give the same table to learn about the estimate itself.");
            warnings.addAll(said);
        }
        return sample;
    }

    /** Under the penalised EM an estimate's mean includes the filled cells, which the table alone does not give. */
    private static double slack(Sample sample, int column) {
        long filled = sample.whole().imputation().isPresent()
                ? Arrays.stream(sample.held().column(column))
                        .filter(Double::isNaN)
                        .count()
                : 0;
        return SAME_MEAN + FURTHEST_FILLED * filled / sample.rows();
    }

    private static TableLayout<Bootstrap.Row> intervals(String first, String second, String value) {
        return TableLayout.<Bootstrap.Row>empty()
                .text(first, Bootstrap.Row::first)
                .text(second, Bootstrap.Row::second)
                .number(value, Bootstrap.Row::value)
                .number("mean", row -> row.draws().mean())
                .number("sd", row -> row.draws().deviation())
                .number("lower", row -> row.draws().lower())
                .number("upper", row -> row.draws().upper())
                .number("share_zero", row -> row.draws().shareOfZeros());
    }

    /** The tables of the result. */
    public enum Table {
        /** A row per pair, or beyond 100 variables per edge, with its 95% interval. */
        EDGE_INTERVALS,
        /** The same for each node by each measure. */
        NODE_INTERVALS,
        /** The 95% interval of the difference of each two edges or nodes, not adjusted for their number. */
        DIFFERENCES,
        /** The correlations with the network of all rows at each share dropped; empty without case dropping. */
        CASE_DROPPING,
        /** The CS coefficient of the edges and of each measure; empty without case dropping. */
        COEFFICIENTS
    }

    /** The columns of a table. */
    public static List<Column> columns(Table table) {
        return switch (table) {
            case EDGE_INTERVALS -> EDGES.columns();
            case NODE_INTERVALS -> NODES.columns();
            case DIFFERENCES -> DIFFERENCES.columns();
            case CASE_DROPPING -> DROPPING.columns();
            case COEFFICIENTS -> COEFFICIENTS.columns();
        };
    }

    /** One of the tables. */
    public ResultTable table(Table table) {
        return switch (table) {
            case EDGE_INTERVALS -> EDGES.fill(edges);
            case NODE_INTERVALS -> NODES.fill(nodes);
            case DIFFERENCES -> DIFFERENCES.fill(differences);
            case CASE_DROPPING -> DROPPING.fill(dropping);
            case COEFFICIENTS -> COEFFICIENTS.fill(List.copyOf(coefficients.entrySet()));
        };
    }

    /** A sentence on whether the centralities can be interpreted, and on any factors that the draws allowed for. */
    public String verdict() {
        return verdict;
    }

    /** The draws of the bootstrap and of case dropping that had no converged estimate. */
    public int failedDraws() {
        return failedDraws;
    }

    /** The settings and the main figures by name, as numbers, flags, texts, lists and maps. */
    public Map<String, Object> summary() {
        return Collections.unmodifiableMap(summary);
    }

    /** What was left out or is doubtful, each with its remedy. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
