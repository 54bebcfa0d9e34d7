package org.sparsistent.run.internal;

import org.sparsistent.run.InvalidInputException;

/** Refusals of options and of work that cannot fit in memory. */
public final class Checks {
    private static final double MEGABYTE = 1 << 20;
    private static final double USABLE_SHARE_OF_HEAP = 0.9;

    private Checks() {}

    /** Refuses an option unless {@code holds}, as in "The tolerance must be above 0, but is -1." */
    public static void option(boolean holds, String name, String requirement, Object value) {
        if (!holds) {
            throw new InvalidInputException(name + " must be " + requirement + ", but is " + value + ".");
        }
    }

    /** Refuses {@code work}, which needs so many doubles in all, if the heap could not hold them even when empty. */
    public static void memory(double doubles, String work, String remedy) {
        double bytes = doubles * Double.BYTES;
        if (bytes > USABLE_SHARE_OF_HEAP * Runtime.getRuntime().maxMemory()) {
            throw new InvalidInputException(
                    work + " needs about " + Text.number(Math.ceil(bytes / MEGABYTE)) + " MB" + heapAdvice(remedy));
        }
    }

    /** The refusal for work that passed {@link #memory} and still found the heap full. */
    public static InvalidInputException outOfMemory(String work, String remedy, OutOfMemoryError cause) {
        return new InvalidInputException(work + " needs more memory than is free" + heapAdvice(remedy), cause);
    }

    private static String heapAdvice(String remedy) {
        return "; the Java heap holds " + Math.round(Runtime.getRuntime().maxMemory() / MEGABYTE) + " MB. " + remedy
                + ", or raise the heap with -Xmx (in knime.ini, or in JAVA_OPTS for the command line).";
    }
}
