package org.sparsistent.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.network.Communities;
import picocli.CommandLine.Option;

/** Which network a command is about. */
final class NetworkFlags {
    @Option(names = "--confirmed", description = "Keep only the confirmed edges.")
    boolean confirmed;

    @Option(
            names = "--communities",
            paramLabel = "FILE",
            description =
                    "A table of name and community or group, for the bridge measures. Default: they are detected.")
    private Path communities;

    /** The other inputs and the file of communities. */
    List<Path> inputsWith(Path... others) {
        return Stream.concat(Stream.of(others), Stream.ofNullable(communities)).toList();
    }

    Communities communities(CsvFlags csv, Consumer<String> warnings) throws IOException {
        if (communities == null) {
            return Communities.detected();
        }
        return Inputs.communities(csv.openList(communities, warnings));
    }
}
