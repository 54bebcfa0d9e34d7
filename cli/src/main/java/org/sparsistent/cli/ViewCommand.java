package org.sparsistent.cli;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sparsistent.cli.csv.CsvOutput;
import org.sparsistent.cli.csv.CsvTable;
import org.sparsistent.cli.csv.records.CsvHints;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.report.Picture;
import org.sparsistent.report.Report;
import org.sparsistent.report.ViewOptions;
import org.sparsistent.run.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "view", description = "Draw an estimate's network and heat map, as pictures and as a page.")
final class ViewCommand extends FolderCommand {
    @Parameters(index = "0", paramLabel = "FIT", description = "The --out folder of an earlier estimate.")
    private Path fit;

    @Option(names = "--groups", paramLabel = "FILE", description = "Colour the variables by a table of name,group.")
    private Path groups;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Its character set, such as windows-1250.")
    private Charset encoding;

    @Option(names = "--all-edges", description = "Show the edges that are not confirmed too.")
    private boolean allEdges;

    @Option(names = "--min-weight", paramLabel = "W", description = "Hide edges of a smaller absolute weight.")
    private Double minWeight;

    @Option(names = "--width", paramLabel = "PIXELS", description = "Of the pictures. Default: ${DEFAULT-VALUE}.")
    private int width = ViewOptions.withDefaults().width();

    @Option(names = "--height", paramLabel = "PIXELS", description = "Default: ${DEFAULT-VALUE}.")
    private int height = ViewOptions.withDefaults().height();

    @Option(names = "--no-png", description = "Write the pictures only as SVG, which needs no font on this machine.")
    private boolean noPng;

    @Override
    List<Path> inputs() {
        return groups == null ? List.of(fit) : List.of(fit, groups);
    }

    @Override
    String run(OutputFolder folder, Execution execution) throws IOException {
        // Java 2D would otherwise try to reach whatever display the environment names.
        System.setProperty("java.awt.headless", "true");
        ViewOptions options = Flags.set(ViewOptions.withDefaults(), minWeight, ViewOptions::withMinimumWeight)
                .withConfirmedOnly(!allEdges)
                .withSize(width, height);
        if (groups != null) {
            CsvTable table = CsvTable.open(groups, CsvHints.ofList(groups, encoding), warnings::add);
            options = Inputs.withGroups(options, table);
        }
        Report report = Report.of(Inputs.estimate(fit), options);
        warnings.addAll(report.warnings());
        for (Picture.Kind kind : Picture.Kind.values()) {
            Picture picture = report.picture(kind, execution);
            String name = "view-" + kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
            Files.writeString(folder.file(name + ".svg"), picture.svg());
            if (!noPng) {
                Files.write(folder.file(name + ".png"), picture.png());
            }
        }
        CsvOutput.write(folder.file("view-nodes.csv"), report.nodes(execution));
        Files.writeString(folder.file("view.html"), report.page(execution));
        return report.caption();
    }
}
