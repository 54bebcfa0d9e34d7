package org.knime.core.webui.node.view.table;

import java.util.Optional;
import org.knime.core.webui.node.view.table.selection.SelectionTranslationService;

public interface TableView {
    default Optional<SelectionTranslationService> createSelectionTranslationService() {
        throw new UnsupportedOperationException();
    }

    int getPortIndex();
}
