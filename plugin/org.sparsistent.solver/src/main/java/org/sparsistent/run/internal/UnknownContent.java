package org.sparsistent.run.internal;

/** Something stored that only a newer release can have written. The message names it. */
public final class UnknownContent extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Names the content, as the object of "has". */
    public UnknownContent(String what) {
        super(what);
    }
}
