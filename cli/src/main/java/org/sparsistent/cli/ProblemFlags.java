package org.sparsistent.cli;

import static org.sparsistent.cli.Flags.onlyIf;
import static org.sparsistent.cli.Flags.set;

import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;
import picocli.CommandLine.Option;

/** The flags for the penalty and the solver. */
final class ProblemFlags {
    @Option(names = "--penalty", paramLabel = "NAME", description = "scad (default), lasso, hard, mcp or adaptive.")
    private Penalty penalty;

    @Option(names = "--shape", paramLabel = "A", description = "Of scad (3.7), mcp (3) or adaptive (0.5).")
    private Double shape;

    @Option(names = "--scale", paramLabel = "NAME", description = "correlation (default) or covariance.")
    private Scale scale;

    @Option(
            names = "--factors",
            paramLabel = "K",
            description = "Common factors to take out first, or auto. Default: 0.")
    private String factors;

    @Option(names = "--shrinkage", paramLabel = "E", description = "Default: only where no minimum exists.")
    private Double shrinkage;

    @Option(names = "--tolerance", paramLabel = "T", description = "The optimality residual to reach. Default: 1e-5.")
    private Double tolerance;

    @Option(names = "--max-iterations", paramLabel = "N", description = "For one weighted problem. Default: 10000.")
    private Integer maxIterations;

    @Option(
            names = "--max-reweightings",
            paramLabel = "N",
            description = "1 gives the one-step estimator. Default: no cap.")
    private Integer maxReweightings;

    ProblemOptions applyTo(ProblemOptions defaults) {
        ProblemOptions options = set(defaults, penalty, ProblemOptions::withPenalty);
        options = set(options, shape, ProblemOptions::withShape);
        options = set(options, scale, ProblemOptions::withScale);
        options = set(options, factors, ProblemFlags::withFactors);
        options = set(options, shrinkage, ProblemOptions::withShrinkage);
        options = set(options, tolerance, ProblemOptions::withTolerance);
        options = set(options, maxIterations, ProblemOptions::withMaxIterations);
        onlyIf(
                options.penalty().isBounded(),
                "--max-reweightings needs the penalty scad, hard or mcp.",
                maxReweightings);
        onlyIf(
                options.scale() == options.effectiveScale(),
                "The form nl is always on the correlation scale. Omit --scale, or give --form ml or ls.",
                scale);
        return set(options, maxReweightings, ProblemOptions::withMaxReweightings);
    }

    static ProblemOptions withFactors(ProblemOptions options, String text) {
        if (text.equalsIgnoreCase("auto")) {
            return options.withAutomaticFactors();
        }
        if (!text.matches("[0-9]{1,9}")) {
            throw new InvalidInputException(
                    "--factors is " + Wording.quote(text) + ". Give a whole number from 0, or auto.");
        }
        return options.withFactors(Integer.parseInt(text));
    }
}
