package org.sparsistent.invariance;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Target;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/** The options of an estimate and of the commands that follow it. What is not chosen has its default. */
record Study(Set<Choice> choices) {
    /** An option's value. Those of one option exclude each other. */
    enum Choice {
        PRECISION("target"),
        COVARIANCE("target"),
        CHOLESKY("target"),
        NEIGHBOURHOOD("target"),
        SCAD("penalty"),
        LASSO("penalty"),
        ADAPTIVE("penalty"),
        PEARSON("correlation"),
        SPEARMAN("correlation"),
        KENDALL("correlation"),
        POLYCHORIC("correlation"),
        NAMED_ORDINAL("correlation"),
        DROP_INCOMPLETE("missing"),
        PAIRWISE("missing"),
        EM("missing"),
        CV("rule"),
        FIXED_LAMBDA("rule"),
        EBIC("rule"),
        STARS("rule"),
        NO_FACTORS("factors"),
        ONE_FACTOR("factors"),
        AUTOMATIC_FACTORS("factors"),
        NO_COVARIATES("covariates"),
        COVARIATES("covariates"),
        NO_GROUPS("groups"),
        GROUPS("groups"),
        NO_CLIP("clip"),
        CLIP("clip"),
        NO_REFIT("refit"),
        REFIT("refit"),
        POSTERIOR("refit"),
        ALL_EDGES("edges"),
        CONFIRMED_ONLY("edges"),
        STANDARDISED("standardise"),
        UNSTANDARDISED("standardise"),
        MISSING_CODE,
        SHRINKAGE,
        TIME_LIMIT,
        IGNORE_HIDDEN_FACTORS,
        PAIRED;

        private final String option;

        Choice(String option) {
            this.option = option;
        }

        Choice() {
            option = name();
        }
    }

    static final double CODE = -999;

    /** The columns from here on are rating scales under the automatic correlation. */
    static final int FIRST_ITEM = 3;

    /** Every two choices that can go together, of which some are refused. */
    static Set<Set<Choice>> allPairs() {
        return new Study(EnumSet.allOf(Choice.class)).pairs();
    }

    /** A few studies, chosen greedily from random ones, that have every pair which some accepted study can have. */
    static List<Study> covering(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Study> candidates = new ArrayList<>();
        // Each pair starts a candidate, so that those of an option which excludes many others are among them.
        for (Set<Choice> pair : allPairs()) {
            Study study = new Study(pair);
            if (!study.isRefused()) {
                candidates.add(study.extended(random));
            }
        }
        List<Set<Set<Choice>>> left = candidates.stream().map(Study::pairs).toList();
        List<Study> chosen = new ArrayList<>();
        for (int best = largest(left); !left.get(best).isEmpty(); best = largest(left)) {
            chosen.add(candidates.get(best));
            Set<Set<Choice>> covered = Set.copyOf(left.get(best));
            left.forEach(pairs -> covered.forEach(pairs::remove));
        }
        return chosen;
    }

    private Study extended(SplittableRandom random) {
        Study study = this;
        for (int pick = 0; pick < 2 * Choice.values().length; pick++) {
            Choice choice = Choice.values()[random.nextInt(Choice.values().length)];
            Set<Choice> more = EnumSet.copyOf(study.choices);
            boolean open = more.stream().noneMatch(other -> other.option.equals(choice.option));
            more.add(choice);
            study = open && !new Study(more).isRefused() ? new Study(more) : study;
        }
        return study;
    }

    private static int largest(List<Set<Set<Choice>>> sets) {
        return IntStream.range(0, sets.size())
                .reduce((a, b) -> sets.get(b).size() > sets.get(a).size() ? b : a)
                .orElseThrow();
    }

    Set<Set<Choice>> pairs() {
        Set<Set<Choice>> pairs = new LinkedHashSet<>();
        choices.forEach(first -> choices.stream()
                .filter(second -> !second.option.equals(first.option))
                .forEach(second -> pairs.add(EnumSet.of(first, second))));
        return pairs;
    }

    boolean isRefused() {
        try {
            estimator(Pipeline.ORDER).check(Pipeline.ORDER, false);
            return false;
        } catch (InvalidInputException refusal) {
            return true;
        }
    }

    /**
     * Whether every fit has one minimum, and no test follows it. Otherwise a draw can end in another local minimum, or
     * confirm another borderline edge, when the columns are swept in another order or rounded otherwise.
     */
    boolean isDetermined() {
        return has(Choice.LASSO, Choice.ADAPTIVE)
                && !has(Choice.COVARIANCE, Choice.NEIGHBOURHOOD, Choice.REFIT, Choice.POSTERIOR, Choice.CONFIRMED_ONLY);
    }

    boolean has(Choice... any) {
        return Stream.of(any).anyMatch(choices::contains);
    }

    /** Small searches keep it quick, and a tight tolerance lets results be compared closely. */
    Estimator estimator(List<String> order) {
        Target target =
                has(Choice.CHOLESKY) ? Target.CHOLESKY : has(Choice.COVARIANCE) ? Target.COVARIANCE : Target.PRECISION;
        ProblemOptions problem = ProblemOptions.withDefaults(target).withTolerance(1e-7);
        SelectionOptions selection = SelectionOptions.withDefaults()
                .withGridSize(3)
                .withGridRatio(0.15)
                .withFolds(2)
                .withSubsamples(3);
        if (has(Choice.NEIGHBOURHOOD)) {
            problem = ProblemOptions.ofNeighbourhoodSelection().withTolerance(problem.tolerance());
            selection = SelectionOptions.withDefaults();
        }
        MomentOptions moments = MomentOptions.withDefaults();
        ConfirmationOptions confirmation = ConfirmationOptions.withDefaults();
        for (Choice choice : choices) {
            switch (choice) {
                case CHOLESKY -> problem = problem.withOrder(order);
                case SCAD, LASSO, ADAPTIVE -> problem = problem.withPenalty(Penalty.valueOf(choice.name()));
                case SPEARMAN, KENDALL -> moments = moments.withCorrelation(Correlation.valueOf(choice.name()));
                case POLYCHORIC -> moments = moments.withCorrelation(Correlation.AUTO);
                case NAMED_ORDINAL ->
                    moments = moments.withCorrelation(Correlation.AUTO)
                            .withOrdinalColumns(order.subList(FIRST_ITEM, order.size()));
                case IGNORE_HIDDEN_FACTORS -> confirmation = confirmation.withHiddenFactorsIgnored(true);
                case PAIRWISE, EM -> moments = moments.withMissingCells(MissingCells.valueOf(choice.name()));
                case FIXED_LAMBDA -> selection = selection.withLambda(0.15);
                case EBIC, STARS -> selection = selection.withRule(SelectionRule.valueOf(choice.name()));
                case NO_FACTORS -> problem = problem.withFactors(0);
                case ONE_FACTOR -> problem = problem.withFactors(1);
                case AUTOMATIC_FACTORS -> problem = problem.withAutomaticFactors();
                case MISSING_CODE -> moments = moments.withMissingCodes(List.of(CODE));
                case CLIP -> moments = moments.withClip(2);
                case SHRINKAGE -> problem = problem.withShrinkage(0.3);
                case REFIT -> confirmation = confirmation.withRefit(true);
                case POSTERIOR -> confirmation = confirmation.withPosterior(true);
                case TIME_LIMIT -> selection = selection.withTimeLimit(Duration.ofHours(1));
                default -> {
                    // It is a default, or belongs to the table or to a later command.
                }
            }
        }
        return Estimator.of(problem).with(selection).with(moments).with(confirmation);
    }
}
