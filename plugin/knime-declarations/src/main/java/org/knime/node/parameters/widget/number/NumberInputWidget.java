package org.knime.node.parameters.widget.number;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.knime.core.webui.node.dialog.defaultdialog.widget.updates.TypeDependentMaxValidation;
import org.knime.core.webui.node.dialog.defaultdialog.widget.updates.TypeDependentMinValidation;

@Retention(RetentionPolicy.RUNTIME)
public @interface NumberInputWidget {
    Class<? extends NumberInputWidgetValidation.MinValidation> minValidation() default TypeDependentMinValidation.class;

    Class<? extends NumberInputWidgetValidation.MaxValidation> maxValidation() default TypeDependentMaxValidation.class;
}
