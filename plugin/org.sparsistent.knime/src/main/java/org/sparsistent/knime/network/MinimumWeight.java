package org.sparsistent.knime.network;

import org.sparsistent.knime.framework.NumberAsText;

/** The setting that Export and View share. */
public final class MinimumWeight extends NumberAsText {
    MinimumWeight() {
        super("minimumWeight", "Minimum weight");
    }
}
