package org.sparsistent.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.EstimateTables;
import org.sparsistent.report.internal.canvas.ChartConstants;
import org.sparsistent.report.internal.canvas.SvgCanvas;
import org.sparsistent.report.internal.layout.Points;
import org.sparsistent.run.Execution;
import org.sparsistent.run.internal.Text;
import org.sparsistent.selection.PathPoint;

/** What the page's scripts are given, as JSON. A field without a value, or whose number is not finite, is left out. */
final class PageContent {
    /** Numbers in long arrays are rounded to a whole number from this up, times a power of ten: five digits. */
    private static final double LEAST_DIGITS = 1e4;

    /** An array that is already JSON. Gson would take several times as long over the edges. */
    private record Written(String json) {}

    private PageContent() {}

    static String json(ReportModel model, Execution execution) {
        Estimate estimate = model.estimate();
        Map<String, Object> page = new LinkedHashMap<>();
        page.put("summary", EstimateTables.summary(estimate));
        page.put("notices", model.groups().warnings());
        page.put("path", estimate.path().stream().map(PageContent::point).toList());
        page.put("names", estimate.variables());
        page.put("weightName", model.weightName());
        page.put("minimumWeight", model.options().minimumWeight());
        page.put("confirmedOnly", model.showsConfirmed());
        page.put("picture", picture(model.options()));
        page.put("groupNames", model.groups().names());
        page.put("groups", model.groups().given() ? integers(model.groups().numbers()) : null);
        page.put("deviations", model.directed() ? numbers(estimate.standardDeviations()) : null);
        page.put("edges", edges(model, model.scene(false, execution)));
        page.put("all", scene(model, false, execution));
        page.put("confirmed", model.hasConfirmation() ? scene(model, true, execution) : null);
        return json(page);
    }

    /** Any page's content, with the colours and constants that all pages share. */
    static String json(Map<String, Object> content) {
        Map<String, Object> page = new LinkedHashMap<>(content);
        page.put("colours", colours());
        page.put("constants", ChartConstants.byName());
        StringWriter text = new StringWriter();
        try (JsonWriter out = new JsonWriter(text)) {
            // No name can then end the script element.
            out.setHtmlSafe(true);
            out.setSerializeNulls(false);
            write(page, out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static Map<String, Object> picture(ViewOptions options) {
        return new TreeMap<>(Map.of(
                "kind", Text.key(options.chartInReports()), "width", options.width(), "height", options.height()));
    }

    private static Map<String, Object> colours() {
        Map<String, Object> colours = new LinkedHashMap<>();
        colours.put("positive", SvgCanvas.spell(Style.POSITIVE));
        colours.put("negative", SvgCanvas.spell(Style.NEGATIVE));
        colours.put("ink", SvgCanvas.spell(Style.INK));
        colours.put("muted", SvgCanvas.spell(Style.MUTED));
        colours.put("grey", SvgCanvas.spell(Style.GREY));
        colours.put("palette", Style.PALETTE.stream().map(SvgCanvas::spell).toList());
        return colours;
    }

    private static Map<String, Object> edges(ReportModel model, Scene all) {
        List<Edge> edges = all.edges();
        Map<String, Object> columns = new LinkedHashMap<>();
        columns.put("sources", integers(all.graph().sources()));
        columns.put("targets", integers(all.graph().targets()));
        columns.put("weights", numbers(all.graph().weights()));
        if (model.hasConfirmation()) {
            int[] confirmed = new int[edges.size()];
            Arrays.setAll(confirmed, k -> ReportModel.isConfirmed(edges.get(k)) ? 1 : 0);
            columns.put("confirmed", integers(confirmed));
        }
        columns.put("frequencies", ofEach(edges, Edge::frequency));
        columns.put("probabilities", ofEach(edges, Edge::probability));
        return columns;
    }

    /** A number that all edges have; null where none has it. */
    private static Written ofEach(List<Edge> edges, Function<Edge, OptionalDouble> number) {
        double[] values = edges.stream()
                .map(number)
                .flatMapToDouble(OptionalDouble::stream)
                .toArray();
        return values.length == 0 ? null : numbers(values);
    }

    private static Map<String, Object> scene(ReportModel model, boolean confirmedOnly, Execution execution) {
        Scene scene = model.scene(confirmedOnly, execution);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("caption", model.caption(confirmedOnly));
        fields.put("communities", integers(scene.communities()));
        fields.put("order", integers(scene.order()));
        fields.put("discs", scene.layout().discs());
        fields.put("points", points(scene.layout().points()));
        fields.put(
                "outlines", scene.outlines().stream().map(PageContent::points).toList());
        if (model.groups().given()) {
            fields.put("withinGroups", points(scene.withinGroups(model.groups(), execution)));
        }
        return fields;
    }

    static Map<String, Object> points(Points points) {
        return new TreeMap<>(Map.of("x", numbers(points.x()), "y", numbers(points.y())));
    }

    private static Map<String, Object> point(PathPoint point) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("lambda", point.lambda());
        point.edges().ifPresent(edges -> fields.put("edges", edges));
        fields.put("score", point.score());
        fields.put("standardError", point.standardError());
        fields.put("converged", point.converged());
        fields.put("chosen", point.chosen());
        point.failure().ifPresent(failure -> fields.put("failure", failure));
        return fields;
    }

    private static Written integers(int[] values) {
        StringBuilder text = new StringBuilder("[");
        for (int k = 0; k < values.length; k++) {
            (k > 0 ? text.append(',') : text).append(values[k]);
        }
        return new Written(text.append(']').toString());
    }

    private static Written numbers(double[] values) {
        StringBuilder text = new StringBuilder("[");
        for (int k = 0; k < values.length; k++) {
            append(values[k], k > 0 ? text.append(',') : text);
        }
        return new Written(text.append(']').toString());
    }

    private static void append(double value, StringBuilder text) {
        if (value == 0 || !Double.isFinite(value)) {
            text.append(value == 0 ? "0" : "null");
            return;
        }
        int exponent = 0;
        double digits = Math.abs(value);
        for (; digits < LEAST_DIGITS; exponent--) {
            digits *= 10;
        }
        for (; digits >= 10 * LEAST_DIGITS; exponent++) {
            digits /= 10;
        }
        int whole = (int) (digits + 0.5);
        text.append(value < 0 ? -whole : whole).append('e').append(exponent);
    }

    private static void write(Object value, JsonWriter out) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            out.beginObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                write(field.getValue(), out.name(field.getKey().toString()));
            }
            out.endObject();
        } else if (value instanceof List<?> items) {
            out.beginArray();
            for (Object item : items) {
                write(item, out);
            }
            out.endArray();
        } else if (value instanceof Written array) {
            out.jsonValue(array.json());
        } else if (value instanceof Number number) {
            out.value(Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof Boolean flag) {
            out.value(flag);
        } else {
            out.value(value == null ? null : value.toString());
        }
    }
}
