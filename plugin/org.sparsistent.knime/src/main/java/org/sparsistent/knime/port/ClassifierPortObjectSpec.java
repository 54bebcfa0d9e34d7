package org.sparsistent.knime.port;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

/** What is known of a classifier before it is learned. */
public final class ClassifierPortObjectSpec extends VersionedSpec {
    private String classColumn;
    private List<String> classes;

    /** Registered in plugin.xml. */
    public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<ClassifierPortObjectSpec> {}

    /** For loading. */
    public ClassifierPortObjectSpec() {
        this(List.of(), "", List.of());
    }

    /** The spec of a classifier over these columns. */
    public ClassifierPortObjectSpec(List<String> columns, String classColumn, List<String> classes) {
        super(columns);
        this.classColumn = classColumn;
        this.classes = List.copyOf(classes);
    }

    /** The name of the training table's class column. */
    public String classColumn() {
        return classColumn;
    }

    /** The classes, sorted. Before learning they come from the column's domain, and are empty where it has none. */
    public List<String> classes() {
        return classes;
    }

    @Override
    protected void save(ModelContentWO content) {
        super.save(content);
        content.addString("classColumn", classColumn);
        content.addStringArray("classes", classes.toArray(String[]::new));
    }

    @Override
    protected void load(ModelContentRO content) throws InvalidSettingsException {
        super.load(content);
        classColumn = content.getString("classColumn");
        classes = List.of(content.getStringArray("classes"));
    }
}
