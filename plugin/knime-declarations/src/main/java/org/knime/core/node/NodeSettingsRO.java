package org.knime.core.node;

import org.knime.core.node.config.base.ConfigBaseRO;

public interface NodeSettingsRO extends ConfigBaseRO {}
