package org.sparsistent.knime.framework;

import java.math.BigDecimal;
import java.util.Locale;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation;
import org.sparsistent.run.Wording;

/**
 * Shows a double in a text field. KNIME's number field drops the "1e" of 1e-6 as it is typed, and then moves what is
 * left to a bound without a word. The setting is still stored as a double, to which a flow variable can bind.
 */
public class NumberAsText implements NodeParametersPersistor<String> {
    private static final double SMALLEST_PLAIN = 1e-4;

    private final String key;
    private final String label;

    /** For the setting of this key and this label in the dialog. */
    protected NumberAsText(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** Says below the field, as one types, that its text is no number. */
    public static final class IsNumber extends TextInputWidgetValidation.PatternValidation {
        @Override
        protected String getPattern() {
            return "\\s*[+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE][-+]?[0-9]+)?\\s*";
        }

        @Override
        public String getErrorMessage() {
            return "Write a number of 0 or more, like 0.05 or 1e-6.";
        }
    }

    /** The text of a number, with all its digits. */
    public static String text(double number) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        return number == 0 || Math.abs(number) >= SMALLEST_PLAIN
                ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
                : Double.toString(number).replace(".0E", "E").toLowerCase(Locale.ROOT);
    }

    /** The number of a text that was loaded, and so is one. */
    public static double number(String text) {
        return Double.parseDouble(text);
    }

    @Override
    public final String load(NodeSettingsRO settings) throws InvalidSettingsException {
        return text(settings.getDouble(key));
    }

    /** Refuses a text that is no number, so that Apply stores nothing. What a flow variable gave is checked later. */
    @Override
    public final void save(String text, NodeSettingsWO settings) {
        String typed = text == null ? "" : text.strip();
        settings.addDouble(
                key,
                typed.matches("NaN|-?Infinity") ? number(typed) : Wording.parseNumber(typed, Wording.quote(label)));
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{key}};
    }
}
