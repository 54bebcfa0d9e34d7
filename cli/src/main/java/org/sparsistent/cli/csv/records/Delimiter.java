package org.sparsistent.cli.csv.records;

import java.io.Reader;
import java.util.function.UnaryOperator;

/**
 * What separates the cells of a line.
 *
 * @param character the separating character
 * @param translation puts that character between the cells of a text that is aligned with spaces
 */
public record Delimiter(char character, UnaryOperator<Reader> translation) {
    /** Any run of spaces or tabs. */
    public static final Delimiter SPACES = new Delimiter('\t', text -> new SpaceRuns(text, 1));

    /** Two spaces or more, so that names may hold single ones. */
    static final Delimiter WIDE_SPACES = new Delimiter('\t', text -> new SpaceRuns(text, 2));

    private static final UnaryOperator<Reader> AS_IT_IS = text -> text;

    /** Each occurrence of a character. */
    public static Delimiter of(char character) {
        return new Delimiter(character, AS_IT_IS);
    }

    boolean isOfSpaces() {
        return translation != AS_IT_IS;
    }
}
