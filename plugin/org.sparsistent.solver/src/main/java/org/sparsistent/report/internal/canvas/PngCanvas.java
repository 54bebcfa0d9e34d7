package org.sparsistent.report.internal.canvas;

import static org.sparsistent.report.internal.canvas.ChartConstants.BASELINE;
import static org.sparsistent.report.internal.canvas.ChartConstants.HALO_WIDTH;
import static org.sparsistent.report.internal.canvas.ChartConstants.PNG_SCALE;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.internal.Heap;

/** Paints with Java 2D, which needs no display but does need a font. */
public final class PngCanvas implements Canvas {

    private final BufferedImage image;
    private final Graphics2D graphics;
    private final Font font;

    private PngCanvas(int width, int height) {
        image = new BufferedImage(PNG_SCALE * width, PNG_SCALE * height, BufferedImage.TYPE_INT_RGB);
        try {
            graphics = image.createGraphics();
            font = Arrays.stream(Lettering.FONTS)
                    .map(name -> new Font(name, Font.PLAIN, 1))
                    .filter(found -> found.getFamily().equals(found.getName()))
                    .findFirst()
                    .orElse(new Font(Font.SANS_SERIF, Font.PLAIN, 1));
        } catch (LinkageError | InternalError | AWTError | RuntimeException missing) {
            throw new InvalidInputException(
                    "Java cannot draw a PNG on this machine (" + missing + "). Choose SVG, or install fontconfig and "
                            + "a font.",
                    missing);
        }
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.scale(PNG_SCALE, PNG_SCALE);
        rectangle(0, 0, width, height, WHITE, NONE);
    }

    /** The PNG file of what {@code drawing} draws. */
    public static byte[] paint(int width, int height, Consumer<Canvas> drawing) {
        // A dot takes half a double, and the file at most as much.
        Heap.require(
                (double) PNG_SCALE * PNG_SCALE * width * height, "A PNG of this size", "Choose SVG or a smaller size");
        PngCanvas canvas = new PngCanvas(width, height);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            drawing.accept(canvas);
            ImageIO.write(canvas.image, "png", out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            canvas.graphics.dispose();
        }
        return bytes.toByteArray();
    }

    @Override
    public void line(double x1, double y1, double x2, double y2, int colour, double width, boolean dashed) {
        stroke(new Line2D.Double(x1, y1, x2, y2), colour, width, dashed ? new float[] {DASH} : null);
    }

    @Override
    public void polygon(double[] corners, int fill, int stroke, double width) {
        Path2D path = new Path2D.Double();
        path.moveTo(corners[0], corners[1]);
        for (int k = 2; k < corners.length; k += 2) {
            path.lineTo(corners[k], corners[k + 1]);
        }
        path.closePath();
        fill(path, fill);
        stroke(path, stroke, width, null);
    }

    @Override
    public void circle(double x, double y, double radius, int fill, int stroke, double width) {
        Shape circle = new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        fill(circle, fill);
        stroke(circle, stroke, width, null);
    }

    @Override
    public void text(Lettering text, double x, double y) {
        if (text.text().isEmpty()) {
            return;
        }
        // A logical font borrows from all the machine's fonts.
        Font able = font.canDisplayUpTo(text.text()) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
        TextLayout layout =
                new TextLayout(text.text(), able.deriveFont((float) text.size()), graphics.getFontRenderContext());
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(text.upright() ? -1 : 0);
        place.translate(0, BASELINE * text.size());
        // A wider font than was reckoned with is narrowed, so that labels stay apart.
        place.scale(Math.min(1, text.width() / layout.getAdvance()), 1);
        Shape outline = layout.getOutline(place);
        stroke(outline, text.halo() ? WHITE : NONE, HALO_WIDTH, null);
        fill(outline, text.colour());
    }

    private void fill(Shape shape, int colour) {
        if (colour != NONE) {
            graphics.setColor(new Color(colour));
            graphics.fill(shape);
        }
    }

    private void stroke(Shape shape, int colour, double width, float[] dashes) {
        if (colour != NONE) {
            graphics.setColor(new Color(colour));
            graphics.setStroke(
                    new BasicStroke((float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            graphics.draw(shape);
        }
    }
}
