package org.knime.core.node;

public final class NodeLogger {
    NodeLogger() {}

    public static native NodeLogger getLogger(Class<?> value);

    public native void warn(Object object);

    public native void warn(Object object, Throwable throwable);
}
