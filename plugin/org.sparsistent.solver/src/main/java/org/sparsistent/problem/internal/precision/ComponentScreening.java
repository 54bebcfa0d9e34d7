package org.sparsistent.problem.internal.precision;

import java.util.List;
import org.sparsistent.matrix.internal.Components;
import org.sparsistent.problem.internal.Problem;
import org.sparsistent.problem.internal.Slopes;
import org.sparsistent.run.Execution;

/**
 * The components of |r_ij| > p′(0) for every λ at once. The solution is block diagonal along them. They are the
 * single-linkage clusters of the λ at which each pair enters, which Sibson's SLINK finds in one scan and O(p) memory.
 */
final class ComponentScreening {
    /** Variable i shares a component with the later variable {@code partners[i]} at any λ below {@code levels[i]}. */
    private final int[] partners;

    private final double[] levels;

    ComponentScreening(Problem problem, Execution execution) {
        partners = new int[problem.size()];
        levels = new double[problem.size()];
        Slopes unit = new Slopes(problem, 1);
        double[] entries = new double[problem.size()];
        problem.correlations()
                .scan(
                        (i, row) -> {
                            entryLevels(unit, i, row, entries);
                            insert(i, entries);
                            relink(i);
                        },
                        execution);
    }

    /** The components at a λ, each with its variables ascending. */
    List<int[]> components(double lambda) {
        Components components = new Components(levels.length);
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] > lambda) {
                components.join(i, partners[i]);
            }
        }
        return components.list();
    }

    private static void entryLevels(Slopes unit, int i, double[] row, double[] entries) {
        if (unit.isUniform()) {
            double slope = unit.start(i, 0);
            for (int j = 0; j < i; j++) {
                entries[j] = Math.abs(row[j]) / slope;
            }
        } else {
            for (int j = 0; j < i; j++) {
                entries[j] = row[j] == 0 ? 0 : Math.abs(row[j]) / unit.start(i, j);
            }
        }
    }

    private void insert(int i, double[] entries) {
        partners[i] = i;
        for (int j = 0; j < i; j++) {
            int partner = partners[j];
            double passed = entries[j];
            if (levels[j] <= passed) {
                passed = levels[j];
                levels[j] = entries[j];
                partners[j] = i;
            }
            if (passed > entries[partner]) {
                entries[partner] = passed;
            }
        }
    }

    private void relink(int i) {
        for (int j = 0; j < i; j++) {
            if (levels[j] <= levels[partners[j]]) {
                partners[j] = i;
            }
        }
    }
}
