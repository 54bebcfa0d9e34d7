package org.knime.core.node.port.image;

import javax.swing.JComponent;
import org.knime.core.data.image.ImageContent;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

public class ImagePortObject implements PortObject {
    public static final PortType TYPE = null;

    public ImagePortObject(ImageContent imageContent, ImagePortObjectSpec imagePortObjectSpec) {}

    public native String getSummary();

    public native ImagePortObjectSpec getSpec();

    public native JComponent[] getViews();
}
