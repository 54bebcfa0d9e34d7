package org.sparsistent.knime.framework;

import org.knime.node.parameters.migration.DefaultProvider;

/** For a switch that is on in a new node, and must be off in one that was saved before it existed. */
public final class OffIfSavedWithout implements DefaultProvider<Boolean> {
    @Override
    public Boolean getDefault() {
        return false;
    }
}
