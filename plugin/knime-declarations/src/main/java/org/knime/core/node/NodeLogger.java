package org.knime.core.node;

import java.util.function.Supplier;

public final class NodeLogger {
    NodeLogger() {}

    public static native NodeLogger getLogger(Class<?> value);

    public native void debug(Supplier<Object> supplier);

    public native void warn(Object object);

    public native void warn(Object object, Throwable throwable);
}
