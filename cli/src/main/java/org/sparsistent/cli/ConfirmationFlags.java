package org.sparsistent.cli;

import static org.sparsistent.cli.Flags.onlyIf;
import static org.sparsistent.cli.Flags.set;

import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.problem.Target;
import picocli.CommandLine.Option;

/** The flags for confirming and testing edges. */
final class ConfirmationFlags {
    @Option(
            names = "--fdr",
            paramLabel = "Q",
            description = "The share of confirmed edges that may be false. Default: 0.1.")
    private Double fdr;

    @Option(names = "--refit", description = "Return the unpenalised estimate on the confirmed edges.")
    private boolean refit;

    @Option(names = "--test-edges", description = "For precision: test every pair, and write tests.csv.")
    private boolean testEdges;

    @Option(
            names = "--ignore-hidden-factors",
            description = "For precision: confirm edges as if the columns shared no hidden factor.")
    private boolean ignoreHiddenFactors;

    @Option(
            names = "--posterior",
            description = "For precision: average over graphs, and give each edge its probability.")
    private boolean posterior;

    ConfirmationOptions options(Target target) {
        onlyIf(
                target == Target.PRECISION || !ignoreHiddenFactors,
                "--ignore-hidden-factors is for precision, which alone looks for them. Omit it.",
                ignoreHiddenFactors);
        return set(ConfirmationOptions.withDefaults(), fdr, ConfirmationOptions::withFalseDiscoveryRate)
                .withRefit(refit)
                .withPosterior(posterior)
                .withHiddenFactorsIgnored(ignoreHiddenFactors)
                .withPairTests(testEdges);
    }
}
