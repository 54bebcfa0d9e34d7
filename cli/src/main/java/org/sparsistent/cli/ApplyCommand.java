package org.sparsistent.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sparsistent.cli.csv.CsvOutput;
import org.sparsistent.cli.files.CsvRows;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.cli.files.RowResults;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.run.Execution;
import org.sparsistent.scoring.Centre;
import org.sparsistent.scoring.RowScore;
import org.sparsistent.scoring.RowScorer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "apply", description = "Score rows under an estimate, and fill their missing values.")
final class ApplyCommand extends FolderCommand {
    @Parameters(index = "0", paramLabel = "FIT", description = "The --out folder of an earlier estimate.")
    private Path fit;

    @Parameters(index = "1", paramLabel = "FILE", description = "The rows, as CSV.")
    private Path file;

    @Option(names = "--centre", paramLabel = "POINT", description = "means (default), or zero for centred rows.")
    private Centre centre = Centre.MEANS;

    @Mixin
    private CsvFlags csv;

    private long scored;

    @Override
    List<Path> inputs() {
        return List.of(fit, file);
    }

    @Override
    String run(OutputFolder folder, Execution execution) throws IOException {
        Estimate estimate = Inputs.estimate(fit);
        CsvRows rows = CsvRows.forModel(csv.open(file, warnings::add), estimate.columns(), Optional.empty())
                .linedUp(estimate.groupColumn());
        RowScorer scorer = RowScorer.of(estimate, centre, rows.columns(), execution);
        try (RowResults scores =
                        new RowResults(folder.file("scores.csv"), CsvOutput.names(RowScorer.resultColumns()), rows);
                RowResults completed = new RowResults(folder.file("completed.csv"), rows.columns(), rows)) {
            rows.read((values, noGroup) -> {
                RowScore score = scorer.score(values, rows.describeCurrentRow());
                scores.write(score.cells());
                completed.write(Arrays.stream(score.completed()).boxed().toList());
                scored++;
            });
        }
        warnings.addAll(scorer.warnings());
        return "Rows scored: " + scored;
    }
}
