package org.sparsistent.resampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.moments.MissingCells;
import org.sparsistent.moments.internal.input.MissingCodes;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.scoring.internal.Gaussian;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/** Which rows of a table are compared, with the group, the stratum and the partner of each. */
final class ComparisonDesign {
    private final LabelledTable table;
    private final List<Double> codes;
    private final Consumer<String> warnings;
    private final Execution execution;

    /** The group of each of the table's rows; null once the row is left out. */
    private final String[] groups;

    private final Optional<String[]> strata;
    private final Optional<String[]> subjects;
    private final List<String> labels;
    private final HeldCovariates covariates;

    ComparisonDesign(
            Estimate estimate,
            LabelledTable table,
            ComparisonOptions options,
            Consumer<String> warnings,
            Execution execution) {
        this.table = table;
        this.warnings = warnings;
        this.execution = execution;
        codes = estimate.estimator().momentOptions().missingCodes();
        String by = options.groupColumn();
        options.pairColumn().filter(estimate.columns()::contains).ifPresent(column -> {
            throw new InvalidInputException("Column " + Text.quote(column) + " names the pairs, but is also one of "
                    + "the estimate's variables. Exclude it from the estimate.");
        });
        RowSource rows =
                new MissingCodes(codes).blank(new ChosenRows(table.rows(Optional.of(by)), estimate, Optional.empty()));
        covariates = new HeldCovariates(rows.covariates());
        List<String> found = new ArrayList<>();
        List<BitSet> holes = new ArrayList<>();
        rows.read((values, group) -> {
            execution.checkCancelled();
            holes.add(Gaussian.holes(values));
            covariates.addCurrentRow();
            found.add(group);
        });
        groups = found.toArray(String[]::new);
        labels = twoLabels(by, options.groups());
        warn(Arrays.stream(groups).filter(Objects::isNull).count(), "a missing group in " + Text.quote(by));
        Arrays.setAll(groups, row -> groups[row] != null && labels.contains(groups[row]) ? groups[row] : null);
        MissingCells missing = estimate.estimator().momentOptions().missingCells();
        if (missing != MissingCells.FAIL) {
            // Where incomplete rows are dropped, a column without any cell in a group costs it none.
            List<BitSet> empty =
                    labels.stream().map(label -> emptyColumns(label, holes)).toList();
            leaveOut(
                    row -> holes.get(row).cardinality() == rows.columns().size()
                            || missing == MissingCells.DROP
                                    && !holes.get(row).equals(empty.get(labels.indexOf(groups[row]))),
                    "missing values");
            leaveOut(covariates::isIncomplete, "a missing covariate");
        }
        strata = estimate.groupColumn().filter(column -> !column.equals(by)).map(this::labelsOf);
        subjects = options.pairColumn().map(this::labelsOf);
        subjects.ifPresent(own -> keepPairs(own, options.pairColumn().orElseThrow()));
        for (String label : labels) {
            long size = Arrays.stream(groups).filter(label::equals).count();
            if (size < ChosenRows.FEWEST_ROWS) {
                throw new InvalidInputException("The group " + Text.quote(label) + " of column " + Text.quote(by)
                        + " has " + Text.count(size, subjects.isPresent() ? "paired row" : "usable row")
                        + ", and a comparison needs at least " + ChosenRows.FEWEST_ROWS + " in each. Add rows.");
            }
        }
    }

    private List<String> twoLabels(String by, List<String> named) {
        List<String> distinct = Arrays.stream(groups)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        List<String> absent =
                named.stream().filter(label -> !distinct.contains(label)).toList();
        if (!absent.isEmpty()) {
            throw new InvalidInputException("Column " + Text.quote(by) + " has no group " + Text.names(absent)
                    + (distinct.isEmpty() ? "" : ". Name two of " + Text.names(distinct)) + ".");
        }
        if (named.isEmpty() && distinct.size() != 2) {
            throw new InvalidInputException("Column " + Text.quote(by) + " has " + Text.count(distinct.size(), "group")
                    + (distinct.isEmpty() ? "" : ": " + Text.names(distinct)) + ". A comparison needs exactly 2, so "
                    + (distinct.size() > 2 ? "name the two to compare (--groups), or " : "")
                    + "choose another column.");
        }
        return named.isEmpty() ? distinct : named;
    }

    private BitSet emptyColumns(String label, List<BitSet> holes) {
        int[] own = kept().filter(row -> label.equals(groups[row])).toArray();
        BitSet empty = (BitSet) holes.get(own[0]).clone();
        Arrays.stream(own).forEach(row -> empty.and(holes.get(row)));
        return empty;
    }

    /** Reads a column's labels, and leaves out the rows that have none. */
    private String[] labelsOf(String column) {
        List<String> found = new ArrayList<>();
        new MissingCodes(codes).blank(table.rows(Optional.of(column))).read((values, label) -> {
            execution.checkCancelled();
            found.add(label);
        });
        if (found.size() != groups.length) {
            throw new InvalidInputException("The table changed while it was read. Run again on a table that stays.");
        }
        leaveOut(row -> found.get(row) == null, "a missing value in " + Text.quote(column));
        return found.toArray(String[]::new);
    }

    private void keepPairs(String[] own, String column) {
        Set<List<String>> seen = new HashSet<>();
        kept().forEach(row -> {
            if (!seen.add(List.of(own[row], groups[row]))) {
                throw new InvalidInputException("The subject " + Text.quote(own[row]) + " of column "
                        + Text.quote(column) + " has several rows in the group " + Text.quote(groups[row])
                        + ". Keep one row of each subject in each group, or do not pair the rows.");
            }
        });
        leaveOut(
                row -> !labels.stream().allMatch(label -> seen.contains(List.of(own[row], label))),
                "want of a partner by " + Text.quote(column) + " in the other group");
    }

    private void leaveOut(IntPredicate unusable, String reason) {
        int[] rows = kept().filter(unusable).toArray();
        Arrays.stream(rows).forEach(row -> groups[row] = null);
        warn(rows.length, reason);
    }

    private void warn(long count, String reason) {
        if (count > 0) {
            warnings.accept(count + " of " + Text.count(groups.length, "row") + " left out for " + reason + ".");
        }
    }

    private IntStream kept() {
        return IntStream.range(0, groups.length).filter(row -> groups[row] != null);
    }

    /** The two groups, as they were named or else in the order of their labels. */
    List<String> labels() {
        return labels;
    }

    /** For each row that is kept, 0 in the first group and 1 in the second. */
    int[] sides() {
        return kept().map(row -> labels.indexOf(groups[row])).toArray();
    }

    /** For each row that is kept, the group that the estimate centres it within, if that is another column's. */
    Optional<String[]> strata() {
        return strata.map(this::ofKept);
    }

    /** For each row that is kept, its subject. */
    Optional<String[]> subjects() {
        return subjects.map(this::ofKept);
    }

    /** The covariates of the rows that are kept, with the same effects in both groups or with their own in each. */
    List<Covariate> covariates(boolean byGroup) {
        return byGroup ? covariates.bySide(kept().toArray(), sides()) : covariates.of(kept().toArray());
    }

    private String[] ofKept(String[] all) {
        return kept().mapToObj(row -> all[row]).toArray(String[]::new);
    }

    /** For each row that is kept, a label of its group and stratum together. */
    String[] cells() {
        return kept().mapToObj(this::cell).toArray(String[]::new);
    }

    /** The same for each of the table's rows; null unless it is kept and on this side. */
    String[] cells(int side) {
        return IntStream.range(0, groups.length)
                .mapToObj(row -> labels.get(side).equals(groups[row]) ? cell(row) : null)
                .toArray(String[]::new);
    }

    private String cell(int row) {
        return "group " + labels.indexOf(groups[row])
                + strata.map(own -> " " + own[row]).orElse("");
    }
}
