package org.knime.core.node;

public class ExecutionMonitor {
    public ExecutionMonitor() {}

    public native void checkCanceled() throws CanceledExecutionException;

    public native void setProgress(double value, String string);
}
