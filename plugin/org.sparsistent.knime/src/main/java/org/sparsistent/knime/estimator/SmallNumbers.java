package org.sparsistent.knime.estimator;

import org.sparsistent.knime.framework.NumberAsText;

/** The settings that people write like 1e-6. */
final class SmallNumbers {
    private SmallNumbers() {}

    static final class Lambda extends NumberAsText {
        Lambda() {
            super("lambda", "Lambda");
        }
    }

    static final class StarsThreshold extends NumberAsText {
        StarsThreshold() {
            super("starsThreshold", "StARS threshold");
        }
    }

    static final class GridRatio extends NumberAsText {
        GridRatio() {
            super("gridRatio", "Grid ratio");
        }
    }

    static final class Tolerance extends NumberAsText {
        Tolerance() {
            super("tolerance", "Tolerance");
        }
    }

    static final class Shrinkage extends NumberAsText {
        Shrinkage() {
            super("shrinkage", "Shrinkage");
        }
    }

    static final class Fdr extends NumberAsText {
        Fdr() {
            super("fdr", "False discovery rate");
        }
    }
}
