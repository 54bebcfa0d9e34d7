package org.knime.core.data.property;

public interface ValueFormatModel {}
