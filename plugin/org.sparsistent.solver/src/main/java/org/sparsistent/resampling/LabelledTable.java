package org.sparsistent.resampling;

import java.util.Optional;
import org.sparsistent.table.RowSource;

/** A table of numbers that can be read several times, each time with another of its columns as the rows' labels. */
@FunctionalInterface
public interface LabelledTable {
    /**
     * The same rows in the same order at every call, with the estimate's {@linkplain RowSource#covariates covariates}.
     *
     * @throws org.sparsistent.run.InvalidInputException if the table has no such column
     */
    RowSource rows(Optional<String> groupColumn);
}
