package org.knime.core.data;

public final class RowKey {
    public RowKey(String string) {}

    public native String getString();

    public static native RowKey createRowKey(long value);
}
