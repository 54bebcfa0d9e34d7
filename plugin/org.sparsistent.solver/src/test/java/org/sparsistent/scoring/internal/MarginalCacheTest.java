package org.sparsistent.scoring.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.scoring.Gaussians.RUN;

import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.matrix.internal.GaussianModel;
import org.sparsistent.matrix.internal.GaussianModels;
import org.sparsistent.matrix.internal.Marginal;

class MarginalCacheTest {
    /** Blocks [[2, −1], [−1, 2]] along the diagonal. */
    private static GaussianModel pairs(int size) {
        LowerTriangle.Builder builder = new LowerTriangle.Builder(size);
        for (int i = 0; i < size; i++) {
            if (i % 2 == 1) {
                builder.add(i - 1, -1);
            }
            builder.endRow(2);
        }
        return GaussianModels.ofPrecision(builder.build(), size / 2 * Math.log(3));
    }

    private static BitSet holes(int from, int to) {
        BitSet holes = new BitSet();
        holes.set(from, to);
        return holes;
    }

    @Test
    void dropsThePatternThatWasUsedLongestAgo() {
        long each = pairs(60).marginal(holes(0, 20).stream().toArray(), RUN).doubles();
        MarginalCache cache = new MarginalCache(pairs(60), each * 5 / 2, RUN);
        Marginal first = cache.get(holes(0, 20));
        Marginal second = cache.get(holes(20, 40));
        assertSame(first, cache.get(holes(0, 20)));
        cache.get(holes(40, 60));
        assertSame(first, cache.get(holes(0, 20)));
        assertNotSame(second, cache.get(holes(20, 40)));
    }

    @Test
    void keepsASinglePatternBeyondItsBudget() {
        MarginalCache cache = new MarginalCache(pairs(60), 1, RUN);
        assertSame(cache.get(holes(0, 50)), cache.get(holes(0, 50)));
    }

    @Test
    void needsNoDenseMatrixForAWholeGenomeOfHoles() {
        Marginal marginal = new MarginalCache(pairs(12_626), 1, RUN).get(holes(1, 12_626));
        assertTrue(marginal.doubles() < 20 * 12_626);
        assertEquals(Math.log(1.5), marginal.logDeterminant(), 1e-7);
        double[] x = new double[12_626];
        x[0] = 4;
        marginal.fill(x);
        assertEquals(4 * 4 * 1.5, pairs(12_626).quadraticForm(x, RUN), 1e-12);
        assertEquals(2, x[1], 1e-12);
    }
}
