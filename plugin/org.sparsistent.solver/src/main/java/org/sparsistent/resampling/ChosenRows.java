package org.sparsistent.resampling;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Text;
import org.sparsistent.scoring.internal.ColumnMatch;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/** An estimate's columns and covariates in some rows of a table, under labels of the caller's choice. */
final class ChosenRows implements RowSource {
    /** Fewer rows have too few different resamples, and a quarter of them has no correlation worth the name. */
    static final int FEWEST_ROWS = 10;

    private final RowSource source;
    private final List<String> columns;
    private final ColumnMatch match;
    private final Optional<String[]> labels;
    private long index;

    /** Takes the rows that have a label; without labels, all rows with their own groups. */
    ChosenRows(RowSource source, Estimate estimate, Optional<String[]> labels) {
        if (estimate.means().isEmpty()) {
            throw new InvalidInputException("The estimate was made from a matrix, so there are no rows to resample "
                    + "with its settings. Estimate from the rows themselves, and give the same table here.");
        }
        List<String> given = source.covariates().stream().map(Covariate::name).toList();
        if (!Set.copyOf(given).equals(Set.copyOf(estimate.covariates()))) {
            throw new InvalidInputException("The estimate was adjusted for " + listed(estimate.covariates())
                    + ", but the table's rows are for " + listed(given) + ". Give them the estimate's covariates.");
        }
        this.source = source;
        this.labels = labels;
        columns = estimate.columns();
        match = new ColumnMatch(columns, source.columns(), "table");
    }

    private static String listed(List<String> covariates) {
        return covariates.isEmpty() ? "nothing" : Text.names(covariates);
    }

    /** One that tells the groups apart has no effect within them, and is left out. */
    @Override
    public List<Covariate> covariates() {
        return source.covariates().stream()
                .filter(own -> !source.groupColumn().equals(Optional.of(own.name())))
                .<Covariate>map(own -> own instanceof Covariate.Numeric numeric
                        ? new Covariate.Numeric(
                                own.name(), ofChosen -> numeric.cells().applyAsDouble(index))
                        : new Covariate.Categorical(own.name(), ofChosen -> ((Covariate.Categorical) own)
                                .cells()
                                .apply(index)))
                .toList();
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public Optional<String> groupColumn() {
        return source.groupColumn();
    }

    @Override
    public long rowCount() {
        return source.rowCount();
    }

    @Override
    public String describeRow(long ofChosen) {
        return source.describeRow(index);
    }

    @Override
    public void read(RowConsumer consumer) {
        index = 0;
        source.read((values, group) -> {
            String label = labels.map(all -> index < all.length ? all[(int) index] : null)
                    .orElse(null);
            if (labels.isEmpty() || label != null) {
                consumer.accept(
                        match.gather(values, () -> source.describeRow(index)), labels.isEmpty() ? group : label);
            }
            index++;
        });
    }
}
