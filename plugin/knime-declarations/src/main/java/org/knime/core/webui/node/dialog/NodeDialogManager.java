package org.knime.core.webui.node.dialog;

import org.knime.core.node.NodeDialogPane;

public final class NodeDialogManager {
    NodeDialogManager() {}

    public static native NodeDialogPane createLegacyFlowVariableNodeDialog(NodeDialog nodeDialog);
}
