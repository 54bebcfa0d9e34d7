package org.sparsistent.table;

/**
 * A column of a result table.
 *
 * @param name its name
 * @param type what its cells hold
 */
public record Column(String name, Type type) {
    /** The kinds of cell. */
    public enum Type {
        /** A {@link String}. */
        TEXT,
        /** An {@link Integer}. */
        INTEGER,
        /** A {@link Double}. */
        NUMBER,
        /** A {@link Boolean}. */
        FLAG
    }
}
