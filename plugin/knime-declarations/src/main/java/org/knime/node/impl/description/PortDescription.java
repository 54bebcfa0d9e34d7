package org.knime.node.impl.description;

public record PortDescription(String id, String name, String description, boolean configurable) {
    public static PortDescription fixedPort(String string, String string2) {
        throw new UnsupportedOperationException();
    }

    public static PortDescription dynamicPort(String string, String string2, String string3) {
        throw new UnsupportedOperationException();
    }
}
