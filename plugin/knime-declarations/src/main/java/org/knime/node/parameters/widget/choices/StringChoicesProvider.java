package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

public interface StringChoicesProvider extends ChoicesStateProvider<StringChoice> {
    default void init(StateProvider.StateProviderInitializer initializer) {
        throw new UnsupportedOperationException();
    }

    default List<String> choices(NodeParametersInput input) {
        throw new UnsupportedOperationException();
    }
}
