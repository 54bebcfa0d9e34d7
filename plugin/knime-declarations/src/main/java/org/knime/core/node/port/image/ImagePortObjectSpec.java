package org.knime.core.node.port.image;

import javax.swing.JComponent;
import org.knime.core.data.DataType;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;

public final class ImagePortObjectSpec extends AbstractSimplePortObjectSpec {
    public ImagePortObjectSpec(DataType dataType) {}

    public native JComponent[] getViews();

    protected native void load(ModelContentRO modelContentRO) throws InvalidSettingsException;

    protected native void save(ModelContentWO modelContentWO);
}
