package org.sparsistent.cli.csv;

/**
 * What separates the cells of a line.
 *
 * @param character the separating character
 * @param leastRun 0 if each such character ends a cell; else how many spaces in a row do, however many more follow
 */
public record Delimiter(char character, int leastRun) {
    /** Any run of spaces or tabs. */
    public static final Delimiter SPACES = new Delimiter('\t', 1);

    /** Two spaces or more, so that names may hold single ones. */
    static final Delimiter WIDE_SPACES = new Delimiter('\t', 2);

    /** Each occurrence of a character. */
    public static Delimiter of(char character) {
        return new Delimiter(character, 0);
    }
}
