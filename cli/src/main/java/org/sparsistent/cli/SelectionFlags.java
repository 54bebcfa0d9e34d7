package org.sparsistent.cli;

import static org.sparsistent.cli.Flags.onlyIf;
import static org.sparsistent.cli.Flags.set;

import java.time.Duration;
import java.util.function.Consumer;
import org.sparsistent.selection.FoldLayout;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import picocli.CommandLine.Option;

/** The flags that choose λ. */
final class SelectionFlags {
    @Option(names = "--lambda", paramLabel = "X", description = "A fixed lambda, in place of --select.")
    private Double lambda;

    @Option(names = "--select", paramLabel = "RULE", description = "cv (default), aic, bic, ebic or stars.")
    private SelectionRule select;

    @Option(names = "--grid", paramLabel = "X,Y", description = "Your own values of lambda.")
    private String grid;

    @Option(names = "--grid-size", paramLabel = "N", description = "Of the automatic grid. Default: 30.")
    private Integer gridSize;

    @Option(names = "--grid-ratio", paramLabel = "R", description = "Its smallest lambda over its largest.")
    private Double gridRatio;

    @Option(names = "--folds", paramLabel = "K", description = "For cv. Default: 5.")
    private Integer folds;

    @Option(names = "--fold-layout", paramLabel = "NAME", description = "For cv: random (default) or contiguous.")
    private FoldLayout foldLayout;

    @Option(names = "--one-standard-error", description = "For cv: the sparsest graph within one standard error.")
    private Boolean oneStandardError;

    @Option(names = "--gamma", paramLabel = "G", description = "For ebic. Default: 0.5.")
    private Double gamma;

    @Option(names = "--stars-threshold", paramLabel = "B", description = "For stars. Default: 0.05.")
    private Double starsThreshold;

    @Option(names = "--edge-frequencies", description = "Count how often half-samples select each edge.")
    private Boolean edgeFrequencies;

    @Option(names = "--subsamples", paramLabel = "N", description = "For stars and edge frequencies. Default: 20.")
    private Integer subsamples;

    @Option(names = "--seed", paramLabel = "S", description = "Of folds and subsamples. Default: 1.")
    private Long seed;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Then end the search, and fit the best lambda so far.")
    private Double timeLimit;

    SelectionOptions options(Consumer<String> warnings) {
        onlyIf(select == null || select == SelectionRule.FIXED, "Give --lambda or --select, not both.", lambda);
        onlyIf(select != SelectionRule.FIXED || lambda != null, "--select fixed needs --lambda.", select);
        SelectionOptions options = set(SelectionOptions.withDefaults(), select, SelectionOptions::withRule);
        options = set(options, lambda, SelectionOptions::withLambda);
        refuseIdleFlags(options.rule());
        options = set(options, grid, SelectionOptions::withGrid);
        options = set(options, gridSize, SelectionOptions::withGridSize);
        options = set(options, gridRatio, SelectionOptions::withGridRatio);
        options = set(options, folds, SelectionOptions::withFolds);
        options = set(options, foldLayout, SelectionOptions::withFoldLayout);
        options = set(options, oneStandardError, SelectionOptions::withOneStandardError);
        options = set(options, gamma, SelectionOptions::withEbicGamma);
        options = set(options, starsThreshold, SelectionOptions::withStarsThreshold);
        options = set(options, edgeFrequencies, SelectionOptions::withEdgeFrequencies);
        options = set(options, subsamples, SelectionOptions::withSubsamples);
        options = set(options, timeLimit, SelectionFlags::withSeconds);
        if (seed != null && !drawsAtRandom(options)) {
            warnings.accept("--seed has no effect, because these options draw no random folds or subsamples. Omit it.");
        }
        return set(options, seed, SelectionOptions::withSeed);
    }

    private static SelectionOptions withSeconds(SelectionOptions options, double seconds) {
        onlyIf(seconds > 0, "--time-limit must be a number of seconds above 0, but is " + seconds + ".", seconds);
        return options.withTimeLimit(Duration.ofMillis((long) Math.ceil(seconds * 1e3)));
    }

    private static boolean drawsAtRandom(SelectionOptions options) {
        return options.rule() == SelectionRule.CV && options.foldLayout() == FoldLayout.RANDOM
                || options.rule() == SelectionRule.STARS
                || options.edgeFrequencies();
    }

    private void refuseIdleFlags(SelectionRule rule) {
        onlyIf(lambda == null, "A fixed --lambda has no grid. Give one or the other.", grid, gridSize, gridRatio);
        onlyIf(lambda == null, "A fixed --lambda has no search for --time-limit to end. Omit one.", timeLimit);
        onlyIf(grid == null, "--grid-size and --grid-ratio shape the automatic grid. Omit them.", gridSize, gridRatio);
        onlyIf(
                rule == SelectionRule.CV,
                "--folds, --fold-layout and --one-standard-error need --select cv.",
                folds,
                foldLayout,
                oneStandardError);
        onlyIf(rule == SelectionRule.EBIC, "--gamma needs --select ebic.", gamma);
        onlyIf(rule == SelectionRule.STARS, "--stars-threshold needs --select stars.", starsThreshold);
        onlyIf(
                rule == SelectionRule.STARS || edgeFrequencies != null,
                "--subsamples needs --select stars or --edge-frequencies.",
                subsamples);
    }
}
