package org.sparsistent.knime.framework;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.webui.data.InitialDataService;
import org.knime.core.webui.data.RpcDataService;
import org.knime.core.webui.node.port.PortSpecViewFactory;
import org.knime.core.webui.node.port.PortView;
import org.knime.core.webui.node.port.PortViewFactory;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.port.PortViewManager.PortViewDescriptor;
import org.knime.core.webui.page.Page;

/** The views of a type of port, each one self-contained page. */
public final class PortPages {
    private static final String UNCONFIGURED = "<!DOCTYPE html><p>Connect and configure the node to see this port.</p>";

    private PortPages() {}

    /**
     * A tab of a port's view.
     *
     * @param <T> what it shows
     * @param label its name
     * @param html its page
     */
    public record Tab<T>(String label, Function<T, String> html) {}

    /**
     * Has KNIME show one tab while the port's node is only configured, and the others once it is executed. Call it when
     * the port's serializer is loaded. KNIME reads the views just once, after it has made every serializer, and often
     * before anything has initialised the port's own class.
     */
    public static <S extends PortObjectSpec, T extends PortObject> void register(
            Class<T> port, Tab<S> configured, List<Tab<T>> executed) {
        try {
            registerTabs(port, configured, executed);
        } catch (LinkageError changed) {
            // This API is internal to KNIME, and no node should depend on it to run.
            Executions.LOGGER.warn("This KNIME cannot show Sparsistent's ports. Update Sparsistent.", changed);
        }
    }

    private static <S extends PortObjectSpec, T extends PortObject> void registerTabs(
            Class<T> port, Tab<S> configured, List<Tab<T>> executed) {
        List<PortViewDescriptor> views = new ArrayList<>();
        PortSpecViewFactory<S> ofSpec = spec -> view(() -> spec == null ? UNCONFIGURED : configured.html.apply(spec));
        views.add(new PortViewDescriptor(configured.label, ofSpec));
        for (Tab<T> tab : executed) {
            PortViewFactory<T> ofContent = content -> view(() -> tab.html.apply(content));
            views.add(new PortViewDescriptor(tab.label, ofContent));
        }
        PortViewManager.registerPortViews(
                port,
                views,
                List.of(0),
                IntStream.range(1, views.size()).boxed().toList());
    }

    private static PortView view(Page.StringSupplier html) {
        return new PortView() {
            @Override
            public Page getPage() {
                return Page.create().fromString(html).relativePath("index.html");
            }

            @Override
            public <D> Optional<InitialDataService<D>> createInitialDataService() {
                return Optional.empty();
            }

            @Override
            public Optional<RpcDataService> createRpcDataService() {
                return Optional.empty();
            }
        };
    }
}
