package org.sparsistent.problem;

import java.util.OptionalDouble;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Checks;
import org.sparsistent.run.internal.Text;

/** A penalty p(θ) on the size θ of an off-diagonal entry, with strength λ and, for some, a shape a. */
public enum Penalty {
    /** p′(θ) = λ. Convex, and it biases every entry towards zero. */
    LASSO(Reweights.NEVER, Double.NaN, Double.NaN) {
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
    SCAD(Reweights.UNTIL_STATIONARY, 3.7, 2) {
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
    HARD(Reweights.UNTIL_STATIONARY, Double.NaN, Double.NaN) {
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
    MCP(Reweights.UNTIL_STATIONARY, 3, 1) {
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
    ADAPTIVE(Reweights.ONCE, 0.5, 0) {
        @Override
        public double slope(double size, double lambda, double shape) {
            return lambda == 0 ? 0 : lambda / StrictMath.pow(size, shape);
        }

        @Override
        public double value(double size, double lambda, double shape) {
            return size == 0 ? 0 : slope(size, lambda, shape) * size;
        }

        @Override
        public double startingSlope(double lambda, double shape) {
            return lambda;
        }
    };

    /** How often a fit takes new weights from the penalty's slopes, after the lasso that it starts from. */
    public enum Reweights {
        /** The lasso is the result. */
        NEVER,
        /** The weights at the lasso's entries define the objective. */
        ONCE,
        /** The weights follow the entries until these are stationary. */
        UNTIL_STATIONARY
    }

    private final Reweights reweights;

    private final double defaultShape;
    private final double shapeBound;

    Penalty(Reweights reweights, double defaultShape, double shapeBound) {
        this.reweights = reweights;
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

    /** The weight of the lasso that a fit starts from: p′(0) where that is finite. */
    public double startingSlope(double lambda, double shape) {
        return slope(0, lambda, shape);
    }

    /** How a fit goes on from that lasso. */
    public Reweights reweights() {
        return reweights;
    }

    /** Whether the penalty levels off, so that it cannot give a singular sample covariance a minimum. */
    public boolean isBounded() {
        return Double.isFinite(value(Double.POSITIVE_INFINITY, 1, defaultShape));
    }

    void checkShape(double shape) {
        if (defaultShape().isEmpty()) {
            throw new InvalidInputException("The penalty " + Text.label(this) + " has no shape. Leave it unset.");
        }
        Checks.option(
                shape > shapeBound && Double.isFinite(shape),
                "The shape a of the penalty " + Text.label(this),
                "finite and above " + Text.number(shapeBound),
                shape);
    }
}
