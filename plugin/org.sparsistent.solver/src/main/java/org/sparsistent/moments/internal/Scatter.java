package org.sparsistent.moments.internal;

import java.util.ArrayList;
import java.util.List;
import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * Group means of complete rows and the pooled products about them, by Welford's update. Each update adds the outer
 * product of one contrast row with itself.
 */
public final class Scatter {
    private final int width;
    private final List<Group> groups = new ArrayList<>();
    private final CrossProducts products;

    /** A group's mean is kept as an offset from its first row, so that a large common level costs no digits. */
    private static final class Group {
        private long count;
        private double[] origin;
        private double[] offset;
    }

    public Scatter(int width) {
        this.width = width;
        products = new CrossProducts(width);
    }

    /** Adds {@code count} rows that equal {@code row}, which may be reused. */
    public void add(double[] row, int group, long count, Execution execution) {
        add(row, null, group, count, execution);
    }

    /** Adds the rows of another scatter, which stays as it is. */
    public void addAll(Scatter other, Execution execution) {
        products.addAll(other.products, execution);
        for (int g = 0; g < other.groups.size(); g++) {
            Group group = other.groups.get(g);
            if (group.count > 0) {
                add(group.origin, group.offset, g, group.count, execution);
            }
        }
    }

    private void add(double[] origin, double[] offset, int number, long count, Execution execution) {
        while (groups.size() <= number) {
            groups.add(new Group());
        }
        Group group = groups.get(number);
        if (group.count == 0) {
            group.origin = origin.clone();
            group.offset = offset == null ? new double[width] : offset.clone();
        } else {
            double share = (double) count / (group.count + count);
            double weight = Math.sqrt(share * group.count);
            double[] contrast = contrast(origin, group, weight);
            if (offset != null) {
                Kernels.axpy(contrast, weight, offset, 0, width);
            }
            Kernels.axpy(group.offset, share / weight, contrast, 0, width);
            products.add(contrast, execution);
        }
        group.count += count;
    }

    private double[] contrast(double[] row, Group group, double weight) {
        double[] contrast = new double[width];
        for (int j = 0; j < width; j++) {
            contrast[j] = weight * (row[j] - group.origin[j] - group.offset[j]);
        }
        return contrast;
    }

    /** The products about the groups' own means. */
    public CrossProducts products() {
        return products;
    }

    /** The products about a given centre for each group; a group whose centre is null keeps its own mean. */
    public CrossProducts productsAbout(double[][] centres, Execution execution) {
        CrossProducts moved = new CrossProducts(width);
        moved.addAll(products, execution);
        for (int g = 0; g < groups.size(); g++) {
            if (count(g) > 0 && centres[g] != null) {
                moved.add(contrast(centres[g], groups.get(g), Math.sqrt(count(g))), execution);
            }
        }
        return moved;
    }

    long count(int group) {
        return group < groups.size() ? groups.get(group).count : 0;
    }

    /** The mean of a column in a group that has rows. */
    public double mean(int group, int column) {
        return groups.get(group).origin[column] + groups.get(group).offset[column];
    }
}
