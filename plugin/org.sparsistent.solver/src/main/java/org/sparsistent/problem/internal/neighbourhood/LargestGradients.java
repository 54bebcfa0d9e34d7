package org.sparsistent.problem.internal.neighbourhood;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The predictors outside a lasso's active set whose gradients are largest in size, collected during a scan. */
final class LargestGradients {
    private final int most;
    private final int response;
    private final int[] active;

    /** A gradient's size in the high bits, which are ordered as it is, and its predictor in the low ones. */
    private final long[] keys;

    private int count;
    private float floor;
    private float largest;

    /** Keeps at most so many gradients above the floor, and none of the response or of the ascending active set. */
    LargestGradients(int most, float floor, int response, int[] active) {
        this.most = most;
        this.floor = floor;
        this.response = response;
        this.active = active;
        keys = new long[2 * most];
        largest = floor;
    }

    /** Takes the gradients of so many predictors, numbered from {@code first}. */
    void offer(float[] gradients, int length, int first) {
        for (int k = 0; k < length; k++) {
            if (Math.abs(gradients[k]) > floor) {
                add(Math.abs(gradients[k]), first + k);
            }
        }
    }

    private void add(float size, int predictor) {
        if (predictor != response && Arrays.binarySearch(active, predictor) < 0) {
            largest = Math.max(largest, size);
            keys[count++] = (long) Float.floatToIntBits(size) << Integer.SIZE | predictor;
            if (count == keys.length) {
                trim();
            }
        }
    }

    private void trim() {
        if (count > most) {
            select(count - most - 1);
            floor = Float.intBitsToFloat((int) (keys[count - most - 1] >>> Integer.SIZE));
            System.arraycopy(keys, count - most, keys, 0, most);
            count = most;
        }
    }

    /** Hoare's selection: puts the key of this rank in its place, and the larger ones after it. Keys are distinct. */
    private void select(int rank) {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            long pivot = keys[rank];
            int i = low;
            int j = high;
            while (i <= j) {
                while (keys[i] < pivot) {
                    i++;
                }
                while (keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    long key = keys[i];
                    keys[i++] = keys[j];
                    keys[j--] = key;
                }
            }
            low = j < rank ? i : low;
            high = rank < i ? j : high;
        }
    }

    /** A bound on all gradients. */
    double largest() {
        return largest;
    }

    /** A bound on those that were not kept. */
    double largestLeftOut() {
        trim();
        return floor;
    }

    /** The predictors that were kept. */
    IntStream variables() {
        trim();
        return Arrays.stream(keys, 0, count).mapToInt(key -> (int) key);
    }
}
