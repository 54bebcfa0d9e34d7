package org.knime.node.parameters.widget.choices;

public record TypedStringChoice(String id, String text, TypedStringChoice.PossibleTypeValue type) {
    public record PossibleTypeValue(String id, String text) {}
}
