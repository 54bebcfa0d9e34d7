package org.knime.core.node.config.base;

import org.knime.core.node.InvalidSettingsException;

public interface ConfigBaseRO {
    int getInt(String string) throws InvalidSettingsException;

    String getString(String string) throws InvalidSettingsException;

    String[] getStringArray(String string) throws InvalidSettingsException;

    String getString(String string, String string2);

    double getDouble(String string) throws InvalidSettingsException;

    boolean getBoolean(String string, boolean value);
}
