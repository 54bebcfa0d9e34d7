package org.sparsistent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sparsistent.cli.csv.CsvOutput;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.network.Network;
import org.sparsistent.network.NetworkOptions;
import org.sparsistent.run.Execution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "network", description = "Export an estimate as network tables, GraphML and GEXF.")
final class NetworkCommand extends FolderCommand {
    @Parameters(index = "0", paramLabel = "FIT", description = "The --out folder of an earlier estimate.")
    private Path fit;

    @Option(names = "--min-weight", paramLabel = "W", description = "Leave out edges of a smaller absolute weight.")
    private Double minWeight;

    @Mixin
    private NetworkFlags flags;

    @Option(names = "--absolute-weights", description = "Make weight positive in GraphML and GEXF, as Gephi needs.")
    private boolean absoluteWeights;

    @Override
    List<Path> inputs() {
        return flags.inputsWith(fit);
    }

    @Override
    String run(OutputFolder folder, Execution execution) throws IOException {
        NetworkOptions options = Flags.set(NetworkOptions.withDefaults(), minWeight, NetworkOptions::withMinimumWeight)
                .withAbsoluteWeights(absoluteWeights)
                .withConfirmedOnly(flags.confirmed)
                .withCommunities(flags.communities(new CsvFlags(), warnings::add));
        Estimate estimate = Inputs.estimate(fit);
        Network network = Network.of(estimate, options, execution);
        warnings.addAll(network.warnings());
        CsvOutput.write(folder.file("network-edges.csv"), network.edges());
        CsvOutput.write(folder.file("network-nodes.csv"), network.nodes());
        Files.writeString(folder.file("network.graphml"), network.graphMl());
        Files.writeString(folder.file("network.gexf"), network.gexf());
        return (network.directed() ? "Directed" : "Undirected") + " network. Nodes: "
                + network.nodes().rowCount() + ", edges: " + network.edges().rowCount();
    }
}
