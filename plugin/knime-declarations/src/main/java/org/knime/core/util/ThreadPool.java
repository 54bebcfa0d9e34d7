package org.knime.core.util;

import java.util.concurrent.Future;

public class ThreadPool {
    ThreadPool() {}

    public native Future<?> trySubmit(Runnable runnable);

    public static native ThreadPool currentPool();
}
