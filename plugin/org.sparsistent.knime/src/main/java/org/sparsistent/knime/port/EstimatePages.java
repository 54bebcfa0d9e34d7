package org.sparsistent.knime.port;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.run.Wording;

/** What the estimate's port shows. */
final class EstimatePages {
    private static final int STRONGEST = 10;

    private EstimatePages() {}

    static String configured(EstimatePortObjectSpec spec) {
        return new SummaryPage("An estimate of " + Wording.count(spec.columns().size(), "column") + ", not yet fitted")
                .facts(
                        "Data",
                        Collections.singletonMap(
                                "Centred within", spec.groupColumn().orElse(null)))
                .names("Columns", spec.columns())
                .html();
    }

    static String executed(Estimate estimate) {
        Map<String, Object> summary = EstimateTables.summary(estimate);
        Set<String> used = Set.copyOf(estimate.variables());
        Map<String, Object> data =
                facts(summary, "n", "Observations", "p", "Variables", "correlation", "Correlation method");
        data.put("Ordinal variables", summary.get("ordinal_variables"));
        data.putAll(facts(summary, "missing", "Missing values"));
        data.put("Centred within", summary.get("group"));
        data.put("Adjusted for", estimate.covariates().isEmpty() ? null : Wording.names(estimate.covariates()));
        data.put("Hidden factors", summary.get("hidden_factors"));
        data.put("Winsorised at", summary.get("clip"));
        data.put("Given as", estimate.means().isPresent() ? "rows" : "a matrix");
        Map<String, Object> graph = facts(summary, "selection", "Selection", "lambda", "Lambda", "edges", "Edges");
        graph.put("Confirmed", Objects.requireNonNullElse(summary.get("confirmed_edges"), "not tested: execute again"));
        graph.putAll(facts(
                summary,
                "fdr",
                "False discovery rate",
                "effective_n",
                "Effective sample size",
                "refit",
                "Refitted",
                "chain_agreement",
                "Averaged over graphs: chains' agreement"));
        String title = (estimate.estimator().problemOptions().isNeighbourhoodSelection()
                        ? "Neighbourhood selection: "
                        : "Sparse " + ChoiceNames.of(summary.get("target")) + " estimate: ")
                + Wording.count(estimate.edgeCount(), "edge") + " among "
                + Wording.count(used.size(), "variable");
        return new SummaryPage(title)
                .warnings(estimate.warnings())
                .remarks("Note", Stream.ofNullable((String) summary.get("note")).toList())
                .facts(
                        "Model",
                        facts(
                                summary,
                                "form",
                                "Form",
                                "penalty",
                                "Penalty",
                                "shape",
                                "Shape",
                                "scale",
                                "Scale",
                                "shrinkage",
                                "Shrinkage",
                                "factors",
                                "Common factors",
                                "factor_share",
                                "Their share of the variance"))
                .facts("Data", data)
                .facts("Graph", graph)
                .facts(
                        "Optimality check",
                        facts(
                                summary,
                                "converged",
                                "Converged",
                                "residual",
                                "Optimality residual",
                                "tolerance",
                                "Tolerance",
                                "objective",
                                "Objective",
                                "iterations",
                                "Iterations"))
                .table(
                        "Strongest edges",
                        List.of("Source", "Target", "Weight", "Confirmed"),
                        strongest(estimate),
                        "All edges are in the estimator's table Edges.")
                .names("Variables", estimate.variables())
                .names("Ordinal", estimate.ordinalVariables())
                .names(
                        "Left out",
                        estimate.columns().stream()
                                .filter(name -> !used.contains(name))
                                .toList())
                .html();
    }

    /** Takes a key of the summary and its label in turn. */
    private static Map<String, Object> facts(Map<String, Object> summary, String... keysAndLabels) {
        Map<String, Object> facts = new LinkedHashMap<>();
        for (int k = 0; k < keysAndLabels.length; k += 2) {
            facts.put(keysAndLabels[k + 1], ChoiceNames.of(summary.get(keysAndLabels[k])));
        }
        return facts;
    }

    private static List<List<Object>> strongest(Estimate estimate) {
        List<String> names = estimate.variables();
        return estimate.edges().stream()
                .sorted(Comparator.comparingDouble((Edge edge) -> -Math.abs(edge.weight())))
                .limit(STRONGEST)
                .map(edge -> Arrays.<Object>asList(
                        names.get(edge.source()),
                        names.get(edge.target()),
                        edge.weight(),
                        edge.confirmed().orElse(null)))
                .toList();
    }
}
