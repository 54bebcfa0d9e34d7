package org.sparsistent.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sparsistent.network.NetworkTest.column;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.chain;
import static org.sparsistent.scoring.Gaussians.lasso;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.problem.Target;
import org.sparsistent.table.RowSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class GraphDocumentsTest {
    private static Network network(Target target, List<String> names) {
        RowSource rows = RowSource.of(names, chain(200, names.size(), -0.7, 1));
        return Network.of(lasso(target, 0.2).fit(rows, RUN), NetworkOptions.withDefaults(), RUN);
    }

    private static List<String> select(String xml, String path) throws Exception {
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
        NodeList found =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> found.item(i).getTextContent())
                .toList();
    }

    private static List<String> texts(List<Object> cells) {
        return cells.stream().map(Object::toString).toList();
    }

    @ParameterizedTest
    @CsvSource({"PRECISION, undirected", "CHOLESKY, directed"})
    void aParserReadsBackTheNamesAndTheExactWeights(Target target, String direction) throws Exception {
        List<String> names = List.of("a<b & \"c\"", " two\r\nlines\t", "日本 😀", "]]><!-- &amp; %s", "'");
        Network network = network(target, names);
        String graphMl = network.graphMl();
        String gexf = network.gexf();
        for (String xml : List.of(graphMl, gexf)) {
            assertEquals(names, select(xml, "//node/@id"));
            assertEquals(column(network.edges(), "source"), select(xml, "//edge/@source"));
            assertEquals(column(network.edges(), "target"), select(xml, "//edge/@target"));
            assertEquals(List.of(direction), select(xml, "//@edgedefault | //@defaultedgetype"));
        }
        assertEquals(names, select(graphMl, "//data[@key='name']"));
        assertEquals(names, select(gexf, "//node/@label"));
        List<String> weights = texts(column(network.edges(), "weight"));
        assertEquals(weights, select(graphMl, "//edge/data[@key='weight']"));
        assertEquals(weights, select(gexf, "//edge/@weight"));
        List<String> strengths = texts(column(network.nodes(), "strength"));
        assertEquals(strengths, select(graphMl, "//node/data[@key='strength']"));
        assertEquals(strengths, select(gexf, "//attvalue[@for='strength']/@value"));
        assertEquals(List.of(), select(graphMl, "//data[not(@key = //key/@id)]"));
        assertEquals(List.of(), select(gexf, "//attvalue[not(@for = //attribute/@id)]"));
        assertEquals(List.of(), network.warnings());
    }

    @Test
    void charactersThatXmlForbidsAreSpelledOutAndNamesStayDistinct() throws Exception {
        List<String> names = List.of("a" + (char) 1, "a\\u0001", "" + (char) 0xD800 + (char) 0xFFFF);
        Network network = network(Target.PRECISION, names);
        List<String> spelled = List.of("a\\u0001_", "a\\u0001", "\\uD800\\uFFFF");
        assertEquals(spelled, select(network.graphMl(), "//node/@id"));
        assertEquals(spelled, select(network.gexf(), "//node/@id"));
        assertEquals(names, column(network.nodes(), "name"));
        assertMentions(network.warnings(), "XML", "a\\u0001_");
    }
}
