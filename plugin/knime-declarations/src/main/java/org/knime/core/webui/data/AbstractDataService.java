package org.knime.core.webui.data;

public abstract class AbstractDataService {
    AbstractDataService() {}
}
