package org.sparsistent.cli;

import static org.sparsistent.cli.Flags.set;

import org.sparsistent.confirmation.ConfirmationOptions;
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

    ConfirmationOptions options() {
        return set(ConfirmationOptions.withDefaults(), fdr, ConfirmationOptions::withFalseDiscoveryRate)
                .withRefit(refit)
                .withPairTests(testEdges);
    }
}
