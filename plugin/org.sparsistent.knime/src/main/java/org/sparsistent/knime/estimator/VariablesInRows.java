package org.sparsistent.knime.estimator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.sparsistent.knime.table.Columns;
import org.sparsistent.knime.table.RowReader;
import org.sparsistent.knime.table.TableRows;
import org.sparsistent.run.Execution;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/** A table with a row for each variable and a column for each sample, as the solver's rows. */
final class VariablesInRows implements RowSource {
    private final BufferedDataTable table;
    private final List<String> samples;
    private final List<String> variables = new ArrayList<>();
    private final Optional<String> groupColumn;
    private final List<Covariate> covariates;
    private final Execution execution;

    /** The sample's row in the table of samples; null without that table. */
    private final List<DataRow> annotations;

    private final int groupPlace;

    /**
     * Reads the variables' names.
     *
     * @param namePlace the column of those names, or −1 for the RowIDs
     * @param annotated the table of samples, which has the group column and the covariates; null if there is none
     */
    VariablesInRows(
            BufferedDataTable table,
            List<String> samples,
            int namePlace,
            BufferedDataTable annotated,
            Optional<String> groupColumn,
            List<String> covariates,
            Execution execution) {
        this.table = table;
        this.samples = samples;
        this.groupColumn = groupColumn;
        this.execution = execution;
        TableRows.forEach(table, row -> {
            execution.checkCancelled();
            String name = namePlace < 0 ? row.getKey().getString() : RowReader.text(row, namePlace);
            if (name == null || name.isBlank()) {
                throw new InvalidInputException(
                        "The variable in " + RowReader.describe(row) + " has no name. Name it, or use the RowIDs.");
            }
            variables.add(name);
        });
        annotations = annotated == null ? null : rowsOfSamples(annotated);
        groupPlace = groupColumn
                .map(name -> annotated.getDataTableSpec().findColumnIndex(name))
                .orElse(-1);
        this.covariates = covariates.stream()
                .map(name -> TableRows.covariate(
                        annotated.getDataTableSpec(), name, sample -> annotations.get((int) sample)))
                .toList();
    }

    /** The samples are named by the RowIDs, or else by the text column that names most of them. */
    private List<DataRow> rowsOfSamples(BufferedDataTable annotated) {
        DataTableSpec spec = annotated.getDataTableSpec();
        List<DataRow> rows = new ArrayList<>();
        TableRows.forEach(annotated, row -> {
            execution.checkCancelled();
            rows.add(row);
        });
        List<Function<DataRow, String>> keys =
                new ArrayList<>(List.of(row -> row.getKey().getString()));
        Columns.of(spec, Columns.LABELS)
                .forEach(column -> keys.add(row -> RowReader.text(row, spec.findColumnIndex(column.getName()))));
        Set<String> wanted = new HashSet<>(samples);
        Map<String, List<DataRow>> byName = keys.stream()
                .map(key -> rows.stream()
                        .filter(row -> wanted.contains(key.apply(row)))
                        .collect(Collectors.groupingBy(key)))
                .reduce((best, next) -> next.size() > best.size() ? next : best)
                .orElseThrow();
        List<String> unmatched = samples.stream()
                .filter(name -> byName.getOrDefault(name, List.of()).size() != 1)
                .toList();
        if (!unmatched.isEmpty()) {
            throw new InvalidInputException(
                    "The table of samples has no row, or several, for " + Wording.names(unmatched)
                            + ". Give each sample one row, with the name of its column as the RowID or in a "
                            + "text column, or exclude those columns.");
        }
        return samples.stream().map(name -> byName.get(name).get(0)).toList();
    }

    @Override
    public List<String> columns() {
        return variables;
    }

    @Override
    public Optional<String> groupColumn() {
        return groupColumn;
    }

    @Override
    public List<Covariate> covariates() {
        return covariates;
    }

    @Override
    public long rowCount() {
        return samples.size();
    }

    @Override
    public String describeRow(long index) {
        return "sample " + Wording.quote(samples.get((int) index));
    }

    /** The transposed table is held only during a pass, and each of its rows only until it is consumed. */
    @Override
    public void read(RowConsumer consumer) {
        double[][] rows = new double[samples.size()][variables.size()];
        RowReader reader = new RowReader(table.getDataTableSpec(), samples);
        int[] variable = {0};
        TableRows.forEach(table, row -> {
            execution.checkCancelled();
            double[] cells = reader.numbers(row);
            for (int sample = 0; sample < cells.length; sample++) {
                rows[sample][variable[0]] = cells[sample];
            }
            variable[0]++;
        });
        for (int sample = 0; sample < rows.length; sample++) {
            consumer.accept(rows[sample], groupPlace < 0 ? null : RowReader.text(annotations.get(sample), groupPlace));
            rows[sample] = null;
        }
    }
}
