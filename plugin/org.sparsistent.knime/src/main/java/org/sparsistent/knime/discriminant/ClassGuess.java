package org.sparsistent.knime.discriminant;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.knime.port.ClassType;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.run.Execution;

/** The columns that could be the class where the user has chosen none, the likeliest first. */
final class ClassGuess {
    /** Beyond this many values KNIME itself no longer takes a column for nominal. */
    private static final int MOST_CODES = 60;

    /** Hardly a table is so short that its identifiers have no more values than this. */
    private static final int FEW_CLASSES = 10;

    /** The learner takes no more. */
    static final int MOST_CLASSES = 1_000;

    private static final Pattern DATE_OR_TIME =
            Pattern.compile("(\\d{4}[-/]\\d\\d?|\\d\\d?[-/.]\\d\\d?[-/.]\\d{2,4}|\\d\\d?:\\d\\d)([-/:T ].*)?");

    private final EstimatePortObjectSpec estimate;
    private final DataTableSpec table;
    private final List<DataColumnSpec> typed;

    /** The distinct values of those columns whose values are known. */
    private final Map<String, Set<String>> values = new HashMap<>();

    private long rows = Long.MAX_VALUE;

    /** Judges by the columns' types and domains. */
    ClassGuess(EstimatePortObjectSpec estimate, DataTableSpec table) {
        this.estimate = estimate;
        this.table = table;
        Set<String> variables = Set.copyOf(estimate.columns());
        // Whole numbers among the estimate's variables are measurements, unless just one stands out by its type.
        Predicate<DataColumnSpec> variable = Columns.NUMERIC.and(column -> variables.contains(column.getName()));
        boolean standsOut = Columns.of(table, Columns.CLASSES.and(variable)).size() == 1;
        typed = Columns.of(table, Columns.CLASSES.and(column -> standsOut || !variable.test(column)));
        for (DataColumnSpec column : typed) {
            Optional.ofNullable(column.getDomain().getValues())
                    .ifPresent(cells -> values.put(
                            column.getName(),
                            cells.stream().map(Object::toString).collect(Collectors.toSet())));
        }
    }

    /** Judges by the rows in place of the domains. */
    ClassGuess reading(BufferedDataTable data, Execution execution) {
        rows = data.size();
        typed.forEach(column -> values.put(column.getName(), new HashSet<>()));
        TableRows.forEach(data, row -> {
            execution.checkCancelled();
            values.forEach((name, seen) -> {
                String value = RowReader.text(row, table.findColumnIndex(name));
                if (value != null && seen.size() <= MOST_CLASSES) {
                    seen.add(value);
                }
            });
        });
        return this;
    }

    /** The estimate's group column alone, or else the columns of the likeliest kind, from the last to the first. */
    List<String> candidates() {
        Optional<String> group = estimate.groupColumn();
        if (group.isPresent()) {
            return List.of(group.get());
        }
        List<DataColumnSpec> plausible =
                typed.stream().filter(this::isPlausible).toList();
        int best = plausible.stream().mapToInt(this::rank).min().orElse(0);
        return plausible.stream()
                .filter(column -> rank(column) == best)
                .map(DataColumnSpec::getName)
                .sorted(Comparator.comparingInt(table::findColumnIndex).reversed())
                .toList();
    }

    /** Whether enough is known of a candidate to rule out that it is an identifier. */
    boolean isNoIdentifier(String candidate) {
        return values.containsKey(candidate)
                && (rows < Long.MAX_VALUE || values.get(candidate).size() <= FEW_CLASSES);
    }

    /** Not an identifier, whose values seldom repeat, nor a count with many values, nor a date. */
    private boolean isPlausible(DataColumnSpec column) {
        Set<String> seen = values.getOrDefault(column.getName(), Set.of());
        int most = ClassType.of(column.getType()).isNumeric() ? MOST_CODES : MOST_CLASSES;
        return seen.size() <= Math.min(most, Math.max(2, rows / 2))
                && (seen.isEmpty() || !seen.stream().allMatch(DATE_OR_TIME.asMatchPredicate()));
    }

    /** Text before Booleans before numbers, and each kind after all others where it has a single value. */
    private int rank(DataColumnSpec column) {
        ClassType type = ClassType.of(column.getType());
        boolean constant = values.getOrDefault(column.getName(), Set.of()).size() == 1;
        return (type.isNumeric() ? ClassType.INTEGER : type).ordinal() + (constant ? ClassType.values().length : 0);
    }
}
