package org.sparsistent.confirmation.internal;

/** The adjustment of p-values that bounds the false discovery rate (Benjamini and Hochberg, 1995). */
public final class BenjaminiHochberg {
    private BenjaminiHochberg() {}

    /**
     * The q-value of the kth least p-value is the least m p / k from there on, and at most 1.
     *
     * @param ascending p-values in ascending order
     * @param tests m, which also counts the tests that are not listed, as if their p-value were 1
     */
    public static double[] adjust(double[] ascending, long tests) {
        double[] adjusted = new double[ascending.length];
        double least = 1;
        for (int k = ascending.length - 1; k >= 0; k--) {
            least = Math.min(least, ascending[k] * tests / (k + 1));
            adjusted[k] = least;
        }
        return adjusted;
    }
}
