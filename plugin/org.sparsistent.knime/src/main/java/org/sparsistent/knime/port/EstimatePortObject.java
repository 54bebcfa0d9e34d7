package org.sparsistent.knime.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.knime.framework.PortPages;
import org.sparsistent.knime.framework.PortPages.Tab;
import org.sparsistent.report.Report;

/** An estimate of any estimator, with its means, its n and the settings that made it. */
public final class EstimatePortObject extends StoredPortObject {
    /** The type of such ports. */
    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(EstimatePortObject.class);

    private Estimate estimate;

    /** Registered in plugin.xml. */
    public static final class Serializer extends AbstractPortObjectSerializer<EstimatePortObject> {
        static {
            PortPages.register(
                    EstimatePortObject.class,
                    new Tab<>("Summary", EstimatePages::configured),
                    List.of(
                            new Tab<>("Report", port -> Report.html(port.estimate)),
                            new Tab<>("Summary", port -> EstimatePages.executed(port.estimate))));
        }
    }

    /** For loading. */
    public EstimatePortObject() {}

    /** Carries the estimate. */
    public EstimatePortObject(Estimate estimate) {
        this.estimate = estimate;
    }

    /** The estimate. */
    public Estimate estimate() {
        return estimate;
    }

    @Override
    public EstimatePortObjectSpec getSpec() {
        return new EstimatePortObjectSpec(estimate.columns(), estimate.groupColumn(), estimate.estimator());
    }

    @Override
    public String getSummary() {
        return "Variables: " + estimate.variables().size() + ", edges: " + estimate.edgeCount()
                + estimate.confirmedEdgeCount().stream()
                        .mapToObj(count -> ", confirmed: " + count)
                        .findAny()
                        .orElse("");
    }

    @Override
    void write(OutputStream out) throws IOException {
        estimate.write(out);
    }

    @Override
    void read(InputStream in, PortObjectSpec spec) throws IOException {
        estimate = Estimate.read(in);
    }
}
