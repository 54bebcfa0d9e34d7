package org.sparsistent.knime.framework;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.ConfigurableNodeFactory;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeView;
import org.knime.core.node.context.NodeCreationConfiguration;
import org.knime.core.webui.node.dialog.NodeDialog;
import org.knime.core.webui.node.dialog.NodeDialogFactory;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.dialog.SettingsType;
import org.knime.core.webui.node.dialog.defaultdialog.DefaultNodeDialog;
import org.knime.node.impl.description.DefaultNodeDescriptionUtil;
import org.knime.node.impl.description.ViewDescription;
import org.knime.node.parameters.NodeParameters;

/**
 * A node whose dialog and help are generated from its parameters.
 *
 * @param <M> its model
 */
@SuppressWarnings("removal") // KNIME 5.8 still requires the Swing methods that it deprecates.
public abstract class ModernNodeFactory<M extends NodeModel> extends ConfigurableNodeFactory<M>
        implements NodeDialogFactory {
    /** The class of the node's parameters. It is asked for before a subclass's fields are set. */
    protected abstract Class<? extends NodeParameters> parametersClass();

    /** The node's help. It is asked for before a subclass's fields are set. */
    protected abstract NodeHelp help();

    List<ViewDescription> views() {
        return List.of();
    }

    @Override
    protected final NodeDescription createNodeDescription() {
        NodeHelp help = help();
        return DefaultNodeDescriptionUtil.createNodeDescription(
                help.name(),
                help.icon(),
                help.inputs(),
                help.outputs(),
                help.summary(),
                help.description(),
                help.sources().stream().map(Source::link).toList(),
                parametersClass(),
                views(),
                help.type(),
                help.keywords(),
                null);
    }

    @Override
    public final NodeDialog createNodeDialog() {
        return new DefaultNodeDialog(SettingsType.MODEL, parametersClass());
    }

    @Override
    protected final boolean hasDialog() {
        return true;
    }

    @Override
    protected final NodeDialogPane createNodeDialogPane() {
        return NodeDialogManager.createLegacyFlowVariableNodeDialog(createNodeDialog());
    }

    @Override
    protected final NodeDialogPane createNodeDialogPane(NodeCreationConfiguration ports) {
        return createNodeDialogPane();
    }

    /**
     * A node's ports are fixed unless it overrides this. A port added to a released node must be optional and absent
     * by default, since KNIME resets an executed node that it opens without data on some port.
     */
    @Override
    protected Optional<PortsConfigurationBuilder> createPortsConfigBuilder() {
        return Optional.empty();
    }

    @Override
    protected M createNodeModel(NodeCreationConfiguration ports) {
        return createNodeModel();
    }

    @Override
    protected final int getNrNodeViews() {
        return 0;
    }

    @Override
    public final NodeView<M> createNodeView(int index, M model) {
        throw new IndexOutOfBoundsException("The node has no Swing view.");
    }
}
