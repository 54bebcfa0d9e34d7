package org.knime.core.data.property;

import org.knime.core.util.valueformat.NumberFormatter;

public final class ValueFormatModelNumber implements ValueFormatModel {
    public ValueFormatModelNumber(NumberFormatter numberFormatter) {}
}
