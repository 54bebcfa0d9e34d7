package org.knime.core.node.config.base;

public interface ConfigBaseWO {
    void addInt(String string, int value);

    void addString(String string, String string2);

    void addStringArray(String string, String... strings);

    void addDouble(String string, double value);

    void addBoolean(String string, boolean value);
}
