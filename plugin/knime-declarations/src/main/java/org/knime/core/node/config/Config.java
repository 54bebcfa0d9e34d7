package org.knime.core.node.config;

import org.knime.core.node.config.base.ConfigBase;
import org.knime.core.node.config.base.ConfigBaseRO;
import org.knime.core.node.config.base.ConfigBaseWO;

public abstract class Config extends ConfigBase implements ConfigBaseRO, ConfigBaseWO {
    protected Config(String string) {
        super(string);
    }
}
