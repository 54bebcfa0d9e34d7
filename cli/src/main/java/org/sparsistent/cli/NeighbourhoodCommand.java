package org.sparsistent.cli;

import static org.sparsistent.cli.Flags.set;

import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.selection.SelectionOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "neighbourhood",
        description = "Find the network of a very wide table by neighbourhood selection. It needs complete rows and "
                + "Pearson's correlation, and writes p by p files only with --all-matrices.")
final class NeighbourhoodCommand extends EstimateCommand {
    @Option(names = "--factors", paramLabel = "K", description = "Common factors to take out first. Default: auto.")
    private String factors;

    @Option(names = "--fdr", paramLabel = "Q", description = "The share of edges that may be false. Default: 0.1.")
    private Double fdr;

    @Option(names = "--posterior", description = "Average over graphs, and give each edge its probability.")
    private boolean posterior;

    @Option(names = "--lambda", paramLabel = "X", description = "Of the lassos. Default: 0.75 sqrt(log p / n).")
    private Double lambda;

    @Option(names = "--tolerance", paramLabel = "T", description = "The optimality residual to reach. Default: 1e-5.")
    private Double tolerance;

    @Override
    Estimator estimator(MomentOptions moments, CsvFlags csv) {
        ProblemOptions problem = set(ProblemOptions.ofNeighbourhoodSelection(), factors, ProblemFlags::withFactors);
        return Estimator.of(set(problem, tolerance, ProblemOptions::withTolerance))
                .with(set(
                        ConfirmationOptions.withDefaults().withPosterior(posterior),
                        fdr,
                        ConfirmationOptions::withFalseDiscoveryRate))
                .with(set(SelectionOptions.withDefaults(), lambda, SelectionOptions::withLambda))
                .with(moments);
    }
}
