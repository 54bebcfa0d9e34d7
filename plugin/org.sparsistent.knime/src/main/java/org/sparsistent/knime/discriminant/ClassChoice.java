package org.sparsistent.knime.discriminant;

import java.util.List;
import java.util.Optional;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.knime.port.EstimatePortObjectSpec;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;

/**
 * A learner's class column. Where none is chosen, a guess is entered into the parameters, to be shown and saved like a
 * choice. Often only the rows can tell an identifier from a class, so the guess may improve until they have been seen.
 * A guess that has left the table is refused like a choice, and never replaced.
 */
final class ClassChoice {
    /** The parameters that the guess is for. Settings from the dialog or a file arrive as another object. */
    private LearnerParameters guessedFor;

    private String guess;
    private boolean settled;
    private Optional<String> rival = Optional.empty();

    DataColumnSpec beforeRows(LearnerParameters given, EstimatePortObjectSpec estimate, DataTableSpec table) {
        if (isOpen(given, table)) {
            take(given, new ClassGuess(estimate, table));
        }
        return chosen(given, table);
    }

    DataColumnSpec withRows(
            LearnerParameters given, EstimatePortObjectSpec estimate, BufferedDataTable data, Execution execution) {
        DataTableSpec table = data.getDataTableSpec();
        if (isOpen(given, table)) {
            take(given, new ClassGuess(estimate, table).reading(data, execution));
            settled = true;
        }
        return chosen(given, table);
    }

    /** A warning where the guess might as well have been another column. */
    Optional<String> doubt(LearnerParameters given) {
        return rival.filter(other -> given == guessedFor)
                .map(other -> "No class column was chosen, and \"" + guess + "\" was guessed, although \"" + other
                        + "\" could be one too. Confirm or change it in the dialog.");
    }

    /** Also takes over settings that name no column, which KNIME reloads whenever it applies flow variables. */
    private boolean isOpen(LearnerParameters given, DataTableSpec table) {
        if (given.classColumn == null || given.classColumn.isEmpty()) {
            guessedFor = given;
            given.classColumn = settled ? guess : "";
        }
        return given == guessedFor && !settled && (guess == null || table.findColumnIndex(guess) >= 0);
    }

    private void take(LearnerParameters given, ClassGuess evidence) {
        List<String> candidates = evidence.candidates();
        guess = candidates.isEmpty() ? null : candidates.get(0);
        rival = candidates.stream().skip(1).findFirst();
        given.classColumn = guess != null && (rival.isEmpty() || evidence.isNoIdentifier(guess)) ? guess : "";
        if (guess == null) {
            throw new InvalidInputException("No column of the training table looks like a class: text, Booleans or "
                    + "whole numbers that repeat, and no identifier or date. Choose the class column in the dialog.");
        }
    }

    private DataColumnSpec chosen(LearnerParameters given, DataTableSpec table) {
        String name = given == guessedFor ? guess : given.classColumn;
        return table.getColumnSpec(Columns.require(table, name, Columns.LABELS, "class column"));
    }
}
