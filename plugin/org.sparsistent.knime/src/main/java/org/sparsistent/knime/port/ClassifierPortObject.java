package org.sparsistent.knime.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.sparsistent.discriminant.Classifier;

/** A linear or quadratic discriminant model. */
public final class ClassifierPortObject extends StoredPortObject {
    /** The type of such ports. */
    public static final PortType TYPE = PortTypeRegistry.getInstance().getPortType(ClassifierPortObject.class);

    private Classifier classifier;

    /** Registered in plugin.xml. */
    public static final class Serializer extends AbstractPortObjectSerializer<ClassifierPortObject> {}

    /** For loading. */
    public ClassifierPortObject() {}

    /** Carries the classifier. */
    public ClassifierPortObject(Classifier classifier) {
        this.classifier = classifier;
    }

    /** The classifier. */
    public Classifier classifier() {
        return classifier;
    }

    @Override
    public ClassifierPortObjectSpec getSpec() {
        return new ClassifierPortObjectSpec(classifier.columns(), classifier.classColumn(), classifier.classes());
    }

    @Override
    public String getSummary() {
        return "Classes: " + classifier.classes().size() + ", columns: "
                + classifier.columns().size();
    }

    @Override
    void write(OutputStream out) throws IOException {
        classifier.write(out);
    }

    @Override
    void read(InputStream in) throws IOException {
        classifier = Classifier.read(in);
    }
}
