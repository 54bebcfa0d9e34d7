package org.sparsistent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.cli.files.CsvRows;
import org.sparsistent.cli.files.EstimateFiles;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.LabelledTable;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that estimates a file's rows again and again, with the settings of an earlier fit. */
abstract class ResamplingCommand extends FolderCommand {
    @Parameters(index = "0", paramLabel = "FIT", description = "The --out folder of an earlier estimate.")
    private Path fit;

    @Parameters(index = "1", paramLabel = "FILE", description = "The rows, which are estimated with FIT's settings.")
    private Path file;

    @Option(names = "--draws", paramLabel = "B", description = "Default: 1000.")
    private Integer draws;

    @Option(names = "--seed", paramLabel = "S", description = "The seed of the draws. Default: 1.")
    private Long seed;

    @Option(names = "--path-measures", description = "Measure betweenness and closeness too.")
    private boolean pathMeasures;

    @Option(
            names = "--exclude",
            paramLabel = "NAME",
            split = ",",
            description = "As in the fit. Needed only under --transpose, where it leaves out samples.")
    private List<String> exclude = new ArrayList<>();

    @Mixin
    private NetworkFlags network;

    @Mixin
    private CsvFlags csv;

    private final String fileOfOtherAnalysis;

    /** Takes the file by which a folder of the other such command is known. */
    ResamplingCommand(String fileOfOtherAnalysis) {
        this.fileOfOtherAnalysis = fileOfOtherAnalysis;
    }

    /**
     * What every such command writes beside its tables.
     *
     * @param page the view
     * @param summary the fields of summary.json
     * @param verdict the result in words
     */
    record Findings(String page, Map<String, Object> summary, String verdict) {}

    /** Makes the draws, and writes the tables. */
    abstract Findings analyse(
            Estimate estimate, LabelledTable table, DrawOptions options, OutputFolder folder, Execution execution)
            throws IOException;

    @Override
    final List<Path> inputs() {
        return network.inputsWith(fit, file);
    }

    @Override
    final String run(OutputFolder folder, Execution execution) throws IOException {
        boolean ofEstimate = folder.holds(Inputs.ESTIMATE_FILE);
        if (ofEstimate || folder.holds(fileOfOtherAnalysis) && folder.holds("summary.json")) {
            throw new InvalidInputException("--out holds " + (ofEstimate ? "an estimate" : "another analysis")
                    + ", whose summary and report would be replaced. Give another folder.");
        }
        DrawOptions options = Flags.set(DrawOptions.withDefaults(), draws, DrawOptions::withDraws);
        options = Flags.set(options, seed, DrawOptions::withSeed)
                .withConfirmedOnly(network.confirmed)
                .withPathMeasures(pathMeasures)
                .withCommunities(network.communities(csv, warnings::add));
        Estimate estimate = Inputs.estimate(fit);
        CsvTable table = csv.open(file, warnings::add);
        table.exclude(exclude);
        Findings findings = analyse(
                estimate,
                group -> CsvRows.forModel(table, estimate.columns(), group).withCovariates(estimate.covariates()),
                options,
                folder,
                execution);
        Files.writeString(folder.file("report.html"), findings.page);
        EstimateFiles.writeSummary(findings.summary, folder);
        return findings.verdict;
    }
}
