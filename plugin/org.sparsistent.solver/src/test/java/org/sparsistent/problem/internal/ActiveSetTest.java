package org.sparsistent.problem.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ActiveSetTest {
    @Test
    void admitsTheWorstViolatorsInOrderAndKeepsItsCoefficients() {
        double[] violations = IntStream.range(0, 40).mapToDouble(j -> j - 5).toArray();
        ActiveSet set = new ActiveSet(40);
        set.set(new int[] {2, 39}, new double[] {0.5, -1});
        assertEquals(33, set.admit(violations, 0, 40));
        int[] expected =
                IntStream.concat(IntStream.of(2), IntStream.range(27, 40)).toArray();
        assertArrayEquals(expected, Arrays.copyOf(set.variables(), set.count()));

        double[][] w = new double[40][2];
        w[2] = new double[] {2, 4};
        w[39] = new double[] {3, 1};
        double[] product = new double[2];
        set.multiply(w, product, 0, 2);
        assertArrayEquals(new double[] {-2, 1}, product);
        assertEquals(2, set.count());
    }

    @Test
    void choosesWithinItsRangeAndLeavesTheViolationsAlone() {
        double[] violations = {9, 1, 0, 3, -1, 9};
        assertArrayEquals(new int[] {1, 2, 3}, ActiveSet.choose(new double[] {0, 1, 1, 0, 0, 0}, violations, 1, 5));
        assertEquals(1, violations[1]);
    }
}
