package org.sparsistent.run.internal;

import org.sparsistent.run.InvalidInputException;

/** Refusals of options. */
public final class Checks {
    private Checks() {}

    /** Refuses an option unless {@code holds}, as in "The tolerance must be above 0, but is -1." */
    public static void option(boolean holds, String name, String requirement, Object value) {
        if (!holds) {
            throw new InvalidInputException(name + " must be " + requirement + ", but is " + value + ".");
        }
    }
}
