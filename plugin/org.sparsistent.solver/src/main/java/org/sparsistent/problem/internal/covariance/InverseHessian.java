package org.sparsistent.problem.internal.covariance;

import static org.sparsistent.matrix.internal.Kernels.axpy;
import static org.sparsistent.matrix.internal.Kernels.dot;

import java.util.ArrayList;
import java.util.List;

/** The limited-memory BFGS estimate of an inverse Hessian: a diagonal matrix, corrected along the latest steps. */
final class InverseHessian {
    /** Twice as many steps spared at most a tenth of the evaluations, and each takes two vectors. */
    private static final int MEMORY = 8;

    private final List<Secant> secants = new ArrayList<>();

    /** A step, the change of the gradient along it, and their product. */
    private record Secant(double[] step, double[] change, double curvature) {}

    /** Adopts a step and the gradient's change, unless the objective is not convex along it. */
    void learn(double[] step, double[] change) {
        double curvature = dot(step, change);
        if (curvature > 0) {
            if (secants.size() == MEMORY) {
                secants.remove(0);
            }
            secants.add(new Secant(step, change, curvature));
        }
    }

    /** The product with a gradient by Nocedal's two loops, around a multiple of this diagonal. */
    double[] times(double[] gradient, double[] diagonal) {
        double[] product = gradient.clone();
        double[] shares = new double[secants.size()];
        for (int m = secants.size() - 1; m >= 0; m--) {
            Secant secant = secants.get(m);
            shares[m] = dot(secant.step, product) / secant.curvature;
            axpy(product, -shares[m], secant.change, 0, product.length);
        }
        double multiple = secants.isEmpty() ? 1 : multipleFor(secants.get(secants.size() - 1), diagonal);
        for (int k = 0; k < product.length; k++) {
            product[k] *= multiple * diagonal[k];
        }
        for (int m = 0; m < secants.size(); m++) {
            Secant secant = secants.get(m);
            axpy(product, shares[m] - dot(secant.change, product) / secant.curvature, secant.step, 0, product.length);
        }
        return product;
    }

    /** The multiple of the diagonal that has the curvature of this step. */
    private static double multipleFor(Secant secant, double[] diagonal) {
        double squares = 0;
        for (int k = 0; k < diagonal.length; k++) {
            squares += secant.change[k] * secant.change[k] * diagonal[k];
        }
        return squares > 0 ? secant.curvature / squares : 1;
    }
}
