package org.sparsistent.cli;

import static org.sparsistent.cli.Flags.set;

import java.util.List;
import org.sparsistent.problem.CholeskyForm;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "cholesky", description = "Estimate a sparse Cholesky factor. The columns' order is part of the model.")
final class CholeskyCommand extends LikelihoodCommand {
    @Option(names = "--form", paramLabel = "NAME", description = "nl (default), ml or ls.")
    private CholeskyForm form;

    @Option(
            names = "--order",
            paramLabel = "A",
            split = ",",
            description = "Every variable, earliest first. Default: the file's order.")
    private List<String> order;

    @Option(names = "--max-lag", paramLabel = "K", description = "How many places back a variable may look.")
    private Integer maxLag;

    @Override
    ProblemOptions targetOptions() {
        ProblemOptions options = set(ProblemOptions.withDefaults(Target.CHOLESKY), form, ProblemOptions::withForm);
        return set(set(options, order, ProblemOptions::withOrder), maxLag, ProblemOptions::withMaxLag);
    }
}
