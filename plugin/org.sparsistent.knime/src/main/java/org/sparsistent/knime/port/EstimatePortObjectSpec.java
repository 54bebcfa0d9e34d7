package org.sparsistent.knime.port;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.sparsistent.estimate.Estimator;

/** What is known of an estimate before it is fitted. */
public final class EstimatePortObjectSpec extends VersionedSpec {
    private Optional<String> groupColumn = Optional.empty();
    private boolean hasFrequencies;
    private boolean hasProbabilities;

    /** Registered in plugin.xml. */
    public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<EstimatePortObjectSpec> {}

    /** For loading. */
    public EstimatePortObjectSpec() {
        super(List.of());
    }

    /** The spec of an estimate over these columns. */
    public EstimatePortObjectSpec(List<String> columns, Optional<String> groupColumn, Estimator estimator) {
        super(columns);
        this.groupColumn = groupColumn;
        hasFrequencies = estimator.selectionOptions().edgeFrequencies();
        hasProbabilities = estimator.confirmationOptions().posterior();
    }

    /** The column within whose groups the rows are centred, if any. */
    public Optional<String> groupColumn() {
        return groupColumn;
    }

    /** Whether each edge has its share of the subsamples that select it. */
    public boolean hasFrequencies() {
        return hasFrequencies;
    }

    /** Whether each edge has its probability. */
    public boolean hasProbabilities() {
        return hasProbabilities;
    }

    @Override
    protected void save(ModelContentWO content) {
        super.save(content);
        content.addString("groupColumn", groupColumn.orElse(null));
        content.addBoolean("hasFrequencies", hasFrequencies);
        content.addBoolean("hasProbabilities", hasProbabilities);
    }

    @Override
    protected void load(ModelContentRO content) throws InvalidSettingsException {
        super.load(content);
        groupColumn = Optional.ofNullable(content.getString("groupColumn"));
        hasFrequencies = content.getBoolean("hasFrequencies", false);
        hasProbabilities = content.getBoolean("hasProbabilities", false);
    }
}
