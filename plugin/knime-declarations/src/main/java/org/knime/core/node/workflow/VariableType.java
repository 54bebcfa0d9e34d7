package org.knime.core.node.workflow;

import java.util.function.BiPredicate;
import org.knime.core.node.config.Config;

public abstract class VariableType<T> {
    public static final class BooleanType extends VariableType.DefaultVariableType<Boolean> {
        BooleanType() {
            super((BiPredicate<Config, String>) null);
        }

        public static final VariableType.BooleanType INSTANCE = null;
    }

    protected abstract static class DefaultVariableType<T> extends VariableType<T> {
        protected DefaultVariableType(BiPredicate<Config, String> biPredicate) {}
    }

    public VariableType() {}
}
