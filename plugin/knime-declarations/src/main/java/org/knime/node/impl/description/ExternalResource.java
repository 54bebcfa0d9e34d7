package org.knime.node.impl.description;

public record ExternalResource(String href, String description) {}
