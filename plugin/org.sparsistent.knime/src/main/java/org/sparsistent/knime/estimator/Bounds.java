package org.sparsistent.knime.estimator;

import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MaxValidation;
import org.knime.node.parameters.widget.number.NumberInputWidgetValidation.MinValidation;

/** Bounds that the dialogs show as one types. The solver checks the same again. */
final class Bounds {
    private Bounds() {}

    static final class AtLeastOne extends MinValidation {
        @Override
        protected double getMin() {
            return 1;
        }
    }

    static final class AboveOne extends MinValidation {
        @Override
        protected double getMin() {
            return 1;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    static final class AtLeastTwo extends MinValidation {
        @Override
        protected double getMin() {
            return 2;
        }
    }

    static final class AboveTwo extends MinValidation {
        @Override
        protected double getMin() {
            return 2;
        }

        @Override
        public boolean isExclusive() {
            return true;
        }
    }

    static final class AtMostOne extends MaxValidation {
        @Override
        protected double getMax() {
            return 1;
        }
    }
}
