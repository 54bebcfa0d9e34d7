package org.knime.core.node.config.base;

import java.io.IOException;
import java.io.OutputStream;
import org.knime.core.node.InvalidSettingsException;

public abstract class ConfigBase extends AbstractConfigEntry implements ConfigBaseRO, ConfigBaseWO {
    public ConfigBase(String string) {}

    public native void addInt(String string, int value);

    public native int getInt(String string) throws InvalidSettingsException;

    public native void addString(String string, String string2);

    public native String getString(String string) throws InvalidSettingsException;

    public native String[] getStringArray(String string) throws InvalidSettingsException;

    public native void addStringArray(String string, String... strings);

    public native String getString(String string, String string2);

    public final native void saveToXML(OutputStream outputStream) throws IOException;

    public native double getDouble(String string) throws InvalidSettingsException;

    public native boolean getBoolean(String string, boolean value);

    public native void addDouble(String string, double value);

    public native void addBoolean(String string, boolean value);
}
