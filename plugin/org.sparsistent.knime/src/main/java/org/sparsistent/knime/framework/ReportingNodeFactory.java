package org.sparsistent.knime.framework;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.webui.data.ApplyDataService;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.view.NodeView;
import org.knime.core.webui.node.view.NodeViewFactory;
import org.knime.core.webui.page.Page;
import org.knime.node.impl.description.ViewDescription;

/**
 * A node whose view is one self-contained page.
 *
 * @param <M> its model
 */
public abstract class ReportingNodeFactory<M extends NodeModel> extends ModernNodeFactory<M>
        implements NodeViewFactory<M> {

    /** The page for a model's present state. */
    protected abstract String report(M model);

    /** What the help says of the view. */
    protected abstract String reportDescription();

    @Override
    final List<ViewDescription> views() {
        return List.of(new ViewDescription("Report", reportDescription()));
    }

    @Override
    public final NodeView createNodeView(M model) {
        return new NodeView() {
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
