package org.knime.node.parameters.widget.text;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

@Retention(RetentionPolicy.RUNTIME)
public @interface TextInputWidget {
    Class<? extends TextInputWidgetValidation.PatternValidation> patternValidation() default
            TextInputWidgetValidation.PatternValidation.class;
}
