package org.sparsistent.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.network.NetworkTest.column;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.assertMentions;
import static org.sparsistent.scoring.Gaussians.chain;
import static org.sparsistent.scoring.Gaussians.lasso;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.jgrapht.nio.graphml.GraphMLImporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.problem.Target;
import org.sparsistent.table.RowSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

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

    /** The formats' own schemas, as JGraphT's importers carry them. */
    private static void validate(String xml, String schema) throws Exception {
        SchemaFactory.newDefaultInstance()
                .newSchema(GraphMLImporter.class.getResource(schema))
                .newValidator()
                .validate(new StreamSource(new StringReader(xml)));
    }

    private static void assertValid(Network network) throws Exception {
        validate(network.graphMl(), "/graphml.xsd");
        validate(network.gexf(), "/gexf.xsd");
    }

    @Test
    void graphMlIdsAreTokensAndANameThatIsOneStays() throws Exception {
        Network network = network(Target.PRECISION, List.of("a b", "a_b", "a/b", "a+b", "1.5-größe:日本", "😀"));
        assertValid(network);
        assertEquals(
                List.of("a_b_", "a_b", "a_b_2", "a_b_3", "1.5-größe:日本", "_"), select(network.graphMl(), "//node/@id"));
        assertThrows(SAXException.class, () -> validate(network.graphMl().replace("a_b_2", "a b"), "/graphml.xsd"));
    }

    @Test
    void anyNamesGiveValidDocuments() throws Exception {
        Random random = new Random(1);
        List<String> names = Stream.generate(
                        () -> random.ints(2, 0, 1 << (4 + random.nextInt(14))).toArray())
                .map(characters -> "x" + new String(characters, 0, 2))
                .distinct()
                .limit(150)
                .toList();
        assertValid(network(Target.PRECISION, names));
    }

    @Test
    void toolsThatNeedPositiveWeightsGetThem() throws Exception {
        Estimate estimate =
                lasso(Target.PRECISION, 0.2).fit(RowSource.of(List.of("a", "b"), chain(200, 2, -0.7, 1)), RUN);
        Network network = Network.of(estimate, NetworkOptions.withDefaults().withAbsoluteWeights(true), RUN);
        double weight = estimate.edges().get(0).weight();
        assertTrue(weight < 0);
        assertEquals(List.of(weight), column(network.edges(), "weight"));
        assertEquals(
                List.of("" + -weight, "-1", "" + -1 / weight),
                select(network.graphMl(), "//data[@key='weight' or @key='sign' or @key='distance']"));
        assertEquals(List.of("" + -weight), select(network.gexf(), "//edge/@weight"));
        assertEquals(List.of("" + -1 / weight), select(network.gexf(), "//attvalue[@for='distance']/@value"));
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
        assertValid(network);
        assertEquals(names, select(gexf, "//node/@id"));
        for (String xml : List.of(graphMl, gexf)) {
            List<String> ids = select(xml, "//node/@id");
            for (String end : List.of("source", "target")) {
                assertEquals(
                        column(network.edges(), end),
                        select(xml, "//edge/@" + end).stream()
                                .map(id -> names.get(ids.indexOf(id)))
                                .toList());
            }
            assertEquals(List.of(direction), select(xml, "//@edgedefault | //@defaultedgetype"));
        }
        assertEquals(names, select(graphMl, "//data[@key='name']"));
        assertEquals(names, select(graphMl, "//data[@key='label']"));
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
    void anyCommunitiesGiveValidDocumentsAndStayApart() throws Exception {
        List<String> names = List.of("a", "b", "c", "d", "e");
        List<String> labels = List.of("R&D <30", "\"x\"\t]]>\ny", "z" + (char) 2, "z\\u0002", "R&D <30");
        Network network = Network.of(
                lasso(Target.PRECISION, 0.2).fit(RowSource.of(names, chain(200, 5, -0.7, 1)), RUN),
                NetworkOptions.withDefaults().withCommunities(Communities.of(names, labels)),
                RUN);
        List<String> spelled = List.of(labels.get(0), labels.get(1), "z\\u0002_", labels.get(3), labels.get(4));
        assertValid(network);
        assertEquals(spelled, select(network.graphMl(), "//data[@key='community_name']"));
        assertEquals(spelled, select(network.gexf(), "//attvalue[@for='community_name']/@value"));
        assertMentions(network.warnings(), "XML", "z\\u0002_");
    }

    @Test
    void charactersThatXmlForbidsAreSpelledOutAndNamesStayDistinct() throws Exception {
        List<String> names = List.of("a" + (char) 1, "a\\u0001", "" + (char) 0xD800 + (char) 0xFFFF);
        Network network = network(Target.PRECISION, names);
        List<String> spelled = List.of("a\\u0001_", "a\\u0001", "\\uD800\\uFFFF");
        assertValid(network);
        assertEquals(spelled, select(network.graphMl(), "//data[@key='name']"));
        assertEquals(spelled, select(network.gexf(), "//node/@id"));
        assertEquals(names, column(network.nodes(), "name"));
        assertMentions(network.warnings(), "XML", "a\\u0001_");
    }
}
