package org.sparsistent.report;

import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.lasso;
import static org.sparsistent.scoring.Gaussians.names;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.problem.Target;
import org.sparsistent.table.RowSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Estimates with a known structure, and a reader of pictures. */
final class Views {
    static final ViewOptions DEFAULTS = ViewOptions.withDefaults();

    /** Three scales of five items, dealt out in turn, with edges that are confirmed and edges that are not. */
    static final Estimate SCALES =
            lasso(Target.PRECISION, 0.04).fit(RowSource.of(names(15), scales(400, 15, 3, 0)), RUN);

    /** Names that HTML, XML, ECharts or the page's template could take for their own. */
    static final List<String> HOSTILE =
            List.of("</script><b>", "<img src=x>", "{a|b} {c}", "日本 &amp;", "/* include x */");

    private Views() {}

    /** Item j measures the trait j modulo their number, every fourth the other way round, and a common one a little. */
    static double[][] scales(int rows, int items, int traits, double common) {
        Random random = new Random(1);
        double[][] table = new double[rows][items];
        for (double[] row : table) {
            double[] levels = random.doubles(traits + 1)
                    .map(ignored -> random.nextGaussian())
                    .toArray();
            for (int j = 0; j < items; j++) {
                row[j] = (j % 4 == 0 ? -1 : 1) * (levels[j % traits] + common * levels[traits]) + random.nextGaussian();
            }
        }
        return table;
    }

    /** Eight scales of 60 items, joined into one component. */
    static Estimate large() {
        return lasso(Target.PRECISION, 0.2).fit(RowSource.of(names(480), scales(120, 480, 8, 0.5)), RUN);
    }

    /** An estimate of release 1, which confirmed nothing. */
    static Estimate unconfirmed() throws IOException {
        try (InputStream in = Estimate.class.getResourceAsStream("precision-1.estimate")) {
            return Estimate.read(in);
        }
    }

    /** The first 5 of the 15 items, and the others. */
    static ViewOptions earlyAndLate() {
        return DEFAULTS.withGroups(
                names(15),
                IntStream.range(0, 15).mapToObj(j -> j < 5 ? "early" : "late").toList());
    }

    static String svg(Estimate estimate, ViewOptions options, Picture.Kind kind) {
        return Report.of(estimate, options).picture(kind, RUN).svg();
    }

    static List<Element> elements(String svg, String tag) throws Exception {
        NodeList nodes = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagNameNS("http://www.w3.org/2000/svg", tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(k -> (Element) nodes.item(k))
                .toList();
    }

    /** The text of a picture, without halos. */
    static List<String> words(String svg) throws Exception {
        return elements(svg, "text").stream()
                .filter(text -> !text.hasAttribute("stroke"))
                .map(Element::getTextContent)
                .toList();
    }

    static double number(Element element, String attribute) {
        return Double.parseDouble(element.getAttribute(attribute));
    }
}
