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
 * @param averaged what averaging over graphs found, if that was asked for
 * @param notes what a reader should know of the tests, though nothing is wrong with the table
 */
public record EdgeTestResults(
        Optional<BitSet> confirmed,
        Optional<Double> rows,
        Optional<PairTests> pairs,
        Optional<Integer> hiddenFactors,
        int factorsAllowedFor,
        Optional<Averaged> averaged,
        List<String> notes) {
    /** Nothing was tested. */
    public static final EdgeTestResults NONE = new EdgeTestResults(
            Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), 0, Optional.empty(), List.of());

    /**
     * What is kept of the chains.
     *
     * @param probabilities that of each edge, by the numbers of the fit's entries
     * @param agreement the share of the edges on which the chains agree
     */
    public record Averaged(double[] probabilities, double agreement) {}
}
