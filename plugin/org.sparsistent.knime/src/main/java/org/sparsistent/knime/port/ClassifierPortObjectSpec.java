package org.sparsistent.knime.port;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

/** What is known of a classifier before it is learned. */
public final class ClassifierPortObjectSpec extends VersionedSpec {
    private String classColumn;
    private ClassType classType;
    private List<String> classes;

    /** Registered in plugin.xml. */
    public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<ClassifierPortObjectSpec> {}

    /** For loading. */
    public ClassifierPortObjectSpec() {
        this(List.of(), "", ClassType.TEXT, List.of());
    }

    /** The spec of a classifier over these columns. */
    public ClassifierPortObjectSpec(
            List<String> columns, String classColumn, ClassType classType, List<String> classes) {
        super(columns);
        this.classColumn = classColumn;
        this.classType = classType;
        this.classes = List.copyOf(classes);
    }

    /** The name of the training table's class column. */
    public String classColumn() {
        return classColumn;
    }

    /** The type of that column. */
    public ClassType classType() {
        return classType;
    }

    /**
     * The classes that get a probability column, sorted: those of the class column's domain, and after learning those
     * of its rows too. Before learning they are empty where the domain does not tell them.
     */
    public List<String> classes() {
        return classes;
    }

    @Override
    protected void save(ModelContentWO content) {
        super.save(content);
        content.addString("classColumn", classColumn);
        content.addString("classType", classType.name());
        content.addStringArray("classes", classes.toArray(String[]::new));
    }

    @Override
    protected void load(ModelContentRO content) throws InvalidSettingsException {
        super.load(content);
        classColumn = content.getString("classColumn");
        classType = ClassType.valueOf(content.getString("classType", ClassType.TEXT.name()));
        classes = List.of(content.getStringArray("classes"));
    }
}
