package org.sparsistent.problem;

import java.util.OptionalDouble;

/** A penalty p(θ) on the size θ of an off-diagonal entry, with strength λ and, for some, a shape a. */
public enum Penalty {
    /** p′(θ) = λ. Convex, and it biases every entry towards zero. */
    LASSO(Double.NaN, Double.NaN) {
        @Override
        public double slope(double size, double lambda, double shape) {
            return lambda;
        }

        @Override
        public double value(double size, double lambda, double shape) {
            return lambda * size;
        }
    },
    /** p′(θ) = λ up to θ = λ, then (aλ − θ)₊ / (a − 1), with a above 2. Entries beyond aλ are not biased. */
    SCAD(3.7, 2) {
        @Override
        public double slope(double size, double lambda, double shape) {
            return size <= lambda ? lambda : Math.max(shape * lambda - size, 0) / (shape - 1);
        }

        @Override
        public double value(double size, double lambda, double shape) {
            double gap = Math.max(shape * lambda - size, 0);
            return size <= lambda ? lambda * size : ((shape + 1) * lambda * lambda - gap * gap / (shape - 1)) / 2;
        }
    },
    /** Hard thresholding, p′(θ) = 2(λ − θ)₊. Entries beyond λ are not biased. */
    HARD(Double.NaN, Double.NaN) {
        @Override
        public double slope(double size, double lambda, double shape) {
            return 2 * Math.max(lambda - size, 0);
        }

        @Override
        public double value(double size, double lambda, double shape) {
            double capped = Math.min(size, lambda);
            return capped * (2 * lambda - capped);
        }
    },
    /** The minimax concave penalty, p′(θ) = (λ − θ/a)₊, with a above 1. Entries beyond aλ are not biased. */
    MCP(3, 1) {
        @Override
        public double slope(double size, double lambda, double shape) {
            return Math.max(lambda - size / shape, 0);
        }

        @Override
        public double value(double size, double lambda, double shape) {
            double capped = Math.min(size, shape * lambda);
            return capped * (lambda - capped / (2 * shape));
        }
    },
    /**
     * The adaptive lasso: a lasso whose slope is λ / θ̃^a, with θ̃ the size of the entry in the lasso fit at the same λ
     * and a above 0. Here {@link #slope} takes θ̃, and {@link #value} is the penalty of an entry that stays at θ̃.
     */
    ADAPTIVE(0.5, 0) {
        @Override
        public double slope(double size, double lambda, double shape) {
            return lambda == 0 ? 0 : lambda / StrictMath.pow(size, shape);
        }

        @Override
        public double value(double size, double lambda, double shape) {
            return size == 0 ? 0 : slope(size, lambda, shape) * size;
        }
    };

    private final double defaultShape;
    private final double shapeBound;

    Penalty(double defaultShape, double shapeBound) {
        this.defaultShape = defaultShape;
        this.shapeBound = shapeBound;
    }

    /** The slope p′ at a size of at least 0. */
    public abstract double slope(double size, double lambda, double shape);

    /** The penalty p at a size of at least 0. */
    public abstract double value(double size, double lambda, double shape);

    /** The usual shape; empty for a penalty that has none. */
    public OptionalDouble defaultShape() {
        return Double.isNaN(defaultShape) ? OptionalDouble.empty() : OptionalDouble.of(defaultShape);
    }

    /** Whether the penalty levels off, so that it is not convex and is solved by repeated reweighting. */
    public boolean isBounded() {
        return this != LASSO && this != ADAPTIVE;
    }

    /** The number that a shape must exceed. */
    double shapeBound() {
        return shapeBound;
    }
}
