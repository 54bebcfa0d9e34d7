package org.knime.core.webui.data;

public final class RpcDataService extends AbstractDataService {
    RpcDataService() {}
}
