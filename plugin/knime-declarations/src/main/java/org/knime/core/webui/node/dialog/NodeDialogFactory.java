package org.knime.core.webui.node.dialog;

public interface NodeDialogFactory {
    NodeDialog createNodeDialog();
}
