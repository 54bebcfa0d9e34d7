package org.sparsistent.problem.internal.covariance;

import org.sparsistent.matrix.LowerTriangle;
import org.sparsistent.problem.internal.Slopes;

/** The penalty of one stage of a fit: a weighted lasso, or the penalty itself. */
interface StagePenalty {
    /** The slope at an off-diagonal entry. */
    double slope(int i, int j, double entry);

    /** The penalty of a non-zero entry with that slope. */
    default double value(int i, int j, double entry, double slope) {
        return slope * Math.abs(entry);
    }

    /** The largest change of a slope from this weighting to another, among the non-zero entries of a matrix. */
    default double largestChange(StagePenalty other, LowerTriangle matrix) {
        double largest = 0;
        for (int i = 0; i < matrix.size(); i++) {
            for (int k = matrix.rowStart(i); k < matrix.rowEnd(i); k++) {
                int j = matrix.column(k);
                largest =
                        Math.max(largest, Math.abs(slope(i, j, matrix.value(k)) - other.slope(i, j, matrix.value(k))));
            }
        }
        return largest;
    }

    /** The lasso that every fit starts from. */
    static StagePenalty lasso(Slopes slopes) {
        return (i, j, entry) -> slopes.start(i, j);
    }

    /** The lasso whose weights are the penalty's slopes at an earlier fit. */
    static StagePenalty tangent(Slopes slopes, LowerTriangle earlier) {
        return (i, j, entry) -> slopes.at(i, j, Math.abs(earlier.get(i, j)));
    }

    /** The penalty itself. */
    static StagePenalty exact(Slopes slopes) {
        return new StagePenalty() {
            @Override
            public double slope(int i, int j, double entry) {
                return slopes.at(i, j, Math.abs(entry));
            }

            @Override
            public double value(int i, int j, double entry, double slope) {
                return slopes.value(i, j, Math.abs(entry), slope);
            }
        };
    }

    /** The same penalty for some of the variables, numbered by their places in the list. */
    default StagePenalty of(int[] variables) {
        StagePenalty all = this;
        return new StagePenalty() {
            @Override
            public double slope(int i, int j, double entry) {
                return all.slope(variables[i], variables[j], entry);
            }

            @Override
            public double value(int i, int j, double entry, double slope) {
                return all.value(variables[i], variables[j], entry, slope);
            }
        };
    }
}
