package org.sparsistent.resampling;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;

/** Which groups a {@link Comparison} is of, and how their rows are permuted. Immutable. */
public final class ComparisonOptions {
    private final String groupColumn;
    private final List<String> groups;
    private final Optional<String> pairColumn;
    private final boolean standardised;
    private final Adjustment adjustment;

    private ComparisonOptions(
            String groupColumn,
            List<String> groups,
            Optional<String> pairColumn,
            boolean standardised,
            Adjustment adjustment) {
        this.groupColumn = Objects.requireNonNull(groupColumn);
        this.groups = groups;
        this.pairColumn = pairColumn;
        this.standardised = standardised;
        this.adjustment = Objects.requireNonNull(adjustment);
    }

    /** The two groups of a column, as independent rows that are standardised, with {@link Adjustment#MAXIMUM}. */
    public static ComparisonOptions by(String groupColumn) {
        return new ComparisonOptions(groupColumn, List.of(), Optional.empty(), true, Adjustment.MAXIMUM);
    }

    /** The column that has the groups. */
    public String groupColumn() {
        return groupColumn;
    }

    /** The labels of group 1 and group 2; by default empty, for a column that has exactly two. */
    public List<String> groups() {
        return groups;
    }

    /** Compares these two of the column's groups, in this order. The rows of any others are not used. */
    public ComparisonOptions withGroups(String first, String second) {
        if (first.equals(second)) {
            throw new InvalidInputException(
                    "Both groups to compare are " + Text.quote(first) + ". Name two different ones.");
        }
        return new ComparisonOptions(groupColumn, List.of(first, second), pairColumn, standardised, adjustment);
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
        return new ComparisonOptions(groupColumn, groups, Optional.of(value), standardised, adjustment);
    }

    /**
     * Whether both groups are given the same means and standard deviations before their rows are mixed. Without that,
     * the p-values can be too small or too large. Under a rank correlation they are given the same distribution,
     * and ordinal answers keep their own group's thresholds.
     */
    public boolean standardised() {
        return standardised;
    }

    /** Sets whether the groups are standardised. */
    public ComparisonOptions withStandardised(boolean value) {
        return new ComparisonOptions(groupColumn, groups, pairColumn, value, adjustment);
    }

    /** How the p-values of single edges and nodes are adjusted. */
    public Adjustment adjustment() {
        return adjustment;
    }

    /** Sets the adjustment. */
    public ComparisonOptions withAdjustment(Adjustment value) {
        return new ComparisonOptions(groupColumn, groups, pairColumn, standardised, value);
    }
}
