package org.knime.core.webui.node.port;

import java.util.List;

public final class PortViewManager {
    PortViewManager() {}

    public record PortViewDescriptor(String label, Object viewFactory) {}

    public static native void registerPortViews(
            Class<?> value, List<PortViewDescriptor> list, List<Integer> list2, List<Integer> list3);
}
