package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Heap;
import org.sparsistent.run.internal.Text;

/**
 * Group means and the pooled sum of squares and products about them, accumulated by Welford's update. Each update is
 * the outer product of one contrast row with itself. Contrasts wait in a list and are multiplied out in blocks; for
 * very wide data with few rows they never are.
 */
final class Scatter {
    /** Up to this many columns a p × p array is cheap enough to make at once. */
    static final int MOST_DENSE_COLUMNS = 2000;

    private static final int ROWS_PER_BLOCK = 128;

    private final int width;
    private final List<Group> groups = new ArrayList<>();
    private final List<double[]> contrasts = new ArrayList<>();
    private double[][] products;

    /** The rows of one group. */
    static final class Group {
        private long count;
        private double[] mean;

        long count() {
            return count;
        }

        double[] mean() {
            return mean;
        }
    }

    Scatter(int width) {
        this.width = width;
    }

    /** The scatter of the rows of all parts, which stay as they are. */
    static Scatter union(List<Scatter> parts, Execution execution) {
        Scatter union = new Scatter(parts.get(0).width);
        for (Scatter part : parts) {
            execution.checkCancelled();
            union.addProductsOf(part);
            for (int g = 0; g < part.groups.size(); g++) {
                Group group = part.groups.get(g);
                if (group.count > 0) {
                    union.add(group.mean, group.count, g, execution);
                }
            }
        }
        return union;
    }

    /** The products about the group means of {@code other}; a group that it lacks keeps its own mean. */
    Scatter about(Scatter other) {
        Scatter moved = new Scatter(width);
        moved.addProductsOf(this);
        for (int g = 0; g < groups.size(); g++) {
            Group own = groups.get(g);
            if (own.count > 0 && other.group(g).count > 0) {
                moved.contrasts.add(contrast(own.mean, other.group(g).mean, Math.sqrt(own.count)));
            }
        }
        return moved;
    }

    /** Adds {@code count} rows that all equal {@code row}. */
    void add(double[] row, long count, int groupNumber, Execution execution) {
        Group group = group(groupNumber);
        if (group.count == 0) {
            group.mean = row.clone();
        } else {
            double share = (double) count / (group.count + count);
            double weight = Math.sqrt(share * group.count);
            double[] contrast = contrast(row, group.mean, weight);
            Kernels.axpy(group.mean, share / weight, contrast, 0, width);
            contrasts.add(contrast);
            if (contrasts.size() >= (width <= MOST_DENSE_COLUMNS || products != null ? ROWS_PER_BLOCK : width)) {
                multiplyOut(execution);
            }
        }
        group.count += count;
    }

    private double[] contrast(double[] row, double[] mean, double weight) {
        double[] contrast = new double[width];
        for (int j = 0; j < width; j++) {
            contrast[j] = weight * (row[j] - mean[j]);
        }
        return contrast;
    }

    private void addProductsOf(Scatter part) {
        contrasts.addAll(part.contrasts);
        if (part.products != null) {
            allocateProducts();
            for (int i = 0; i < width; i++) {
                Kernels.axpy(products[i], 1, part.products[i], 0, i + 1);
            }
        }
    }

    /** Leaves either products alone or, where they are the smaller, contrasts alone; says whether products. */
    boolean settle(Execution execution) {
        if (width <= MOST_DENSE_COLUMNS || products != null || contrasts.size() >= width) {
            multiplyOut(execution);
        }
        return products != null;
    }

    private void multiplyOut(Execution execution) {
        allocateProducts();
        Kernels.addGram(products, 0, contrasts(), contrasts.size(), execution);
        contrasts.clear();
    }

    private void allocateProducts() {
        if (products == null) {
            requireMemory(width, 1);
            products = new double[width][];
            Arrays.setAll(products, i -> new double[i + 1]);
        }
    }

    /** Refuses if so many dense scatters and their correlation matrices cannot be held. */
    static void requireMemory(int width, int matrices) {
        Heap.require(
                1.5 * width * width * matrices,
                "The sample covariance of " + Text.count(width, "column")
                        + (matrices > 1 ? " in " + matrices + " samples" : ""),
                matrices > 1 ? "Include fewer columns, use fewer folds or subsamples" : "Include fewer columns");
    }

    /** The lower triangle of the sums of products, once settled as products. */
    double[][] products() {
        return products;
    }

    /** Rows C with CᵀC the sums of products, once settled as contrasts. */
    double[][] contrasts() {
        return contrasts.toArray(double[][]::new);
    }

    /** The sum of squares of each column. */
    double[] squares() {
        double[] squares = new double[width];
        if (products != null) {
            Arrays.setAll(squares, j -> products[j][j]);
        }
        for (double[] contrast : contrasts) {
            for (int j = 0; j < width; j++) {
                squares[j] += contrast[j] * contrast[j];
            }
        }
        return squares;
    }

    /** One more than the highest group number. */
    int groupCount() {
        return groups.size();
    }

    Group group(int number) {
        while (groups.size() <= number) {
            groups.add(new Group());
        }
        return groups.get(number);
    }

    long rows() {
        return groups.stream().mapToLong(Group::count).sum();
    }

    /** The number of rows less the number of groups that have any. */
    long freedom() {
        return groups.stream().mapToLong(group -> Math.max(0, group.count - 1)).sum();
    }
}
