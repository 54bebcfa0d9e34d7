package org.knime.node.parameters.widget.number;

public interface NumberInputWidgetValidation {
    abstract class MaxValidation implements NumberInputWidgetValidation {
        public MaxValidation() {}

        protected abstract double getMax();
    }

    abstract class MinValidation implements NumberInputWidgetValidation {
        public static final class IsNonNegativeValidation extends NumberInputWidgetValidation.MinValidation {
            IsNonNegativeValidation() {}

            public native double getMin();
        }

        public static final class IsPositiveDoubleValidation extends NumberInputWidgetValidation.MinValidation {
            IsPositiveDoubleValidation() {}

            public native double getMin();
        }

        public static final class IsPositiveIntegerValidation extends NumberInputWidgetValidation.MinValidation {
            IsPositiveIntegerValidation() {}

            public native double getMin();
        }

        public MinValidation() {}

        protected abstract double getMin();
    }

    default boolean isExclusive() {
        throw new UnsupportedOperationException();
    }
}
