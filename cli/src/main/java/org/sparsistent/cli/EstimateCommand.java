package org.sparsistent.cli;

import static org.sparsistent.cli.Flags.onlyIf;
import static org.sparsistent.cli.Flags.set;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sparsistent.cli.csv.ColumnNames;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.cli.files.CsvRows;
import org.sparsistent.cli.files.EstimateFiles;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.run.Execution;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the estimating commands share. */
abstract class EstimateCommand extends FolderCommand {
    @Parameters(paramLabel = "FILE", description = "A table: CSV or other text, also packed, or .xlsx.")
    private Path file;

    @Option(
            names = "--exclude",
            paramLabel = "A",
            split = ",",
            description = "Columns to leave out. Text columns always are.")
    private List<String> exclude = new ArrayList<>();

    @Option(names = "--group", paramLabel = "COLUMN", description = "Centre within this column's groups.")
    private String group;

    @Option(
            names = "--adjust-for",
            paramLabel = "A",
            split = ",",
            description = "Covariates to regress out first: numbers, or text for an effect of each label.")
    private List<String> covariates = new ArrayList<>();

    @Option(names = "--missing", paramLabel = "RULE", description = "drop (default), pairwise, em or fail.")
    private MissingCells missing;

    @Option(
            names = "--correlation",
            paramLabel = "KIND",
            description = "pearson (default), spearman, kendall, or auto: polychoric for rating scales.")
    private Correlation correlation;

    @Option(names = "--clip", paramLabel = "C", description = "Winsorise beyond C robust standard deviations, say 6.")
    private Double clip;

    @Option(names = "--matrix", paramLabel = "N", description = "FILE is a covariance or correlation matrix of N rows.")
    private Long matrix;

    @Option(names = "--require-convergence", description = "Exit with 3, and write nothing, if not converged.")
    private boolean requireConvergence;

    @Option(names = "--no-matrix", description = "Skip the p by p files.")
    private boolean noMatrix;

    @Option(names = "--all-matrices", description = "Also write the implied matrices.")
    private boolean allMatrices;

    @Mixin
    private CsvFlags csv;

    /** The estimator of the command's own flags. */
    abstract Estimator estimator(MomentOptions moments, CsvFlags csv) throws IOException;

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    final String run(OutputFolder folder, Execution execution) throws IOException {
        onlyIf(matrix == null, "--group needs rows, but --matrix gives a matrix. Omit one.", group);
        onlyIf(!allMatrices || !noMatrix, "Give --no-matrix or --all-matrices, not both.", noMatrix);
        onlyIf(
                matrix == null || covariates.isEmpty(),
                "--adjust-for needs rows, but --matrix gives a matrix. Omit one.",
                covariates);
        Estimator estimator = estimator(moments(), csv).withConvergenceRequired(requireConvergence);
        Estimate fitted = matrix == null
                ? estimator.fit(rows(), execution)
                : estimator.fit(csv.matrix(file, exclude, matrix, warnings::add), execution);
        Estimate estimate = fitted.withWarnings(List.copyOf(warnings));
        warnings.addAll(estimate.warnings());
        boolean matrices = estimator.problemOptions().isNeighbourhoodSelection() ? allMatrices : !noMatrix;
        EstimateFiles.write(estimate, matrices, allMatrices, folder, execution);
        return EstimateFiles.describe(estimate);
    }

    private CsvRows rows() throws IOException {
        CsvTable table = csv.open(file, warnings::add);
        List<String> causes = ColumnNames.resolve(covariates, Set.copyOf(table.columns())::contains);
        causes.forEach(name -> table.place(name, "which --adjust-for names"));
        List<String> others = Stream.concat(exclude.stream(), causes.stream()).toList();
        return Inputs.rows(table, others, Optional.ofNullable(group), warnings::add)
                .withCovariates(causes);
    }

    private MomentOptions moments() {
        MomentOptions moments = MomentOptions.withDefaults().withMissingCodes(csv.missingCodes());
        moments = set(set(moments, missing, MomentOptions::withMissingCells), clip, MomentOptions::withClip);
        return set(moments, correlation, MomentOptions::withCorrelation);
    }
}
