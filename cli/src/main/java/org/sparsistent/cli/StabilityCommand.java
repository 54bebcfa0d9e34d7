package org.sparsistent.cli;

import java.io.IOException;
import java.util.Map;
import org.sparsistent.cli.csv.CsvOutput;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.report.ResamplingReport;
import org.sparsistent.resampling.DrawOptions;
import org.sparsistent.resampling.LabelledTable;
import org.sparsistent.resampling.Stability;
import org.sparsistent.resampling.StabilityOptions;
import org.sparsistent.run.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "stability", description = "Bootstrap a network's edges and node measures, and drop cases.")
final class StabilityCommand extends ResamplingCommand {
    static final String EDGE_FILE = "edge-intervals.csv";

    private static final Map<Stability.Table, String> FILES = Map.of(
            Stability.Table.EDGE_INTERVALS, EDGE_FILE,
            Stability.Table.NODE_INTERVALS, "node-intervals.csv",
            Stability.Table.DIFFERENCES, "difference-tests.csv",
            Stability.Table.CASE_DROPPING, "case-dropping.csv",
            Stability.Table.COEFFICIENTS, "cs-coefficients.csv");

    @Option(names = "--case-dropping", description = "Drop rows in as many draws again, for the CS coefficients.")
    private boolean caseDropping;

    @Option(
            names = "--compared",
            paramLabel = "K",
            description = "Test the differences among the K largest edges and nodes. Default: 200.")
    private Integer compared;

    StabilityCommand() {
        super(CompareCommand.EDGE_FILE);
    }

    @Override
    Findings analyse(
            Estimate estimate, LabelledTable table, DrawOptions draws, OutputFolder folder, Execution execution)
            throws IOException {
        StabilityOptions options = Flags.set(StabilityOptions.withDefaults(), compared, StabilityOptions::withCompared)
                .withCaseDropping(caseDropping);
        Stability stability = Stability.of(estimate, table, draws, options, execution);
        warnings.addAll(stability.warnings());
        for (Stability.Table kind : Stability.Table.values()) {
            if (caseDropping || kind != Stability.Table.CASE_DROPPING && kind != Stability.Table.COEFFICIENTS) {
                CsvOutput.write(folder.file(FILES.get(kind)), stability.table(kind));
            }
        }
        return new Findings(ResamplingReport.html(stability), stability.summary(), stability.verdict());
    }
}
