package org.sparsistent.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sparsistent.cli.files.Inputs;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the three commands that maximise a penalised likelihood share. */
abstract class LikelihoodCommand extends EstimateCommand {
    @Mixin
    private ProblemFlags problem;

    @Mixin
    private SelectionFlags selection;

    @Mixin
    private ConfirmationFlags confirmation;

    @Option(
            names = "--ordinal",
            paramLabel = "A",
            split = ",",
            description = "With --correlation auto: columns that are ordinal whatever their number of levels.")
    private List<String> ordinal = new ArrayList<>();

    @Option(names = "--weights", paramLabel = "FILE", description = "Pair weights: source,target,weight.")
    private Path weights;

    @Command(name = "precision", description = "Estimate a sparse inverse covariance matrix.")
    static final class Precision extends LikelihoodCommand {
        @Override
        ProblemOptions targetOptions() {
            return ProblemOptions.withDefaults(Target.PRECISION);
        }
    }

    @Command(name = "covariance", description = "Estimate a sparse covariance or correlation matrix.")
    static final class Covariance extends LikelihoodCommand {
        @Override
        ProblemOptions targetOptions() {
            return ProblemOptions.withDefaults(Target.COVARIANCE);
        }
    }

    /** The default options of the command's target, with the flags that only it has. */
    abstract ProblemOptions targetOptions();

    @Override
    final List<Path> inputs() {
        return Stream.concat(super.inputs().stream(), Stream.ofNullable(weights))
                .toList();
    }

    @Override
    final Estimator estimator(MomentOptions moments, CsvFlags csv) throws IOException {
        ProblemOptions options = problem.applyTo(targetOptions());
        if (weights != null) {
            options = options.withPairWeights(Inputs.pairWeights(csv.openList(weights, warnings::add)));
        }
        return Estimator.of(options)
                .with(confirmation.options(options.target()))
                .with(selection.options(warnings::add))
                .with(moments.withOrdinalColumns(
                        ordinal.stream().map(String::strip).toList()));
    }
}
