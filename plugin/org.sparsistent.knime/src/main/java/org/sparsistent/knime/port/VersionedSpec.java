package org.sparsistent.knime.port;

import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;
import org.sparsistent.run.Product;

/** The spec of a model over named columns, stored with the format's version and, from version 2, the product's. */
public abstract class VersionedSpec extends AbstractSimplePortObjectSpec {
    private static final int VERSION = 2;

    private List<String> columns;

    VersionedSpec(List<String> columns) {
        this.columns = List.copyOf(columns);
    }

    /** The columns that a table must have for the model to be applied to it. */
    public final List<String> columns() {
        return columns;
    }

    @Override
    protected void save(ModelContentWO content) {
        content.addInt("formatVersion", VERSION);
        content.addString("productVersion", Product.version());
        content.addStringArray("columns", columns.toArray(String[]::new));
    }

    @Override
    protected void load(ModelContentRO content) throws InvalidSettingsException {
        int version = content.getInt("formatVersion");
        if (version > VERSION) {
            throw new InvalidSettingsException("The model was saved by Sparsistent "
                    + content.getString("productVersion") + " in format version " + version + ", newer than the "
                    + VERSION + " that this Sparsistent " + Product.version()
                    + " reads. Update Sparsistent, or execute the node again.");
        }
        columns = List.of(content.getStringArray("columns"));
    }
}
