package org.sparsistent.knime.port;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;

/** What is known of an estimate before it is fitted. */
public final class EstimatePortObjectSpec extends VersionedSpec {
    private Optional<String> groupColumn;

    /** Registered in plugin.xml. */
    public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<EstimatePortObjectSpec> {}

    /** For loading. */
    public EstimatePortObjectSpec() {
        this(List.of(), Optional.empty());
    }

    /** The spec of an estimate over these columns. */
    public EstimatePortObjectSpec(List<String> columns, Optional<String> groupColumn) {
        super(columns);
        this.groupColumn = groupColumn;
    }

    /** The column within whose groups the rows are centred, if any. */
    public Optional<String> groupColumn() {
        return groupColumn;
    }

    @Override
    protected void save(ModelContentWO content) {
        super.save(content);
        content.addString("groupColumn", groupColumn.orElse(null));
    }

    @Override
    protected void load(ModelContentRO content) throws InvalidSettingsException {
        super.load(content);
        groupColumn = Optional.ofNullable(content.getString("groupColumn"));
    }
}
