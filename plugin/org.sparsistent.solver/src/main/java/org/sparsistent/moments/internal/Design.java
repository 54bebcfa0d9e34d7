package org.sparsistent.moments.internal;

import java.util.List;
import java.util.Optional;
import org.sparsistent.table.Covariate;
import org.sparsistent.table.RowSource;

/**
 * The known causes that are taken out of the columns before anything is estimated.
 *
 * @param groupColumn the column within whose groups the rows are centred
 * @param covariates the columns that are regressed out
 */
public record Design(Optional<String> groupColumn, List<String> covariates) {
    /** Only the means are taken out. */
    public static final Design NONE = new Design(Optional.empty(), List.of());

    /** That of a table. */
    public static Design of(RowSource rows) {
        return new Design(
                rows.groupColumn(),
                rows.covariates().stream().map(Covariate::name).toList());
    }
}
