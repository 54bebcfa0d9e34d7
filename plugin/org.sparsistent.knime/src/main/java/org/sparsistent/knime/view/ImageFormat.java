package org.sparsistent.knime.view;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.knime.core.data.DataCellFactory;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.data.image.ImageContent;
import org.knime.core.data.image.ImageValue;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.node.parameters.widget.choices.Label;
import org.sparsistent.report.Picture;
import org.sparsistent.run.InvalidInputException;

/** The formats in which a picture leaves the node. */
enum ImageFormat {
    @Label(value = "SVG", description = "Lines and text that stay sharp and can be edited.")
    SVG,
    @Label(value = "PNG", description = "A bitmap with three dots to a pixel.")
    PNG;

    /** Looked up by name, so that the other nodes install without KNIME's SVG support. */
    private static final String SVG_CELL = "org.knime.base.data.xml.SvgCell";

    ImagePortObjectSpec spec() {
        return new ImagePortObjectSpec(this == PNG ? PNGImageContent.TYPE : svgType());
    }

    ImagePortObject port(Picture picture, ExecutionContext context) {
        return new ImagePortObject(this == PNG ? new PNGImageContent(picture.png()) : svg(picture, context), spec());
    }

    private static DataType svgType() {
        return DataType.getType(DataTypeRegistry.getInstance()
                .getCellClass(SVG_CELL)
                .orElseThrow(() -> new InvalidInputException(
                        "This KNIME has no SVG images. Install the extension KNIME SVG Support, or choose PNG.")));
    }

    private static ImageContent svg(Picture picture, ExecutionContext context) {
        var factory = (DataCellFactory.FromInputStream)
                svgType().getCellFactory(context).orElseThrow();
        try {
            byte[] document = picture.svg().getBytes(StandardCharsets.UTF_8);
            return ((ImageValue) factory.createCell(new ByteArrayInputStream(document))).getImageContent();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
