package org.sparsistent.confirmation.internal;

import java.util.BitSet;
import java.util.Optional;

/**
 * What the tests say of a fit.
 *
 * @param confirmed its confirmed edges, by the numbers of its entries; absent from a file of format version 1
 * @param rows what a typical edge's rows were worth to confirmation; absent likewise
 * @param pairs the tests of every pair, if they were asked for
 */
public record Verdicts(Optional<BitSet> confirmed, Optional<Double> rows, Optional<PairTests> pairs) {
    /** Nothing was tested. */
    public static final Verdicts NONE = new Verdicts(Optional.empty(), Optional.empty(), Optional.empty());
}
