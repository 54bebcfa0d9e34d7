package org.sparsistent.knime.framework;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.knime.core.data.RowKey;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeTableView;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.node.view.table.selection.SelectionTranslationService;
import org.knime.core.webui.page.Page;
import org.knime.node.impl.description.ViewDescription;

/**
 * A node whose view is one self-contained page, which can go into a report and shares the variables that are selected.
 *
 * @param <M> its model
 */
public abstract class ReportingNodeFactory<M extends NodeModel> extends ModernNodeFactory<M>
        implements NodeViewFactory<M> {

    /** The page for a model's present state. */
    protected abstract String report(M model);

    /** What the help says of the view. */
    protected abstract String reportDescription();

    /** The input whose rows, with those of all tables that keep its RowIDs, share the selection. */
    protected int selectionPort(M model) {
        return 0;
    }

    /** The rows that stand for variables; if empty, those that have their names as RowIDs, as in a square table. */
    protected Optional<SharedSelection> selection(M model) {
        return Optional.empty();
    }

    @Override
    final List<ViewDescription> views() {
        return hasNodeView() ? List.of(new ViewDescription("Report", reportDescription())) : List.of();
    }

    @Override
    public final NodeView createNodeView(M model) {
        return new NodeTableView() {
            @Override
            public boolean canBeUsedInReport() {
                return true;
            }

            @Override
            public int getPortIndex() {
                return selectionPort(model);
            }

            @Override
            public Optional<SelectionTranslationService> createSelectionTranslationService() {
                // KNIME keeps this service when the node is executed again, so it asks the model each time.
                return Optional.of(new SelectionTranslationService() {
                    @Override
                    public Set<RowKey> toRowKeys(List<String> names) {
                        return selection(model)
                                .map(shared -> shared.rowsOf(names))
                                .orElseGet(() -> names.stream().map(RowKey::new).collect(Collectors.toSet()));
                    }

                    @Override
                    public List<String> fromRowKeys(Set<RowKey> rows) {
                        return selection(model)
                                .map(shared -> shared.namesOf(rows))
                                .orElseGet(() ->
                                        rows.stream().map(RowKey::getString).toList());
                    }
                });
            }

            @Override
            public Page getPage() {
                return Page.create().fromString(() -> report(model)).relativePath("index.html");
            }

            @Override
            public <D> Optional<InitialDataService<D>> createInitialDataService() {
                return Optional.empty();
            }

            @Override
            public Optional<RpcDataService> createRpcDataService() {
                return Optional.empty();
            }

            @Override
            public <D> Optional<ApplyDataService<D>> createApplyDataService() {
                return Optional.empty();
            }

            @Override
            public void validateSettings(NodeSettingsRO settings) {
                // The view has no settings.
            }

            @Override
            public void loadValidatedSettingsFrom(NodeSettingsRO settings) {
                // The view has no settings.
            }
        };
    }
}
