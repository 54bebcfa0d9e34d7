package org.sparsistent.resampling;

import java.util.Objects;
import java.util.Optional;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Which groups a {@link Comparison} is of, and how their rows are permuted. Immutable. */
public final class ComparisonOptions {
    private final String groupColumn;
    private final Optional<String> pairColumn;
    private final boolean standardised;
    private final Adjustment adjustment;

    private ComparisonOptions(
            String groupColumn, Optional<String> pairColumn, boolean standardised, Adjustment adjustment) {
        this.groupColumn = Objects.requireNonNull(groupColumn);
        this.pairColumn = pairColumn;
        this.standardised = standardised;
        this.adjustment = Objects.requireNonNull(adjustment);
    }

    /** The two groups of a column, as independent rows that are standardised, with {@link Adjustment#MAXIMUM}. */
    public static ComparisonOptions by(String groupColumn) {
        return new ComparisonOptions(groupColumn, Optional.empty(), true, Adjustment.MAXIMUM);
    }

    /** The column that has the two groups. */
    public String groupColumn() {
        return groupColumn;
    }

    /** The column that names the subject of each row, where each has one row in either group. */
    public Optional<String> pairColumn() {
        return pairColumn;
    }

    /** Pairs the rows. A draw then swaps the two rows of each subject with probability ½. */
    public ComparisonOptions withPairColumn(String value) {
        if (value.equals(groupColumn)) {
            throw new InvalidInputException("Column " + Text.quote(value) + " cannot name both the groups and the "
                    + "pairs. Pair the rows by the column that names their subjects.");
        }
        return new ComparisonOptions(groupColumn, Optional.of(value), standardised, adjustment);
    }

    /**
     * Whether both groups are given the same means and standard deviations before their rows are mixed. Without that,
     * the p-values can be too small or too large. Ordinal answers keep their own group's thresholds instead.
     */
    public boolean standardised() {
        return standardised;
    }

    /** Sets whether the groups are standardised. */
    public ComparisonOptions withStandardised(boolean value) {
        return new ComparisonOptions(groupColumn, pairColumn, value, adjustment);
    }

    /** How the p-values of single edges and nodes are adjusted. */
    public Adjustment adjustment() {
        return adjustment;
    }

    /** Sets the adjustment. */
    public ComparisonOptions withAdjustment(Adjustment value) {
        return new ComparisonOptions(groupColumn, pairColumn, standardised, value);
    }
}
