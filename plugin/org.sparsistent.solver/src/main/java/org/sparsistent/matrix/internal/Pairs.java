package org.sparsistent.matrix.internal;

/** Numbers the pairs of variables as a lower triangle is read: by the later variable, and then by the earlier. */
public final class Pairs {
    private Pairs() {}

    /** The number of pairs among so many variables. */
    public static long among(int variables) {
        return variables * (variables - 1L) / 2;
    }

    /** The number of a pair, from 0. */
    public static long index(int later, int earlier) {
        return among(later) + earlier;
    }

    /** A pair's later variable. */
    public static int later(long index) {
        return (int) ((1 + Math.sqrt(1 + 8.0 * index)) / 2);
    }

    /** A pair's earlier variable. */
    public static int earlier(long index) {
        return (int) (index - among(later(index)));
    }
}
