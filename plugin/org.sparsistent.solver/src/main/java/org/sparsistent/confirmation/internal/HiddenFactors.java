package org.sparsistent.confirmation.internal;

import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import org.sparsistent.confirmation.ConfirmationOptions;
import org.sparsistent.moments.internal.Moments;
import org.sparsistent.moments.internal.checks.RowQuality;
import org.sparsistent.moments.internal.factors.FactorCount;
import org.sparsistent.problem.ProblemOptions;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;

/**
 * What the search for hidden factors found in a table.
 *
 * @param count their number; empty where the columns are too few to tell
 * @param areTraits whether every column is a rating scale, so that they belong in the network
 */
public record HiddenFactors(OptionalInt count, boolean areTraits) {
    /** Searches a table's rows or, where their quality is absent, a given matrix. */
    public static HiddenFactors of(Moments moments, Optional<RowQuality> quality, Execution execution) {
        boolean ratings = quality.filter(RowQuality::isAllRatings).isPresent();
        if (moments.correlations().size() < HiddenFactorCount.FEWEST_COLUMNS) {
            return new HiddenFactors(OptionalInt.empty(), ratings);
        }
        int count = quality.map(rows -> HiddenFactorCount.of(rows.columns(), rows.independentRows(), execution))
                .orElseGet(() -> HiddenFactorCount.of(moments, execution));
        return new HiddenFactors(OptionalInt.of(count), ratings);
    }

    /**
     * The number to take out before the fit; empty to leave that to the options or the eigenvalues. Neighbourhood
     * selection and averaging over graphs take factors out unasked, and so only those that are no part of the network.
     */
    public OptionalInt toTakeOut(
            Moments moments, ProblemOptions problem, ConfirmationOptions confirmation, Execution execution) {
        if (problem.factors().isEmpty()) {
            if (problem.isNeighbourhoodSelection()) {
                return OptionalInt.of(beyond(0));
            }
            return count.isEmpty() || confirmation.posterior()
                    ? count
                    : OptionalInt.of(FactorCount.worthTakingOut(count.getAsInt(), moments, execution));
        }
        int more = beyond(problem.factors().getAsInt());
        return more > 0 && confirmation.posterior() && !confirmation.hiddenFactorsIgnored()
                ? OptionalInt.of(more)
                : OptionalInt.empty();
    }

    /** A warning if more were taken out than the options asked for. */
    public Optional<String> warningIfTakenOut(ProblemOptions problem, int takenOut) {
        return takenOut > problem.factors().orElse(takenOut)
                ? Optional.of(Text.count(takenOut, "hidden factor") + " would make the probabilities wrong, and so "
                        + (takenOut == 1 ? "was" : "were")
                        + " taken out. The edges are those of the remainder. Set the "
                        + "common factors to auto to ask for that.")
                : Optional.empty();
    }

    /** The number that confirmation must allow for, once so many have been taken out: all of them, or 0. */
    public int beyond(int takenOut) {
        return !areTraits && count.orElse(0) > takenOut ? count.getAsInt() : 0;
    }

    /** What a reader should know that is no fault of the table. */
    public Optional<String> note(int takenOut) {
        if (count.isEmpty()) {
            return takenOut > 0 || areTraits
                    ? Optional.empty()
                    : Optional.of("With fewer than " + HiddenFactorCount.FEWEST_COLUMNS + " columns, hidden factors "
                            + "cannot be told from direct links. A common cause would show as edges.");
        }
        return areTraits && count.getAsInt() > takenOut
                ? Optional.of("The columns share " + Text.count(count.getAsInt(), "hidden factor")
                        + ". Every column is a rating scale, so these are taken for the traits that the items "
                        + "measure, and the edges are confirmed with them left in.")
                : Optional.empty();
    }

    /** The note where the automatic number leaves minor ones in, and confirmation allows for them. */
    public String noteOnMinor(int takenOut) {
        return "Of " + Text.count(count.getAsInt(), "hidden factor") + ", the " + (count.getAsInt() - takenOut)
                + " minor stayed in the matrix, which predicts better with them. Edges are confirmed given all. "
                + "To take all out, set the common factors to " + count.getAsInt() + ".";
    }

    /**
     * The warning where some are {@linkplain #beyond left in}.
     *
     * @param takenOut the number that the estimate has
     * @param plain the edges that are confirmed without allowing for them
     * @param held those of the estimate's that hold given them
     * @param given all edges that hold given them, in the estimate or not
     */
    public String warning(int takenOut, BitSet plain, BitSet held, GivenFactors given, boolean ignored) {
        BitSet explained = (BitSet) plain.clone();
        explained.andNot(held);
        return "The columns share " + Text.count(count.getAsInt(), "hidden factor")
                + ", such as a batch or a market. " + explained.cardinality() + " of the "
                + Text.count(plain.cardinality(), "edge") + " that would be confirmed are explained away by that. "
                + (ignored
                        ? "As set, they are still marked as confirmed. "
                        : "Only edges that hold given the factors are marked as confirmed. ")
                + (given.isDoubtful() ? "With so few columns for each factor, many of those may be false too. " : "")
                + "Taking the factors out "
                + (given.count() > held.cardinality() ? "finds more, about " + given.count() : "can find more")
                + ": set the common factors to " + (takenOut == 0 ? "auto" : count.getAsInt()) + ".";
    }
}
