package org.knime.core.util;

import org.knime.core.data.DataTableSpec;

public final class UniqueNameGenerator {
    public UniqueNameGenerator(DataTableSpec dataTableSpec) {}

    public native String newName(String string);
}
