package org.sparsistent.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.sparsistent.estimate.NotConvergedException;
import org.sparsistent.run.InvalidInputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point. Exit status: 0 done, 2 bad input or options, 3 not converged where that was required. */
@Command(
        name = "sparsistent",
        description = "Sparse precision, covariance and Cholesky matrices by penalised likelihood.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 110,
        subcommands = {
            LikelihoodCommand.Precision.class,
            LikelihoodCommand.Covariance.class,
            CholeskyCommand.class,
            NeighbourhoodCommand.class,
            DiscriminantCommand.class,
            NetworkCommand.class,
            StabilityCommand.class,
            CompareCommand.class,
            ViewCommand.class,
            ApplyCommand.class,
            PortfolioCommand.class,
            TransformCommand.class
        })
public final class Main {
    private static final int REFUSED = 2;
    private static final int NOT_CONVERGED = 3;

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Sparsistent " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }

    private Main() {}

    /** Runs a command and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(run(new PrintWriter(System.out, true), new PrintWriter(System.err, true), arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .registerConverter(String.class, Main::unquoted)
                .setParameterExceptionHandler(Main::refuseArguments)
                .setExecutionExceptionHandler(Main::refuseInput);
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError full) {
            err.println("Error: The Java heap is full. Raise it, as in JAVA_OPTS=-Xmx8g, or give fewer columns.");
            return REFUSED;
        }
    }

    /** Takes the quotes off an item once its list is split. Picocli's own trimming comes first, and splits "a, b". */
    private static String unquoted(String item) {
        return item.matches("(?s)\"([^\"]|\"\")*+\"")
                ? item.substring(1, item.length() - 1).replace("\"\"", "\"")
                : item;
    }

    private static int refuseArguments(ParameterException problem, String[] arguments) {
        CommandLine line = problem.getCommandLine();
        line.getErr().println("Error: " + problem.getMessage());
        line.getErr().println("See " + line.getCommandSpec().qualifiedName() + " --help.");
        return REFUSED;
    }

    private static int refuseInput(Exception problem, CommandLine line, ParseResult parsed) throws Exception {
        Throwable cause = problem instanceof UncheckedIOException ? problem.getCause() : problem;
        if (cause instanceof IOException) {
            line.getErr()
                    .println("Error: A file could not be read or written: " + cause.getMessage()
                            + ". Check its path and permissions, and the free space.");
        } else if (cause instanceof InvalidInputException || cause instanceof NotConvergedException) {
            line.getErr().println("Error: " + cause.getMessage());
        } else {
            throw problem;
        }
        return cause instanceof NotConvergedException ? NOT_CONVERGED : REFUSED;
    }
}
