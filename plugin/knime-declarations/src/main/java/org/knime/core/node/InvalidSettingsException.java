package org.knime.core.node;

public class InvalidSettingsException extends Exception {
    public InvalidSettingsException(String string) {}

    public InvalidSettingsException(String string, Throwable throwable) {}
}
