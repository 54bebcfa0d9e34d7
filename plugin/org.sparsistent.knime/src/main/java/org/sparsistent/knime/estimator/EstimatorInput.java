package org.sparsistent.knime.estimator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.problem.PairWeight;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;
import org.sparsistent.table.MatrixSource;

/** An estimator's settings held against the columns of its input tables, and the reading of those tables. */
final class EstimatorInput {
    /** Above this, weights are off in the digits that a table shows. */
    private static final double LOOSE_TOLERANCE = 1e-3;

    private final EstimatorParameters given;
    private final InputPorts ports;
    private final Optional<String> group;
    private final List<String> covariates;
    private final int nameIndex;
    private final int[] weightIndices;
    private final List<String> columns;
    private final List<String> vanished;
    private final Estimator estimator;

    /** A spec is null where its port is not connected. */
    EstimatorInput(EstimatorParameters given, InputPorts ports, PortObjectSpec[] specs) {
        this.given = given;
        this.ports = ports;
        DataTableSpec table = (DataTableSpec) specs[0];
        boolean matrix = given.input == Choices.Input.MATRIX;
        boolean grouped = !matrix && given.centreWithinGroups;
        boolean adjusted = !matrix && given.adjustForCovariates;
        checkSamplesPort(grouped || adjusted);
        DataTableSpec causes = (DataTableSpec) specs[ports.ofCauses()];
        group = Optional.of(given.groupColumn == null ? "" : given.groupColumn).filter(name -> grouped);
        group.ifPresent(name -> Columns.require(causes, name, Columns.LABELS, "group column"));
        covariates = adjusted ? covariates(causes) : List.of();
        nameIndex = given.input != Choices.Input.ROWS && given.namesInColumn
                ? Columns.require(table, given.nameColumn, Columns.TEXT, "name column")
                : -1;
        List<DataColumnSpec> numeric = Columns.of(table, Columns.NUMERIC);
        columns = Arrays.stream(given.columns.filter(numeric))
                .filter(name -> ports.samples() || !group.equals(Optional.of(name)) && !covariates.contains(name))
                .toList();
        vanished = Columns.vanished(given.columns, table);
        Estimator plain = given.estimator();
        if (given instanceof LikelihoodParameters likelihood) {
            weightIndices = specs[1] == null ? null : weightIndices(likelihood, (DataTableSpec) specs[1]);
            estimator = plain.with(plain.momentOptions().withOrdinalColumns(ordinal(likelihood, numeric)));
        } else {
            weightIndices = null;
            estimator = plain;
        }
    }

    private void checkSamplesPort(boolean hasCauses) {
        boolean transposed = given.input == Choices.Input.VARIABLES_IN_ROWS;
        if (ports.samples() && !transposed) {
            throw new InvalidInputException(
                    "The port \"" + InputPorts.SAMPLES + "\" is for a table with its variables in "
                            + "rows. Set \"The table holds\" to that, or remove the port.");
        }
        if (transposed && hasCauses && !ports.samples()) {
            throw new InvalidInputException("With variables in rows, groups and covariates come from a table of the "
                    + "samples. Add the port \"" + InputPorts.SAMPLES + "\" with the + at the node's inputs.");
        }
    }

    /** One that has gone is refused, since the edges that it explains would come back. */
    private List<String> covariates(DataTableSpec table) {
        List<DataColumnSpec> candidates = Columns.of(table, TableRows.COVARIATES);
        for (String gone : given.covariates.getMissingSelected(candidates)) {
            Columns.require(table, gone, TableRows.COVARIATES, "covariate");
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

    private List<String> ordinal(LikelihoodParameters likelihood, List<DataColumnSpec> numeric) {
        return given.input == Choices.Input.ROWS && likelihood.correlation == Choices.Association.AUTO
                ? Arrays.stream(likelihood.ordinalColumns.filter(numeric))
                        .filter(Set.copyOf(columns)::contains)
                        .toList()
                : List.of();
    }

    private static int[] weightIndices(LikelihoodParameters given, DataTableSpec weights) {
        return new int[] {
            Columns.require(weights, given.weightsSourceColumn, Columns.TEXT, "source column of the pair weights"),
            Columns.require(weights, given.weightsTargetColumn, Columns.TEXT, "target column of the pair weights"),
            Columns.require(weights, given.weightsWeightColumn, Columns.NUMERIC.or(Columns.TEXT), "weight column")
        };
    }

    Optional<String> group() {
        return group;
    }

    /** The estimator of the settings, without the pair weights. */
    Estimator estimator() {
        return estimator;
    }

    /** The columns that the estimate will have, refusing settings that cannot work; empty where rows name them. */
    Optional<List<String>> checkedColumns() {
        if (given.input == Choices.Input.MATRIX) {
            MatrixSource.checkObservations(given.observations);
        }
        return given.input == Choices.Input.VARIABLES_IN_ROWS
                ? Optional.empty()
                : Optional.of(estimator.check(columns, given.input == Choices.Input.MATRIX));
    }

    /** The warnings of columns that were included by name and are gone, and of a loose tolerance. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>(vanished);
        double tolerance = estimator.problemOptions().tolerance();
        if (tolerance > LOOSE_TOLERANCE) {
            warnings.add("The tolerance of " + Wording.number(tolerance) + " is loose, so a fit can count as converged "
                    + "with wrong edges and weights. Set \"Tolerance\", an advanced setting, back to 1e-5.");
        }
        return warnings;
    }

    Estimate fit(PortObject[] inputs, Execution execution) {
        BufferedDataTable table = (BufferedDataTable) inputs[0];
        Estimator weighted = weightIndices == null
                ? estimator
                : estimator.with(
                        estimator.problemOptions().withPairWeights(pairs((BufferedDataTable) inputs[1], execution)));
        BufferedDataTable samples = ports.samples() ? (BufferedDataTable) inputs[ports.ofCauses()] : null;
        return switch (given.input) {
            case MATRIX -> weighted.fit(matrix(table, execution), execution);
            case ROWS -> weighted.fit(new TableRows(table, columns, group).withCovariates(covariates), execution);
            case VARIABLES_IN_ROWS ->
                weighted.fit(
                        new VariablesInRows(table, columns, nameIndex, samples, group, covariates, execution),
                        execution);
        };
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
