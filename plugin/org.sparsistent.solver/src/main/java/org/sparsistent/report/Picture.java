package org.sparsistent.report;

import java.util.function.Consumer;
import org.sparsistent.report.internal.canvas.Canvas;
import org.sparsistent.report.internal.canvas.PngCanvas;
import org.sparsistent.report.internal.canvas.SvgCanvas;

/** A chart of a {@link Report}, with its key. It is drawn without a browser or a display. */
public final class Picture {
    /** What a picture shows. */
    public enum Kind {
        /** The variables, joined by their edges. */
        NETWORK,
        /** The matrix of weights, ordered by group or community, or as given for a Cholesky estimate. */
        HEAT_MAP
    }

    private final ViewOptions options;
    private final Consumer<Canvas> drawing;

    Picture(ViewOptions options, Consumer<Canvas> drawing) {
        this.options = options;
        this.drawing = drawing;
    }

    /** An SVG document, to be written as UTF-8. The same estimate and options give the same text on any machine. */
    public String svg() {
        SvgCanvas canvas = new SvgCanvas(options.width(), options.height());
        drawing.accept(canvas);
        return canvas.document();
    }

    /**
     * A PNG file with three dots to each pixel of the picture's size.
     *
     * @throws org.sparsistent.run.InvalidInputException if the machine has no font, or the heap is too small
     */
    public byte[] png() {
        return PngCanvas.paint(options.width(), options.height(), drawing);
    }
}
