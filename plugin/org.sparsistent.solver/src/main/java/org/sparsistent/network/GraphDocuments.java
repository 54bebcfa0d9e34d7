package org.sparsistent.network;

import java.util.List;
import java.util.stream.IntStream;
import org.sparsistent.network.internal.Link;
import org.sparsistent.table.Column;
import org.sparsistent.table.ResultTable;

/** The node and edge tables as GraphML and GEXF. The columns are attributes, and the names give the ids. */
final class GraphDocuments {
    private static final String DECLARATION = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

    /** The node table begins with the name, and the edge table with source, target and weight. */
    private static final int AFTER_NAME = 1;

    private static final int WEIGHT = 2;

    private final List<String> names;
    private final List<String> spellings;
    private final List<String> labels;
    private final ResultTable nodes;
    private final List<Link> links;
    private final ResultTable edges;
    private final String edgeType;

    GraphDocuments(List<String> names, ResultTable nodes, List<Link> links, ResultTable edges, boolean directed) {
        this.names = names;
        this.nodes = nodes;
        this.links = links;
        this.edges = edges;
        spellings = XmlNames.spell(names);
        labels = spellings.stream().map(XmlNames::escape).toList();
        edgeType = directed ? "directed" : "undirected";
    }

    /** The spellings of the names that XML cannot hold as they are. */
    List<String> respelledNames() {
        return IntStream.range(0, names.size())
                .filter(j -> !names.get(j).equals(spellings.get(j)))
                .mapToObj(spellings::get)
                .toList();
    }

    String graphMl() {
        List<String> ids = XmlNames.tokens(names);
        StringBuilder xml = new StringBuilder(DECLARATION);
        xml.append("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        declareKeys(xml, "node", nodes, 0);
        // Gephi shows a node's label, and else its id.
        xml.append("  <key id=\"label\" for=\"node\" attr.name=\"label\" attr.type=\"string\"/>\n");
        declareKeys(xml, "edge", edges, WEIGHT);
        xml.append("  <graph edgedefault=\"" + edgeType + "\">\n");
        for (int j = 0; j < ids.size(); j++) {
            xml.append("    <node id=\"" + ids.get(j) + "\"><data key=\"name\">" + labels.get(j) + "</data>");
            appendCells(xml, nodes, j, AFTER_NAME, "<data key=\"", "\">", "</data>");
            xml.append("<data key=\"label\">" + labels.get(j) + "</data></node>\n");
        }
        for (int k = 0; k < links.size(); k++) {
            xml.append("    <edge " + ends(links.get(k), ids) + ">");
            appendCells(xml, edges, k, WEIGHT, "<data key=\"", "\">", "</data>");
            xml.append("</edge>\n");
        }
        return xml.append("  </graph>\n</graphml>\n").toString();
    }

    String gexf() {
        StringBuilder xml = new StringBuilder(DECLARATION);
        xml.append("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
        xml.append("  <graph mode=\"static\" defaultedgetype=\"" + edgeType + "\">\n");
        declareAttributes(xml, "node", nodes, AFTER_NAME);
        declareAttributes(xml, "edge", edges, WEIGHT + 1);
        xml.append("    <nodes>\n");
        for (int j = 0; j < labels.size(); j++) {
            xml.append("      <node id=\"" + labels.get(j) + "\" label=\"" + labels.get(j) + "\"><attvalues>");
            appendCells(xml, nodes, j, AFTER_NAME, "<attvalue for=\"", "\" value=\"", "\"/>");
            xml.append("</attvalues></node>\n");
        }
        xml.append("    </nodes>\n    <edges>\n");
        for (int k = 0; k < links.size(); k++) {
            xml.append("      <edge id=\"" + k + "\" " + ends(links.get(k), labels) + " weight=\""
                    + edges.cell(k, WEIGHT) + "\"><attvalues>");
            appendCells(xml, edges, k, WEIGHT + 1, "<attvalue for=\"", "\" value=\"", "\"/>");
            xml.append("</attvalues></edge>\n");
        }
        return xml.append("    </edges>\n  </graph>\n</gexf>\n").toString();
    }

    private static String ends(Link link, List<String> ids) {
        return "source=\"" + ids.get(link.source()) + "\" target=\"" + ids.get(link.target()) + "\"";
    }

    private static void declareKeys(StringBuilder xml, String owner, ResultTable table, int first) {
        for (Column column : table.columns().subList(first, table.columns().size())) {
            xml.append("  <key id=\"%1$s\" for=\"%2$s\" attr.name=\"%1$s\" attr.type=\"%3$s\"/>\n"
                    .formatted(column.name(), owner, typeName(column, "int")));
        }
    }

    private static void declareAttributes(StringBuilder xml, String owner, ResultTable table, int first) {
        xml.append("    <attributes class=\"" + owner + "\">\n");
        for (Column column : table.columns().subList(first, table.columns().size())) {
            xml.append("      <attribute id=\"%1$s\" title=\"%1$s\" type=\"%2$s\"/>\n"
                    .formatted(column.name(), typeName(column, "integer")));
        }
        xml.append("    </attributes>\n");
    }

    private static String typeName(Column column, String integer) {
        return switch (column.type()) {
            case TEXT -> "string";
            case INTEGER -> integer;
            case NUMBER -> "double";
            case FLAG -> "boolean";
        };
    }

    /** Appends a row's numbers and flags from column {@code first} on, each as open, name, middle, value, close. */
    private static void appendCells(
            StringBuilder xml, ResultTable table, int row, int first, String open, String middle, String close) {
        for (int column = first; column < table.columns().size(); column++) {
            Object cell = table.cell(row, column);
            if (cell != null) {
                xml.append(open + table.columns().get(column).name() + middle + cell + close);
            }
        }
    }
}
