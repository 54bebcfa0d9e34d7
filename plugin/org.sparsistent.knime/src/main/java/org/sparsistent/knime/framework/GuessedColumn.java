package org.sparsistent.knime.framework;

import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;

/** Enters the column that a node would guess when its dialog opens with none chosen. Applied, it is a choice. */
public abstract class GuessedColumn implements StateProvider<String> {
    private final Class<? extends ParameterReference<String>> setting;
    private Supplier<String> chosen;

    /** For the setting of this reference. */
    protected GuessedColumn(Class<? extends ParameterReference<String>> setting) {
        this.setting = setting;
    }

    /** The node's guess, if it has one. */
    protected abstract Optional<String> guess(NodeParametersInput input);

    /** A column's setting, unless it is empty. */
    public static Optional<String> chosen(String setting) {
        return Optional.ofNullable(setting).filter(name -> !name.isEmpty());
    }

    @Override
    public void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        chosen = initializer.getValueSupplier(setting);
    }

    @Override
    public final String computeState(NodeParametersInput input) {
        return chosen(chosen.get()).or(() -> guess(input)).orElse("");
    }
}
