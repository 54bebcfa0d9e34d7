package org.sparsistent.knime.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.table.MatrixSource;

/** An estimator's settings held against the columns of its input tables, and the reading of those tables. */
final class EstimatorInput {
    private final EstimatorParameters given;
    private final boolean matrix;
    private final Optional<String> group;
    private final int nameIndex;
    private final int[] weightIndices;
    private final List<String> covariates;
    private final List<String> columns;
    private final List<String> ordinal;
    private final List<String> vanished;

    /** The spec of the weights is null where that port is not connected. */
    EstimatorInput(EstimatorParameters given, DataTableSpec table, DataTableSpec weights) {
        this.given = given;
        matrix = given.input == Choices.Input.MATRIX;
        group = !matrix && given.centreWithinGroups
                ? Optional.of(
                        table.getColumnSpec(Columns.require(table, given.groupColumn, Columns.LABELS, "group column"))
                                .getName())
                : Optional.empty();
        nameIndex = matrix && given.namesInColumn
                ? Columns.require(table, given.nameColumn, Columns.TEXT, "name column")
                : -1;
        weightIndices = weights == null ? null : weightIndices(weights);
        List<DataColumnSpec> numeric = Columns.of(table, Columns.NUMERIC);
        covariates = !matrix && given.adjustForCovariates ? covariates(table) : List.of();
        columns = Arrays.stream(given.columns.filter(numeric))
                .filter(name -> !group.equals(Optional.of(name)) && !covariates.contains(name))
                .toList();
        ordinal = !matrix && given.correlation == Choices.Association.AUTO
                ? Arrays.stream(given.ordinalColumns.filter(numeric))
                        .filter(Set.copyOf(columns)::contains)
                        .toList()
                : List.of();
        vanished = Columns.vanished(given.columns, table);
    }

    /** One that has gone is refused, since the edges that it explains would come back. */
    private List<String> covariates(DataTableSpec table) {
        List<DataColumnSpec> candidates = Columns.of(table, ColumnChoices.Covariates.KIND);
        for (String gone : given.covariates.getMissingSelected(candidates)) {
            Columns.require(table, gone, ColumnChoices.Covariates.KIND, "covariate");
        }
        List<String> chosen = Arrays.stream(given.covariates.filter(candidates))
                .filter(name -> !group.equals(Optional.of(name)))
                .toList();
        if (chosen.isEmpty()) {
            throw new InvalidInputException(
                    "No covariate is chosen. Include one in the dialog, or turn off \"Adjust for covariates\".");
        }
        return chosen;
    }

    private Estimator estimator() {
        Estimator estimator = EstimatorSettings.estimator(given);
        return estimator.with(estimator.momentOptions().withOrdinalColumns(ordinal));
    }

    private int[] weightIndices(DataTableSpec weights) {
        return new int[] {
            Columns.require(weights, given.weightsSourceColumn, Columns.TEXT, "source column of the pair weights"),
            Columns.require(weights, given.weightsTargetColumn, Columns.TEXT, "target column of the pair weights"),
            Columns.require(weights, given.weightsWeightColumn, Columns.NUMERIC.or(Columns.TEXT), "weight column")
        };
    }

    Optional<String> group() {
        return group;
    }

    /** The columns that the estimate will have, refusing settings that cannot work. */
    List<String> checkedColumns() {
        if (matrix) {
            MatrixSource.checkObservations(given.observations);
        }
        return estimator().check(columns, matrix);
    }

    /** A warning for columns that were included by name and are gone. */
    List<String> warnings() {
        return vanished;
    }

    Estimate fit(BufferedDataTable table, BufferedDataTable weights, Execution execution) {
        Estimator estimator = estimator();
        if (weights != null) {
            estimator = estimator.with(estimator.problemOptions().withPairWeights(pairs(weights, execution)));
        }
        return matrix
                ? estimator.fit(matrix(table, execution), execution)
                : estimator.fit(new TableRows(table, columns, group).withCovariates(covariates), execution);
    }

    private List<PairWeight> pairs(BufferedDataTable weights, Execution execution) {
        List<PairWeight> pairs = new ArrayList<>();
        TableRows.forEach(weights, row -> {
            execution.checkCancelled();
            pairs.add(PairWeight.parse(
                    RowReader.text(row, weightIndices[0]),
                    RowReader.text(row, weightIndices[1]),
                    RowReader.text(row, weightIndices[2])));
        });
        return pairs;
    }

    private MatrixSource matrix(BufferedDataTable table, Execution execution) {
        RowReader reader = new RowReader(table.getDataTableSpec(), columns);
        MatrixSource.Builder matrix = new MatrixSource.Builder(columns, given.observations);
        TableRows.forEach(table, row -> {
            execution.checkCancelled();
            matrix.addRow(
                    nameIndex < 0 ? row.getKey().getString() : RowReader.text(row, nameIndex), reader.numbers(row));
        });
        return matrix.build();
    }
}
