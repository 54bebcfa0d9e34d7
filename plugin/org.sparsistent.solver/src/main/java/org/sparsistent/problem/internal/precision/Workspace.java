package org.sparsistent.problem.internal.precision;

import org.sparsistent.matrix.internal.Kernels;
import org.sparsistent.run.Execution;

/**
 * The square arrays of one component's fit. A path keeps those of its largest component, since new ones cost a sixth of
 * a warm-started fit.
 *
 * @param dual holds W
 * @param inverse holds the certificate's inverse
 */
record Workspace(double[][] dual, double[][] inverse) {
    /** Larger ones are not kept, as a solver per fold is alive. */
    static final int LARGEST_KEPT = 600;

    static Workspace allocate(int size, Execution execution) {
        return new Workspace(Kernels.newSquare(size, execution), Kernels.newSquare(size, execution));
    }
}
