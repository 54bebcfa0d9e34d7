package org.knime.core.webui.data;

public final class ApplyDataService<D> extends AbstractDataService {
    ApplyDataService() {}
}
