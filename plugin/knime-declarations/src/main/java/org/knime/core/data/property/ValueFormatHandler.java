package org.knime.core.data.property;

public final class ValueFormatHandler {
    public ValueFormatHandler(ValueFormatModel valueFormatModel) {}
}
