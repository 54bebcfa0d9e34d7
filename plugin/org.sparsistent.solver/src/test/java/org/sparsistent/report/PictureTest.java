package org.sparsistent.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sparsistent.report.Picture.Kind.HEAT_MAP;
import static org.sparsistent.report.Picture.Kind.NETWORK;
import static org.sparsistent.report.Views.DEFAULTS;
import static org.sparsistent.report.Views.SCALES;
import static org.sparsistent.report.Views.elements;
import static org.sparsistent.report.Views.number;
import static org.sparsistent.report.Views.svg;
import static org.sparsistent.report.Views.words;
import static org.sparsistent.scoring.Gaussians.RUN;
import static org.sparsistent.scoring.Gaussians.chain;
import static org.sparsistent.scoring.Gaussians.lasso;
import static org.sparsistent.scoring.Gaussians.names;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.sparsistent.estimate.Edge;
import org.sparsistent.estimate.Estimate;
import org.sparsistent.estimate.Estimator;
import org.sparsistent.problem.Target;
import org.sparsistent.report.internal.canvas.Lettering;
import org.sparsistent.table.RowSource;
import org.w3c.dom.Element;

class PictureTest {
    @Test
    void aLineHasTheWidthOfItsWeightAndTheColourOfItsSign() throws Exception {
        List<Edge> edges = SCALES.edges().stream()
                .filter(edge -> edge.confirmed().orElseThrow())
                .sorted(Comparator.comparingDouble(edge -> Math.abs(edge.weight())))
                .toList();
        List<Element> lines = elements(svg(SCALES, DEFAULTS, NETWORK), "line");
        assertEquals(edges.size() + 5, lines.size());
        Element lastInKey = lines.get(lines.size() - 1);
        List<String> words = words(svg(SCALES, DEFAULTS, NETWORK));
        double perWeight = (number(lastInKey, "stroke-width") - 0.3) / Double.parseDouble(words.get(words.size() - 2));
        for (int k = 0; k < edges.size(); k++) {
            double weight = edges.get(k).weight();
            assertEquals(0.3 + perWeight * Math.abs(weight), number(lines.get(k), "stroke-width"), 0.03);
            int colour = Integer.decode(lines.get(k).getAttribute("stroke"));
            assertEquals(weight < 0, colour >> 16 > (colour & 0xff), "more red than blue");
        }
    }

    @Test
    void longLabelsAllFindAPlaceOffEachOtherAndTheMarks() throws Exception {
        List<String> names =
                names(40).stream().map(name -> "measurement " + name).toList();
        String svg = svg(
                lasso(Target.PRECISION, 0.15).fit(RowSource.of(names, Views.scales(300, 40, 5, 0.4)), RUN),
                DEFAULTS,
                NETWORK);
        List<double[]> boxes = new ArrayList<>();
        for (Element mark : elements(svg, "circle")) {
            double r = number(mark, "r");
            boxes.add(new double[] {number(mark, "cx") - r, number(mark, "cy") - r, 2 * r, 2 * r});
        }
        for (Element text : elements(svg, "text")) {
            if (!text.hasAttribute("stroke") && names.contains(text.getTextContent())) {
                double size = number(text, "font-size");
                double width = new Lettering(text.getTextContent(), size, 0).width();
                double[] box = {number(text, "x"), number(text, "y") - 0.75 * size, width, size};
                assertTrue(box[0] >= 0 && box[0] + width <= DEFAULTS.width());
                for (double[] other : boxes) {
                    assertFalse(box[0] < other[0] + other[2]
                            && other[0] < box[0] + box[2]
                            && box[1] < other[1] + other[3]
                            && other[1] < box[1] + box[3]);
                }
                boxes.add(box);
            }
        }
        assertEquals(2 * 40, boxes.size());
    }

    @Test
    void namesStayTextInWellFormedXml() throws Exception {
        List<String> names = new ArrayList<>(Views.HOSTILE);
        names.addAll(List.of("bell\u0007\ud800", "a name that is much too long for a label 17"));
        Estimate estimate = lasso(Target.COVARIANCE, 0.2).fit(RowSource.of(names, chain(80, 7, 0.7, 1)), RUN);
        for (Picture.Kind kind : Picture.Kind.values()) {
            List<String> words = words(svg(estimate, DEFAULTS.withGroups(names, names), kind));
            assertTrue(
                    words.containsAll(Views.HOSTILE) && words.containsAll(List.of("bell", "a name that … a label 17")),
                    words::toString);
        }
    }

    @Test
    void theHeatMapIsOrderedByCommunityUnlessTheOrderMatters() throws Exception {
        List<String> names =
                words(svg(SCALES, DEFAULTS, HEAT_MAP)).stream().distinct().toList();
        for (int place = 0; place < 15; place++) {
            assertEquals(place / 5, Integer.parseInt(names.get(place).substring(1)) % 3);
        }
        Estimate cholesky = lasso(Target.CHOLESKY, 0.1).fit(RowSource.of(names(15), Views.scales(400, 15, 3, 0)), RUN);
        assertEquals(
                names(15),
                words(svg(cholesky, DEFAULTS, HEAT_MAP)).stream()
                        .distinct()
                        .limit(15)
                        .toList());
    }

    @Test
    void thePngIsTheSvgAtThreeDotsToAPixel() throws Exception {
        Picture picture = Report.of(SCALES, DEFAULTS.withSize(600, 500)).picture(NETWORK, RUN);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(picture.png()));
        assertEquals(List.of(1800, 1500), List.of(image.getWidth(), image.getHeight()));
        List<Element> marks = elements(picture.svg(), "circle");
        assertEquals(15, marks.size());
        for (Element mark : marks) {
            int dot = image.getRGB(
                    (int) (3 * number(mark, "cx")), (int) (3 * (number(mark, "cy") - 0.75 * number(mark, "r"))));
            assertEquals(Integer.decode(mark.getAttribute("fill")), dot & 0xffffff);
        }
    }

    @Test
    void aLargeEstimateIsDrawnWholeAndTheSameEachTime() throws Exception {
        Estimate estimate = Views.large();
        ViewOptions all = DEFAULTS.withConfirmedOnly(false);
        assertEquals(480, elements(svg(estimate, all, NETWORK), "circle").size());
        for (Picture.Kind kind : Picture.Kind.values()) {
            assertEquals(
                    svg(estimate, all, kind),
                    Report.of(estimate, all).picture(kind, RUN.withThreads(3)).svg());
        }
    }

    @Test
    void estimatesWithoutEdgesHavePicturesThatSaySo() throws Exception {
        for (int size : new int[] {1, 6, 100}) {
            Estimate estimate = lasso(Target.PRECISION, 5).fit(RowSource.of(names(size), chain(20, size, 0, 4)), RUN);
            for (Picture.Kind kind : Picture.Kind.values()) {
                Picture picture =
                        Report.of(estimate, DEFAULTS.withSize(400, 400)).picture(kind, RUN);
                assertTrue(String.join(" ", words(picture.svg())).contains("no edges"));
                assertEquals(size < 100, words(picture.svg()).contains("x0"));
                assertEquals(
                        1200,
                        ImageIO.read(new ByteArrayInputStream(picture.png())).getWidth());
            }
        }
    }

    @Test
    void variablesThatShareAFactorAreNotCalledIndependent() throws Exception {
        Estimator plain = lasso(Target.PRECISION, 5);
        Estimate estimate =
                plain.with(plain.problemOptions().withFactors(1)).fit(RowSource.of(names(6), chain(40, 6, 0, 4)), RUN);
        String words = String.join(
                " ",
                words(Report.of(estimate, DEFAULTS)
                        .picture(Picture.Kind.NETWORK, RUN)
                        .svg()));
        assertTrue(words.contains("related only through 1 common factor") && !words.contains("independent"), words);
    }
}
