package org.sparsistent.network;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.sparsistent.network.internal.Link;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;

/** The node and edge tables as GraphML and GEXF. The columns are attributes, and the names give the ids. */
final class GraphDocuments {
    /** The node table begins with the name, and the edge table with source, target and weight. */
    private static final int AFTER_NAME = 1;

    private static final int WEIGHT = 2;

    private final List<String> names;
    private final ResultTable nodes;
    private final List<Link> links;
    private final ResultTable edges;
    private final String edgeType;

    /** The texts of the node table that XML cannot hold as they are, and how they are written. */
    private final Map<Object, String> spellings = new LinkedHashMap<>();

    GraphDocuments(List<String> names, ResultTable nodes, List<Link> links, ResultTable edges, boolean directed) {
        this.names = names;
        this.nodes = nodes;
        this.links = links;
        this.edges = edges;
        edgeType = directed ? "directed" : "undirected";
        List<String> texts = IntStream.range(0, nodes.columns().size())
                .filter(column -> nodes.columns().get(column).type() == Column.Type.TEXT)
                .boxed()
                .flatMap(column -> IntStream.range(0, nodes.rowCount()).mapToObj(j -> (String) nodes.cell(j, column)))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<String> spelled = XmlNames.spell(texts);
        IntStream.range(0, texts.size())
                .filter(k -> !texts.get(k).equals(spelled.get(k)))
                .forEach(k -> spellings.put(texts.get(k), spelled.get(k)));
    }

    /** The spellings of the variables and communities whose names XML cannot hold as they are. */
    List<String> respelledNames() {
        return List.copyOf(spellings.values());
    }

    String graphMl() {
        List<String> ids = XmlNames.tokens(names);
        XmlWriter xml = new XmlWriter().line().start("graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
        BiConsumer<String, Object> data =
                (key, value) -> xml.start("data", "key", key).text(value).end();
        // Gephi shows a node's label, and else its id.
        declareKeys(xml, "node", nodes.columns());
        declareKeys(xml, "node", List.of(new Column("label", Column.Type.TEXT)));
        declareKeys(xml, "edge", from(WEIGHT, edges));
        xml.line().start("graph", "edgedefault", edgeType);
        for (int j = 0; j < ids.size(); j++) {
            xml.line().start("node", "id", ids.get(j));
            forEachCell(nodes, j, 0, data);
            data.accept("label", label(j));
            xml.end();
        }
        for (int k = 0; k < links.size(); k++) {
            Link link = links.get(k);
            xml.line().start("edge", "source", ids.get(link.source()), "target", ids.get(link.target()));
            forEachCell(edges, k, WEIGHT, data);
            xml.end();
        }
        return xml.finish();
    }

    String gexf() {
        XmlWriter xml = new XmlWriter().line().start("gexf", "xmlns", "http://www.gexf.net/1.2draft", "version", "1.2");
        BiConsumer<String, Object> attribute = (key, value) -> xml.empty("attvalue", "for", key, "value", value);
        xml.line().start("graph", "mode", "static", "defaultedgetype", edgeType);
        declareAttributes(xml, "node", from(AFTER_NAME, nodes));
        declareAttributes(xml, "edge", from(WEIGHT + 1, edges));
        xml.line().start("nodes");
        for (int j = 0; j < names.size(); j++) {
            xml.line().start("node", "id", label(j), "label", label(j)).start("attvalues");
            forEachCell(nodes, j, AFTER_NAME, attribute);
            xml.end().end();
        }
        xml.endBlock().line().start("edges");
        for (int k = 0; k < links.size(); k++) {
            Object source = label(links.get(k).source());
            Object target = label(links.get(k).target());
            xml.line().start("edge", "id", k, "source", source, "target", target, "weight", edges.cell(k, WEIGHT));
            xml.start("attvalues");
            forEachCell(edges, k, WEIGHT + 1, attribute);
            xml.end().end();
        }
        return xml.finish();
    }

    private Object label(int node) {
        return spelled(names.get(node));
    }

    private Object spelled(Object cell) {
        return spellings.containsKey(cell) ? spellings.get(cell) : cell;
    }

    private static List<Column> from(int first, ResultTable table) {
        return table.columns().subList(first, table.columns().size());
    }

    private static void declareKeys(XmlWriter xml, String owner, List<Column> columns) {
        for (Column column : columns) {
            String name = column.name();
            xml.line().empty("key", "id", name, "for", owner, "attr.name", name, "attr.type", typeName(column, "int"));
        }
    }

    private static void declareAttributes(XmlWriter xml, String owner, List<Column> columns) {
        xml.line().start("attributes", "class", owner);
        for (Column column : columns) {
            String name = column.name();
            xml.line().empty("attribute", "id", name, "title", name, "type", typeName(column, "integer"));
        }
        xml.endBlock();
    }

    private static String typeName(Column column, String integer) {
        return switch (column.type()) {
            case TEXT -> "string";
            case INTEGER -> integer;
            case NUMBER -> "double";
            case FLAG -> "boolean";
        };
    }

    /** Passes on a row's cells from column {@code first} on, each with its column's name, but for the missing ones. */
    private void forEachCell(ResultTable table, int row, int first, BiConsumer<String, Object> writer) {
        for (int column = first; column < table.columns().size(); column++) {
            Object cell = table.cell(row, column);
            if (cell != null) {
                writer.accept(table.columns().get(column).name(), spelled(cell));
            }
        }
    }
}
