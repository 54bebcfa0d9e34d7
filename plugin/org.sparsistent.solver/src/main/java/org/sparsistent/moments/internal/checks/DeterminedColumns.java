package org.sparsistent.moments.internal.checks;

import java.util.function.Consumer;
import org.sparsistent.moments.internal.Sample;
import org.sparsistent.run.Execution;

/** The warnings of {@link LinearRelations}. */
final class DeterminedColumns implements TableCheck {
    @Override
    public void check(Sample sample, Consumer<String> warnings, Execution execution) {
        new LinearRelations(sample, execution).warnings().forEach(warnings);
    }
}
