package org.knime.core.util.valueformat;

import org.knime.core.node.InvalidSettingsException;

public final class NumberFormatter {
    NumberFormatter() {}

    public static class Builder {
        Builder() {}

        public native Builder setMaximumDecimals(int value);

        public native NumberFormatter build() throws InvalidSettingsException;
    }

    public static native Builder builder();
}
