package org.sparsistent.knime.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.sparsistent.discriminant.Classifier;
import org.sparsistent.knime.framework.PortPages;
import org.sparsistent.knime.framework.PortPages.Tab;

/** A linear or quadratic discriminant model. */
public final class ClassifierPortObject extends StoredPortObject {
    /** The type of such ports. */
    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(ClassifierPortObject.class);

    private Classifier classifier;
    private ClassifierPortObjectSpec spec;
    private double[] recognised;

    /** Registered in plugin.xml. */
    public static final class Serializer extends AbstractPortObjectSerializer<ClassifierPortObject> {
        static {
            PortPages.register(
                    ClassifierPortObject.class,
                    new Tab<>("Summary", ClassifierPages::configured),
                    List.of(new Tab<>("Summary", port -> ClassifierPages.executed(port.classifier, port.recognised))));
        }
    }

    /** For loading. */
    public ClassifierPortObject() {}

    /** Carries the classifier, and for each of its classes the share of the rows that it predicts rightly. */
    public ClassifierPortObject(Classifier classifier, ClassifierPortObjectSpec spec, double[] recognised) {
        this.classifier = classifier;
        this.spec = spec;
        this.recognised = recognised.clone();
    }

    /** The classifier. */
    public Classifier classifier() {
        return classifier;
    }

    @Override
    public ClassifierPortObjectSpec getSpec() {
        return spec;
    }

    @Override
    public String getSummary() {
        return "Classes: " + classifier.classes().size() + ", columns: "
                + classifier.columns().size();
    }

    @Override
    void write(OutputStream out) throws IOException {
        classifier.write(out);
        ByteBuffer shares = ByteBuffer.allocate(recognised.length * Double.BYTES);
        shares.asDoubleBuffer().put(recognised);
        out.write(shares.array());
    }

    @Override
    void read(InputStream in, PortObjectSpec stored) throws IOException {
        classifier = Classifier.read(in);
        spec = (ClassifierPortObjectSpec) stored;
        // Release 1.0 stored no shares.
        DoubleBuffer shares = ByteBuffer.wrap(in.readAllBytes()).asDoubleBuffer();
        recognised = new double[classifier.classes().size()];
        Arrays.setAll(recognised, k -> k < shares.limit() ? shares.get(k) : Double.NaN);
    }
}
