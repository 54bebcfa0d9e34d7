package org.knime.core.webui.node.dialog;

import org.knime.core.webui.UIExtension;

public interface NodeDialog extends UIExtension {}
