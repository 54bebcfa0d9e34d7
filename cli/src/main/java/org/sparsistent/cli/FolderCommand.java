package org.sparsistent.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.sparsistent.cli.files.OutputFolder;
import org.sparsistent.run.Execution;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that fills a folder, warns on standard error and sums up on standard output. */
abstract class FolderCommand implements Callable<Integer> {
    final Set<String> warnings = new LinkedHashSet<>();

    @Spec
    CommandSpec spec;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the results.")
    private Path out;

    @Option(names = "--threads", paramLabel = "K", description = "Default: one per processor. No result depends on it.")
    private Integer threads;

    @Option(names = "--verbose", description = "Logs each fit with its iterations, on standard error.")
    private boolean verbose;

    /** The files that the command reads. */
    abstract List<Path> inputs();

    /** Writes the results, and returns a summary. */
    abstract String run(OutputFolder folder, Execution execution) throws IOException;

    @Override
    public final Integer call() throws IOException {
        Execution execution = threads == null
                ? Execution.withDefaults()
                : Execution.withDefaults().withThreads(threads);
        PrintWriter err = spec.commandLine().getErr();
        String summary;
        try (OutputFolder folder = new OutputFolder(out, inputs());
                ProgressDisplay display = ProgressDisplay.on(err, verbose)) {
            summary = run(folder, execution.withMonitor(display))
                    + System.lineSeparator()
                    + folder.publish(warnings::add);
        } finally {
            warnings.forEach(warning -> err.println("Warning: " + warning));
        }
        spec.commandLine().getOut().println(summary);
        return 0;
    }
}
