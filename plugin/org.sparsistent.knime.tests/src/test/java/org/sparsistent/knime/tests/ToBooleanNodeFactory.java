package org.sparsistent.knime.tests;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.container.SingleCellFactory;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.BooleanCell.BooleanCellFactory;
import org.knime.core.node.NoDescriptionProxy;
import org.knime.core.node.NodeDescription;
import org.knime.core.node.NodeDialogPane;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeModel;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.NodeView;
import org.knime.core.node.streamable.simple.SimpleStreamableFunctionNodeModel;

/** Turns a text column into Booleans. The stock nodes that do so are in other extensions. */
final class ToBooleanNodeFactory extends NodeFactory<NodeModel> {
    private final String column;

    ToBooleanNodeFactory(String column) {
        this.column = column;
    }

    @Override
    public NodeModel createNodeModel() {
        return new SimpleStreamableFunctionNodeModel() {
            @Override
            protected ColumnRearranger createColumnRearranger(DataTableSpec table) {
                int index = table.findColumnIndex(column);
                ColumnRearranger rearranger = new ColumnRearranger(table);
                rearranger.replace(
                        new SingleCellFactory(new DataColumnSpecCreator(column, BooleanCell.TYPE).createSpec()) {
                            @Override
                            public DataCell getCell(DataRow row) {
                                return BooleanCellFactory.create(
                                        row.getCell(index).toString());
                            }
                        },
                        index);
                return rearranger;
            }

            @Override
            protected void saveSettingsTo(NodeSettingsWO settings) {
                // It has none.
            }

            @Override
            protected void validateSettings(NodeSettingsRO settings) {
                // It has none.
            }

            @Override
            protected void loadValidatedSettingsFrom(NodeSettingsRO settings) {
                // It has none.
            }
        };
    }

    @Override
    protected NodeDescription createNodeDescription() {
        return new NoDescriptionProxy(getClass());
    }

    @Override
    protected int getNrNodeViews() {
        return 0;
    }

    @Override
    public NodeView<NodeModel> createNodeView(int index, NodeModel model) {
        throw new IndexOutOfBoundsException(index);
    }

    @Override
    protected boolean hasDialog() {
        return false;
    }

    @Override
    protected NodeDialogPane createNodeDialogPane() {
        return null;
    }
}
