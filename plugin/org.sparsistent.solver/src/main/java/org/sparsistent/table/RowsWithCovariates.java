package org.sparsistent.table;

import java.util.List;
import java.util.Optional;

/** The rows of another source, with covariates of their own. */
record RowsWithCovariates(RowSource source, List<Covariate> covariates) implements RowSource {
    @Override
    public List<String> columns() {
        return source.columns();
    }

    @Override
    public Optional<String> groupColumn() {
        return source.groupColumn();
    }

    @Override
    public Optional<String> rowNameColumn() {
        return source.rowNameColumn();
    }

    @Override
    public long rowCount() {
        return source.rowCount();
    }

    @Override
    public String describeRow(long index) {
        return source.describeRow(index);
    }

    @Override
    public void read(RowConsumer consumer) {
        source.read(consumer);
    }
}
