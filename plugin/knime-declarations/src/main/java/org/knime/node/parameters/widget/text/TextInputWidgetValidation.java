package org.knime.node.parameters.widget.text;

public interface TextInputWidgetValidation {
    abstract class PatternValidation implements TextInputWidgetValidation {
        public PatternValidation() {}

        public native String getErrorMessage();

        protected abstract String getPattern();
    }
}
