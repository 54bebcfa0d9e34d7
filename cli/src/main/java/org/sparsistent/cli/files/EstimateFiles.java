package org.sparsistent.cli.files;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sparsistent.cli.csv.CsvOutput;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.estimate.MatrixKind;
import org.sparsistent.problem.Target;
import org.sparsistent.report.Report;
import org.sparsistent.run.Execution;
import org.sparsistent.run.Wording;
import org.sparsistent.table.ResultTable;

/** The files of a fit. The summary comes last, so a folder that has one is complete. */
public final class EstimateFiles {

    private static final String MATRIX = "matrix.csv";

    private EstimateFiles() {}

    /** Writes them. */
    public static void write(
            Estimate estimate, boolean matrices, boolean implied, OutputFolder folder, Execution execution)
            throws IOException {

        for (MatrixKind kind : MatrixKind.values()) {
            boolean main = kind == estimate.mainMatrix();
            boolean wanted =
                    kind == MatrixKind.CHOLESKY_FACTOR ? estimate.target() == Target.CHOLESKY : main || implied;
            if (matrices && wanted) {
                CsvOutput.write(
                        folder.file(main ? MATRIX : ownName(kind)), EstimateTables.matrix(estimate, kind, execution));
            }
        }
        CsvOutput.write(folder.file("edges.csv"), EstimateTables.edges(estimate));
        CsvOutput.write(folder.file("variables.csv"), EstimateTables.variables(estimate));
        CsvOutput.write(folder.file("path.csv"), EstimateTables.path(estimate));
        if (estimate.factorCount() > 0
                || estimate.estimator().problemOptions().factors().isEmpty()) {
            CsvOutput.write(folder.file("loadings.csv"), EstimateTables.loadings(estimate));
        }
        Optional<ResultTable> tests = EstimateTables.pairTests(estimate);
        if (tests.isPresent()) {
            CsvOutput.write(folder.file("tests.csv"), tests.get());
        }
        Files.writeString(folder.file("report.html"), Report.html(estimate));
        try (OutputStream out = Files.newOutputStream(folder.file(Inputs.ESTIMATE_FILE))) {
            estimate.write(out);
        }
        writeSummary(EstimateTables.summary(estimate), folder);
    }

    /** Writes summary.json. */
    public static void writeSummary(Map<String, Object> summary, OutputFolder folder) throws IOException {
        String json = new GsonBuilder()
                .serializeNulls()
                .disableHtmlEscaping()
                .setPrettyPrinting()
                .create()
                .toJson(summary);
        Files.writeString(folder.file(OutputFolder.SUMMARY_FILE), json + "\n");
    }

    private static String ownName(MatrixKind kind) {
        return kind == MatrixKind.CHOLESKY_FACTOR
                ? "factor.csv"
                : "implied-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv";
    }

    /** A few lines for a person. */
    public static String describe(Estimate estimate) {
        Map<String, Object> summary = EstimateTables.summary(estimate);
        long size = estimate.variables().size();
        return String.format(
                        Locale.ROOT,
                        "Sparse %s %s, p = %,d, n = %,d%n  penalty   %s, on the %s scale%n  lambda    %.4g (%s)%n"
                                + "  edges     %,d of %,d pairs%n  confirmed %,d, at a false discovery rate of %s "
                                + "and an effective sample size of %,d%n  residual  %.1e (%s)",
                        summary.get("target"),
                        kind(estimate.estimator()),
                        size,
                        estimate.observations(),
                        summary.get("penalty"),
                        summary.get("scale"),
                        estimate.lambda(),
                        summary.get("selection"),
                        estimate.edgeCount(),
                        size * (size - 1) / 2,
                        summary.get("confirmed_edges"),
                        summary.get("fdr"),
                        summary.get("effective_n"),
                        estimate.residual(),
                        summary.get("convergence").toString().replace('_', ' '))
                + line(
                        "averaged",
                        summary.get("chain_agreement") instanceof Double share
                                ? "over graphs; the chains agree on " + Math.round(100 * share)
                                : null,
                        "% of the edges")
                + line("hidden", hiddenFactors(estimate), "")
                + line("factors", factors(estimate, summary), "")
                + line(
                        "adjusted",
                        estimate.covariates().isEmpty() ? null : "for " + Wording.names(estimate.covariates()),
                        "")
                + line("ordinal", summary.get("ordinal_variables"), " of the variables; see variables.csv")
                + line("note", summary.get("note"), "");
    }

    private static String kind(Estimator estimator) {
        if (estimator.problemOptions().isNeighbourhoodSelection()) {
            return "estimate by neighbourhood selection";
        }
        return estimator.confirmationOptions().refit() ? "refit" : "estimate";
    }

    private static String hiddenFactors(Estimate estimate) {
        OptionalInt count = estimate.hiddenFactorCount();
        return count.isEmpty() ? null : Wording.count(count.getAsInt(), "factor") + " found";
    }

    private static String factors(Estimate estimate, Map<String, Object> summary) {
        if (summary.get("factor_share") instanceof Double share) {
            return estimate.factorCount() + ", with " + Math.round(100 * share)
                    + "% of the variance; the edges are the remainder's";
        }
        return estimate.estimator().problemOptions().factors().isEmpty() ? "none found" : null;
    }

    private static String line(String label, Object value, String rest) {
        return value == null ? "" : String.format(Locale.ROOT, "%n  %-9s %s%s", label, value, rest);
    }
}
