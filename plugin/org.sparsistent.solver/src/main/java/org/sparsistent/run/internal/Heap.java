package org.sparsistent.run.internal;

import org.sparsistent.run.InvalidInputException;

/** Refusals of work that the Java heap cannot hold. They never stand for a fault in the data or the options. */
public final class Heap {
    private static final double MEGABYTE = 1 << 20;

    /** The collector needs room to move large arrays. */
    private static final double USABLE_SHARE = 0.8;

    /** For classes, buffers, names and sparse results, which no estimate of a need counts. */
    private static final double OVERHEAD_BYTES = 24 * MEGABYTE;

    /** A collector keeps a little of -Xmx to itself, so a need is stated with this much more. */
    private static final double XMX_PER_HEAP = 1.05;

    /** The cause of every refusal that this class makes. */
    private static final class TooSmall extends RuntimeException {
        private static final long serialVersionUID = 1L;

        TooSmall(OutOfMemoryError cause) {
            super("The heap is too small.", cause);
        }
    }

    private Heap() {}

    /** The doubles that an empty heap can hold. */
    public static double capacity() {
        return (USABLE_SHARE * Runtime.getRuntime().maxMemory() - OVERHEAD_BYTES) / Double.BYTES;
    }

    /** Whether an empty heap can hold so many doubles. Work that is lost in the overhead is always tried. */
    public static boolean holds(double doubles) {
        return doubles <= Math.max(capacity(), MEGABYTE / Double.BYTES);
    }

    /** Refuses {@code work}, which needs so many doubles in all, if the heap could not hold them even when empty. */
    public static void require(double doubles, String work, String remedy) {
        if (!holds(doubles)) {
            throw refusal(work + " needs about " + megabytes(doubles), remedy, null);
        }
    }

    /** The -Xmx for a heap that holds so many doubles, as in "300 MB". */
    public static String megabytes(double doubles) {
        return Text.number(
                        Math.ceil(XMX_PER_HEAP * (doubles * Double.BYTES + OVERHEAD_BYTES) / USABLE_SHARE / MEGABYTE))
                + " MB";
    }

    /** The refusal for work that passed {@link #require} and still found the heap full. */
    public static InvalidInputException exhausted(String work, String remedy, OutOfMemoryError cause) {
        return refusal(work + " needs more memory than is free", remedy, cause);
    }

    /** A refusal that states a need, and goes on with the heap's size and the remedies. */
    public static InvalidInputException refusal(String need, String remedy, OutOfMemoryError cause) {
        return new InvalidInputException(
                need + "; the Java heap holds "
                        + Math.round(Runtime.getRuntime().maxMemory() / MEGABYTE) + " MB. " + remedy
                        + ", or raise the heap with -Xmx (in knime.ini, or in JAVA_OPTS for the command line).",
                new TooSmall(cause));
    }

    /** Passes a refusal on if it is for want of memory, since carrying on would let the heap shape the result. */
    public static void rethrowIfCause(InvalidInputException refusal) {
        if (refusal.getCause() instanceof TooSmall) {
            throw refusal;
        }
    }
}
