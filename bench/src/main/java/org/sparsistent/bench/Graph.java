package org.sparsistent.bench;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.EigenOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Patterns of a true sparse matrix, with entries of mixed sizes. */
enum Graph {
    CHAIN,
    BAND,
    RANDOM,
    HUB,
    CLUSTER,
    /** Strong pairs among many weak ones, for which a score can have two valleys. */
    TWO_SIZES;

    private static final int GROUP = 10;
    private static final double LEAST_EIGENVALUE = 0.1;

    /** A positive definite matrix with this pattern. */
    DMatrixRMaj matrix(int size, Random random) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                matrix.set(i, j, entry(i, j, size, random));
                matrix.set(j, i, matrix.get(i, j));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, true);
        eigen.decompose(matrix.copy());
        double least = CommonOps_DDRM.elementMin(EigenOps_DDRM.createMatrixD(eigen));
        CommonOps_DDRM.addEquals(matrix, LEAST_EIGENVALUE - least, CommonOps_DDRM.identity(size));
        return matrix;
    }

    private double entry(int i, int j, int size, Random random) {
        double signed = random.nextDouble(0.2, 0.5) * (random.nextBoolean() ? 1 : -1);
        boolean sameGroup = i / GROUP == j / GROUP;
        return switch (this) {
            case CHAIN -> i - j == 1 ? -0.5 : 0;
            case BAND -> i - j <= 3 ? 0.4 / (i - j) : 0;
            case RANDOM -> random.nextInt(size) < 3 ? signed : 0;
            case HUB -> sameGroup && j % GROUP == 0 ? signed : 0;
            case CLUSTER -> sameGroup && random.nextBoolean() ? signed : 0;
            case TWO_SIZES -> i - j == 1 && i % 2 == 1 ? -1 : random.nextInt(size) < 6 ? signed / 5 : 0;
        };
    }
}
