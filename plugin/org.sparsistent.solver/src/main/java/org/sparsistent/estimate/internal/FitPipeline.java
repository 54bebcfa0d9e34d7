package org.sparsistent.estimate.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.confirmation.internal.Confirmation;
import org.sparsistent.confirmation.internal.EffectiveSampleSize;
import org.sparsistent.confirmation.internal.FactorBiasCorrection;
import org.sparsistent.confirmation.internal.GivenFactors;
import org.sparsistent.confirmation.internal.NodewiseRefit;
import org.sparsistent.confirmation.internal.Posterior;
import org.sparsistent.confirmation.internal.Refit;
import org.sparsistent.confirmation.internal.TestMoments;
import org.sparsistent.confirmation.internal.posterior.EdgeProbabilities;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.matrix.internal.CommonPart;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.checks.RowQuality;
import org.sparsistent.moments.internal.checks.ZeroSums;
import org.sparsistent.moments.internal.factors.Factors;
import org.sparsistent.moments.internal.input.Sample;
import org.sparsistent.problem.internal.fit.FitAtLambda;
import org.sparsistent.problem.internal.fit.PathFitter;
import org.sparsistent.problem.internal.neighbourhood.NeighbourhoodSelection;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.selection.PathPoint;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;
import org.sparsistent.selection.internal.Choice;
import org.sparsistent.selection.internal.Selection;
import org.sparsistent.selection.internal.TriedLambda;

/** The way from a sample's moments to its confirmed fit, which the table and each of its resamples take alike. */
public final class FitPipeline {
    private final Estimator estimator;
    private final PathFitter whole;
    private final Choice choice;
    private final Moments moments;
    private final Consumer<String> warnings;

    /**
     * A fit once its edges have been tested.
     *
     * @param choice the penalised fit, or the refit where that was asked for
     * @param confirmed its confirmed edges, by the numbers of its entries
     * @param worth what a typical edge's rows were worth to the tests
     * @param probabilities those of its edges, where it was averaged over graphs
     */
    public record Confirmed(
            Choice choice, BitSet confirmed, EffectiveSampleSize worth, Optional<EdgeProbabilities> probabilities) {
        /** The same fit, with those of its edges confirmed that hold given hidden factors. */
        public Confirmed restrictedTo(GivenFactors given) {
            BitSet held = given.among(choice.fit().solution().parameter());
            return new Confirmed(choice, held, given.effectiveSampleSize(), probabilities);
        }
    }

    /**
     * Chooses λ and fits. The sample is absent for a given matrix.
     *
     * @param hiddenFactors the number of factors to take out; where it is empty, the options or the eigenvalues decide
     */
    public FitPipeline(
            Estimator estimator,
            Moments moments,
            Optional<Sample> sample,
            OptionalInt hiddenFactors,
            Consumer<String> warnings,
            Execution execution) {
        // A fit that only starts a sampler needs no explanation of its graph.
        this(
                estimator,
                moments,
                sample,
                hiddenFactors,
                estimator.confirmationOptions().posterior() ? Selection::runForFit : Selection::run,
                warnings,
                execution);
    }

    /** The same for a table or a draw of it, by one of the {@link Selection}'s searches. Nobody reads its warnings. */
    public FitPipeline(
            Estimator estimator, Sample rows, BiFunction<Selection, Execution, Choice> search, Execution execution) {
        this(estimator, rows.whole(), Optional.of(rows), OptionalInt.empty(), search, unread -> {}, execution);
    }

    private FitPipeline(
            Estimator estimator,
            Moments moments,
            Optional<Sample> sample,
            OptionalInt hiddenFactors,
            BiFunction<Selection, Execution, Choice> search,
            Consumer<String> warnings,
            Execution execution) {
        this.estimator = estimator;
        this.warnings = warnings;
        OptionalInt count = hiddenFactors.isPresent()
                ? OptionalInt.empty()
                : estimator.problemOptions().factors();
        if (moments.imputation().isPresent() && !count.equals(OptionalInt.of(0))) {
            throw new InvalidInputException("Factors need a covariance to be taken out of, and EM finds none before "
                    + "the fit, because " + moments.imputation().get().obstacle()
                    + ". Exclude the columns that lack most cells, set missing values to pairwise, or "
                    + "the factors to 0.");
        }
        Factors factors = count.isPresent()
                ? Factors.exactly(count.getAsInt(), moments, execution)
                : Factors.automatic(hiddenFactors, moments, warnings, execution);
        whole = new PathFitter(factors, estimator.problemOptions(), execution);
        choice = estimator.problemOptions().isNeighbourhoodSelection()
                ? selectNeighbourhoods(execution)
                : search.apply(new Selection(whole, sample, estimator.selectionOptions(), warnings), execution);
        this.moments = whole.movedMoments(choice.fit().solution()).orElse(moments);
    }

    private Choice selectNeighbourhoods(Execution execution) {
        SelectionOptions selection = estimator.selectionOptions();
        FitAtLambda fit = NeighbourhoodSelection.fit(
                whole.moments(),
                whole.options(),
                selection.rule() == SelectionRule.FIXED
                        ? OptionalDouble.of(selection.lambda())
                        : OptionalDouble.empty(),
                execution.phase(0, 1, "Regressing each column on the others"));
        PathPoint point = new TriedLambda(
                fit.lambda(),
                OptionalInt.of(fit.solution().parameter().entries()),
                Double.NaN,
                Double.NaN,
                fit.solution().reachedGoal(),
                true,
                Optional.empty());
        return new Choice(fit, List.of(point), new double[0]);
    }

    /** The penalised fit. */
    public Choice choice() {
        return choice;
    }

    /** The moments that were fitted, with any factors in them. */
    public Moments moments() {
        return moments;
    }

    /** The same for the fit or its refit, which under EM has moments of its own. */
    public Moments moments(Choice result) {
        return result == choice
                ? moments
                : whole.movedMoments(result.fit().solution()).orElse(moments);
    }

    /** What the tests of edges go by. The quality of the rows is absent for a given matrix. */
    public TestMoments evidence(Optional<RowQuality> quality, Execution execution) {
        if (choice.fit().solution().parameter().entries() > 0) {
            FactorBiasCorrection.doubt(whole.factors()).ifPresent(warnings);
        }
        return evidence(whole.factors(), quality, execution);
    }

    private TestMoments evidence(Factors factors, Optional<RowQuality> quality, Execution execution) {
        ZeroSums sums = zeroSums(quality, execution);
        Moments tested = factors.count() == 0 && sums.sets().isEmpty()
                ? moments
                : FactorBiasCorrection.of(
                        factors.count() == 0 ? Factors.exactly(0, moments, execution) : factors,
                        sums,
                        estimator.problemOptions(),
                        execution);
        return new TestMoments(tested, quality.map(rows -> rows.ofRemainder(factors, execution)), execution);
    }

    /** The sums that are the same in every row, for which the tests allow. */
    public ZeroSums zeroSums(Optional<RowQuality> quality, Execution execution) {
        return quality.map(RowQuality::zeroSums).orElseGet(() -> ZeroSums.of(moments, execution));
    }

    /** The number of factors that the fit took out. */
    public int factorCount() {
        return whole.factors().count();
    }

    /** The edges that hold given so many hidden factors, or as many as these rows can bear. */
    public GivenFactors givenFactors(int count, Optional<RowQuality> quality, Execution execution) {
        Factors factors = Factors.automatic(OptionalInt.of(count), moments, unread -> {}, execution);
        return new GivenFactors(
                new PathFitter(factors, estimator.problemOptions(), execution),
                evidence(factors, quality, execution),
                estimator.confirmationOptions().falseDiscoveryRate(),
                execution);
    }

    /** Confirms the fit's edges, and refits them or averages over graphs if that was asked for. */
    public Confirmed confirm(TestMoments evidence, Execution execution) {
        ConfirmationOptions options = estimator.confirmationOptions();
        Confirmation confirmation = new Confirmation(
                whole, choice.fit().solution().parameter(), evidence, options.falseDiscoveryRate(), execution);
        confirmation.doubt().ifPresent(warnings);
        EffectiveSampleSize worth = confirmation.effectiveSampleSize();
        if (options.posterior()) {
            Posterior posterior = Posterior.of(whole, evidence, choice, confirmation.kept(), worth.rows(), execution);
            EdgeProbabilities probabilities = posterior.probabilities();
            probabilities.doubt(moments.margins().variables()).ifPresent(warnings);
            double[] own = probabilities.of(posterior.choice().fit().solution().parameter());
            return new Confirmed(
                    posterior.choice(),
                    EdgeProbabilities.confirmed(own, options.falseDiscoveryRate()),
                    worth,
                    Optional.of(probabilities));
        }
        Choice result = choice;
        if (whole.options().isNeighbourhoodSelection()) {
            result = NodewiseRefit.of(evidence, choice, confirmation.kept(), execution);
        } else if (options.refit()) {
            result = Refit.of(whole, evidence, choice, confirmation.kept(), warnings, execution);
        }
        return new Confirmed(
                result, confirmation.confirmedOf(result.fit().solution().parameter()), worth, Optional.empty());
    }

    /** The Gaussian of the standardised variables under the fit or its refit. */
    public GaussianModel model(Choice result) {
        return whole.model(result.fit().solution());
    }

    /** What the factors add to the fit or its refit. */
    public CommonPart common(Choice result) {
        return model(result).common();
    }

    /** Each variable's R² in the fitted rows under the fit or its refit. */
    public double[] predictability(Choice result, Execution execution) {
        return Predictability.of(model(result), moments(result).correlations(), execution);
    }
}
