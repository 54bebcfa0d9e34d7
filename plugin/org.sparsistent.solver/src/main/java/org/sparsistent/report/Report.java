package org.sparsistent.report;

import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.report.internal.layout.Points;
import org.sparsistent.run.Execution;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;
import org.sparsistent.table.TableLayout;

/**
 * The view of an estimate: a page with its summary and warnings, its network, heat map, node measures and selection
 * curve, and pictures of the network and the heat map. Safe for use by several threads.
 */
public final class Report {
    private static final TableLayout<Node> NODES = TableLayout.<Node>empty()
            .text("name", Node::name)
            .integer("community", node -> node.community() > 0 ? node.community() : null)
            .number("x", Node::x)
            .number("y", Node::y);

    private record Node(String name, int community, double x, double y) {}

    private final ReportModel model;

    private Report(ReportModel model) {
        this.model = model;
    }

    /**
     * The view under some options. It is laid out when it is first shown.
     *
     * @throws org.sparsistent.run.InvalidInputException if groups are given, but for none of the estimate's variables
     */
    public static Report of(Estimate estimate, ViewOptions options) {
        return new Report(new ReportModel(estimate, options));
    }

    /** The {@link #page} under the default options. */
    public static String html(Estimate estimate) {
        return of(estimate, ViewOptions.withDefaults()).page(Execution.withDefaults());
    }

    /** The page as one HTML document, to be written as UTF-8. It holds its scripts, and requests nothing. */
    public String page(Execution execution) {
        return Template.fill("page.html", PageContent.json(model, execution));
    }

    /** A chart as the page shows it at first. */
    public Picture picture(Picture.Kind kind, Execution execution) {
        Scene scene = model.scene(model.showsConfirmed(), execution);
        return new Picture(
                model.options(),
                switch (kind) {
                    case NETWORK -> canvas -> NetworkDrawing.draw(model, scene, canvas);
                    case HEAT_MAP -> canvas -> HeatMapDrawing.draw(model, scene, canvas);
                });
    }

    /** The columns of {@link #nodes}. */
    public static List<Column> nodeColumns() {
        return NODES.columns();
    }

    /**
     * A row per variable of the model, with its community and its place in the network's picture. One without edges has
     * no community, and no place if it is not drawn. Neighbours are about 1 apart, and y runs down.
     */
    public ResultTable nodes(Execution execution) {
        Scene scene = model.scene(model.showsConfirmed(), execution);
        List<String> names = model.estimate().variables();
        Points points = scene.layout().points();
        return NODES.fill(IntStream.range(0, names.size())
                .mapToObj(j -> new Node(
                        names.get(j),
                        scene.communities()[j],
                        points.x()[j],
                        points.has(j) ? points.y()[j] : Double.NaN))
                .toList());
    }

    /** Which edges the pictures show, as a sentence. */
    public String caption() {
        return model.caption(model.showsConfirmed());
    }

    /** Where the view cannot be as the options ask, each with its remedy. */
    public List<String> warnings() {
        return model.warnings();
    }
}
