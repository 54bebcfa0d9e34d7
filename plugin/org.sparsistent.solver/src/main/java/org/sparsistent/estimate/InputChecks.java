package org.sparsistent.estimate;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sparsistent.confirmation.internal.PairTests;
import org.sparsistent.moments.Correlation;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.MomentOptions;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.problem.Penalty;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.problem.Scale;
import org.sparsistent.problem.Target;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.SelectionOptions;
import org.sparsistent.selection.SelectionRule;

/** Holds the options against the names of the input, before any cell is read. */
final class InputChecks {
    private InputChecks() {}

    /** The columns in the model's order. */
    static List<String> check(Estimator estimator, List<String> columns, boolean matrixInput) {
        if (columns.isEmpty()) {
            throw new InvalidInputException("There is no numeric column to estimate from. Include at least one, and "
                    + "convert numbers that were read as text.");
        }
        refuseAny(repeated(columns), "Several columns share the name %s. Rename them.");
        if (estimator.problemOptions().isNeighbourhoodSelection()) {
            checkNeighbourhoodSelection(estimator);
        }
        if (matrixInput) {
            checkNoRowsAreNeeded(estimator);
        }
        MomentOptions moments = estimator.momentOptions();
        if (moments.missingCells() == MissingCells.EM && moments.correlation() != Correlation.PEARSON) {
            throw new InvalidInputException(
                    "EM models the cells' own values, so it does not combine with the correlation "
                            + Text.label(moments.correlation())
                            + ". Set missing values to pairwise, or the correlation method to Pearson.");
        }
        if (!moments.ordinalColumns().isEmpty() && moments.correlation() != Correlation.AUTO) {
            throw new InvalidInputException("Columns are named as ordinal, which only polychoric correlations heed. "
                    + "Set the correlation method to polychoric (auto on the command line), or name none.");
        }
        refuseAny(
                notIn(moments.ordinalColumns().stream(), Set.copyOf(columns)),
                "The ordinal columns name %s, not among the included numeric columns. Correct the names.");
        if (estimator.confirmationOptions().posterior()) {
            checkPosterior(estimator);
        }
        if (estimator.confirmationOptions().pairTests()) {
            PairTests.check(estimator.problemOptions(), columns.size());
        }
        checkPairs(estimator.problemOptions().pairWeights(), Set.copyOf(columns));
        List<String> order = estimator.problemOptions().order();
        if (order.isEmpty()) {
            return List.copyOf(columns);
        }
        refuseAny(repeated(order), "The order of the variables names %s more than once. Name each column once.");
        refuseAny(
                notIn(order.stream(), Set.copyOf(columns)),
                "The order of the variables names %s, not among the included numeric columns. Correct the order.");
        refuseAny(
                notIn(columns.stream(), Set.copyOf(order)),
                "The order of the variables lacks %s. Name every included column, or exclude those.");
        return order;
    }

    private static void checkPosterior(Estimator estimator) {
        ProblemOptions problem = estimator.problemOptions();
        if (problem.target() != Target.PRECISION) {
            throw new InvalidInputException("Averaging over graphs is for the precision target. Turn it off.");
        }
        if (estimator.confirmationOptions().refit() && !problem.isNeighbourhoodSelection()
                || estimator.selectionOptions().edgeFrequencies()) {
            throw new InvalidInputException("Averaging over graphs gives edges and a matrix of its own, so it does not "
                    + "combine with the refit or with edge frequencies. Turn one off.");
        }
    }

    private static void checkNeighbourhoodSelection(Estimator estimator) {
        MomentOptions moments = estimator.momentOptions();
        if (moments.correlation() != Correlation.PEARSON) {
            throw new InvalidInputException("Neighbourhood selection holds no matrix of all pairs, which a rank or "
                    + "polychoric correlation needs. Take logarithms of skewed columns" + Text.transform("log")
                    + ", winsorise (clip) them, or estimate the precision matrix of fewer columns.");
        }
        if (moments.missingCells().usesIncompleteRows()) {
            throw new InvalidInputException(
                    "Neighbourhood selection needs complete rows, since pairwise deletion and EM "
                            + "hold a matrix of all pairs. Fill the missing values or exclude their columns, "
                            + "or estimate the "
                            + "precision matrix of fewer columns.");
        }
        ProblemOptions problem = estimator.problemOptions();
        SelectionOptions selection = estimator.selectionOptions();
        if (problem.penalty() != Penalty.LASSO
                || problem.scale() != Scale.CORRELATION
                || !problem.pairWeights().isEmpty()
                || selection.rule() != SelectionRule.FIXED
                        && selection.rule() != SelectionOptions.withDefaults().rule()
                || selection.isGridGiven()
                || selection.edgeFrequencies()
                || estimator.confirmationOptions().pairTests()) {
            throw new InvalidInputException(
                    "Neighbourhood selection is a lasso on the correlation scale at one lambda. "
                            + "Set no other penalty, scale, rule or grid, and no pair weights, edge "
                            + "frequencies or tests of pairs.");
        }
    }

    private static void checkNoRowsAreNeeded(Estimator estimator) {
        SelectionOptions selection = estimator.selectionOptions();
        if (selection.rule().needsRows() && !estimator.problemOptions().isNeighbourhoodSelection()) {
            throw new InvalidInputException("The selection rule " + Text.label(selection.rule())
                    + " needs rows, but the input is a matrix. Select by extended BIC, or with many "
                    + "more rows than columns by BIC or AIC, or give a fixed lambda.");
        }
        if (selection.edgeFrequencies()) {
            throw new InvalidInputException("Edge frequencies need rows, but the input is a matrix. Turn them off.");
        }
        if (estimator.momentOptions().clip().isPresent()) {
            throw new InvalidInputException(
                    "Winsorising (clipping) needs rows, but the input is a matrix. Turn it off.");
        }
        if (estimator.momentOptions().correlation() != Correlation.PEARSON) {
            throw new InvalidInputException("A rank or polychoric correlation needs rows, but the input is a matrix, "
                    + "which is used as it is. Leave the correlation method at Pearson.");
        }
    }

    private static void checkPairs(List<PairWeight> pairs, Set<String> columns) {
        refuseAny(
                notIn(pairs.stream().flatMap(pair -> Stream.of(pair.source(), pair.target())), columns),
                "The pair weights name %s, not among the included numeric columns. Correct or remove those rows.");
        Map<Set<String>, Double> seen = new HashMap<>();
        for (PairWeight pair : pairs) {
            Double earlier = seen.put(Set.of(pair.source(), pair.target()), pair.weight());
            if (earlier != null && earlier != pair.weight()) {
                throw new InvalidInputException("The pair " + Text.pair(pair.source(), pair.target())
                        + " has two weights, " + Text.number(earlier) + " and "
                        + Text.number(pair.weight()) + ". Keep one.");
            }
        }
    }

    private static List<String> repeated(List<String> names) {
        Set<String> seen = new HashSet<>();
        return names.stream().filter(name -> !seen.add(name)).distinct().toList();
    }

    private static List<String> notIn(Stream<String> names, Set<String> known) {
        return names.filter(name -> !known.contains(name)).distinct().toList();
    }

    private static void refuseAny(List<String> names, String message) {
        if (!names.isEmpty()) {
            throw new InvalidInputException(message.formatted(Text.names(names)));
        }
    }
}
