package org.sparsistent.cli;

import java.io.IOException;
import java.util.List;
import org.sparsistent.cli.csv.CsvOutput;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.report.ResamplingReport;
import org.sparsistent.resampling.Adjustment;
import org.sparsistent.resampling.Comparison;
import org.sparsistent.resampling.ComparisonOptions;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.LabelledTable;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Test by permutation whether two groups have the same network.")
final class CompareCommand extends ResamplingCommand {
    static final String EDGE_FILE = "differences.csv";

    @Option(names = "--by", required = true, paramLabel = "COLUMN", description = "The column with the groups.")
    private String by;

    @Option(
            names = "--groups",
            split = ",",
            paramLabel = "LABEL",
            description = "Group 1 and group 2, where the column has more than two.")
    private List<String> groups;

    @Option(
            names = "--paired-by",
            paramLabel = "COLUMN",
            description = "The column that names the subjects, each with a row in both groups.")
    private String pairedBy;

    @Option(names = "--no-standardise", description = "Mix the groups with their own means and spreads.")
    private boolean raw;

    @Option(names = "--adjust", paramLabel = "RULE", description = "For single edges: maximum (default), holm or fdr.")
    private Adjustment adjustment;

    CompareCommand() {
        super(StabilityCommand.EDGE_FILE);
    }

    @Override
    Findings analyse(
            Estimate estimate, LabelledTable table, DrawOptions draws, OutputFolder folder, Execution execution)
            throws IOException {
        ComparisonOptions options = Flags.set(ComparisonOptions.by(by), pairedBy, ComparisonOptions::withPairColumn);
        options = Flags.set(options, adjustment, ComparisonOptions::withAdjustment)
                .withStandardised(!raw);
        if (groups != null) {
            if (groups.size() != 2) {
                throw new InvalidInputException("--groups names " + Wording.count(groups.size(), "group") + ": "
                        + Wording.names(groups) + ". Name two, as in --groups A,B.");
            }
            options = options.withGroups(groups.get(0).strip(), groups.get(1).strip());
        }
        Comparison comparison = Comparison.of(estimate, table, draws, options, execution);
        warnings.addAll(comparison.warnings());
        CsvOutput.write(folder.file(EDGE_FILE), comparison.table(Comparison.Table.EDGES));
        CsvOutput.write(folder.file("node-differences.csv"), comparison.table(Comparison.Table.NODES));
        return new Findings(ResamplingReport.html(comparison, execution), comparison.summary(), comparison.verdict());
    }
}
