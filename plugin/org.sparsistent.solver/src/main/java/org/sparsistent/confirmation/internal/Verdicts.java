package org.sparsistent.confirmation.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * What the tests say of a fit.
 *
 * @param confirmed its confirmed edges, by the numbers of its entries; absent from a file of format version 1
 * @param rows what a typical edge's rows were worth to confirmation; absent likewise
 * @param pairs the tests of every pair, if they were asked for
 * @param hiddenFactors the number that were found; absent where none were looked for
 * @param factorsAllowedFor the hidden factors given which the edges were confirmed; 0 where the fit took them all out
 * @param notes what a reader should know of the tests, though nothing is wrong with the table
 */
public record Verdicts(
        Optional<BitSet> confirmed,
        Optional<Double> rows,
        Optional<PairTests> pairs,
        Optional<Integer> hiddenFactors,
        int factorsAllowedFor,
        List<String> notes) {
    /** Nothing was tested. */
    public static final Verdicts NONE =
            new Verdicts(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), 0, List.of());
}
