package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResamplingCommandsTest extends Commands {
    private Path data;
    private Path fit;

    @BeforeEach
    void estimate() throws IOException {
        data = file(CLEAN);
        fit = run("precision", data, "--penalty", "lasso", "--lambda", 0.1).folder();
    }

    @Test
    void networkTakesCommunities() throws IOException {
        Run run = run("network", fit, "--communities", file("Name;Community\na;one\ngröße;one\nc;two\n"));
        assertTrue(run.lines("network-nodes.csv").get(3).endsWith(",two"), run.text("network-nodes.csv"));
        run("network", fit, "--communities", file("name,scale\na,one\n")).refused("community");
    }

    @Test
    void stabilityWritesItsTablesAndRemovesThoseOfAnEarlierRun() throws IOException {
        Run run = run("stability", fit, data, "--draws", 20, "--case-dropping", "--path-measures", "--compared", 2);
        assertEquals(
                "source,target,weight,mean,sd,lower,upper,share_zero",
                run.lines("edge-intervals.csv").get(0));
        assertEquals(1 + 7, run.lines("difference-tests.csv").size());
        assertEquals(1 + 7 * 10, run.lines("case-dropping.csv").size());
        assertTrue(run.summary().getAsJsonObject("cs").has("expected_influence"));
        assertTrue(run.out().startsWith("The order of the variables by"), run.out());
        String first = run.text("edge-intervals.csv");
        Run again = into(run.folder(), "stability", fit, data, "--draws", 20, "--seed", 2);
        assertNotEquals(first, again.text("edge-intervals.csv"));
        assertFalse(Files.exists(run.folder().resolve("case-dropping.csv")));
    }

    @Test
    void compareWritesItsTests() throws IOException {
        Run run = run("compare", fit, data, "--by", "class", "--draws", 99, "--adjust", "holm", "--no-standardise");
        assertEquals(
                "source,target,weight_1,weight_2,difference,p_value,p_adjusted",
                run.lines("differences.csv").get(0));
        assertEquals("[\"x\",\"y\"]", run.summary().get("groups").toString());
        assertEquals("holm", run.summary().get("adjustment").getAsString());
        assertFalse(run.summary().get("standardised").getAsBoolean());
        Run named = run("compare", fit, data, "--by", "class", "--groups", "y,x", "--draws", 20);
        assertEquals("[\"y\",\"x\"]", named.summary().get("groups").toString());
        run("compare", fit, data, "--by", "class", "--groups", "y").refused("1 group", "Name two");
        run("compare", fit, data, "--by", "class", "--groups", "y,z").refused("no group \"z\"");
        run("compare", fit, data, "--by", "sex").refused("\"sex\"");
        run("compare", fit, data, "--by", "class", "--paired-by", "a").refused("\"a\"", "Exclude");
    }

    @Test
    void bothTakeTheFitsCovariatesFromTheFile() throws IOException {
        Path adjusted = run("precision", data, "--lambda", 0.1, "--adjust-for", "class,a")
                .folder();
        for (Run run : List.of(
                run("stability", adjusted, data, "--draws", 20),
                run("compare", adjusted, data, "--by", "class", "--draws", 20))) {
            assertEquals("[\"class\",\"a\"]", run.summary().get("covariates").toString());
            assertFalse(run.err().contains("not those"), run.err());
        }
        run("stability", adjusted, file(CLEAN.replaceFirst("class", "kind"))).refused("\"class\"", "covariate");
    }

    @Test
    void aTransposedFitIsRepeatedWithoutTheSampleThatItExcluded() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("gene,Length");
        IntStream.range(0, 24).forEach(sample -> text.append(",s").append(sample));
        for (int gene = 0; gene < 4; gene++) {
            text.append("\ng").append(gene).append(',').append(1000 + 700 * gene);
            random.doubles(24).forEach(cell -> text.append(',').append(cell));
        }
        Path genes = file(text.toString());
        Path ofGenes = run("precision", genes, "--lambda", 0.1, "--transpose", "--exclude", "Length")
                .folder();
        Run run = run("stability", ofGenes, genes, "--draws", 20, "--transpose", "--exclude", "Length");
        assertEquals(24, run.summary().get("n").getAsInt());
        assertFalse(run.err().contains("not those"), run.err());
        assertTrue(run("stability", ofGenes, genes, "--draws", 20, "--transpose")
                .err()
                .contains("not those"));
    }

    @Test
    void aMissingValueCodeIsNoGroup() throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("sex,a,b");
        IntStream.range(0, 33)
                .forEach(row -> text.append(
                        "\n%d,%s,%s".formatted(row < 3 ? 99 : 1 + row % 2, random.nextDouble(), random.nextDouble())));
        Path coded = file(text.toString());
        Path plain =
                run("precision", coded, "--lambda", 0.1, "--exclude", "sex").folder();
        Run run = run("compare", plain, coded, "--by", "sex", "--na-values=99", "--draws", 20);
        assertEquals("[15,15]", run.summary().get("n").toString());
        assertTrue(run.err().contains("3 of 33 rows left out for a missing group"), run.err());
    }

    @Test
    void neitherAnalysisReplacesTheOther() throws IOException {
        Run stability = run("stability", fit, data, "--draws", 20);
        Run comparison = run("compare", fit, data, "--by", "class", "--draws", 20);
        for (Run refused : List.of(
                into(stability.folder(), "compare", fit, data, "--by", "class"),
                into(comparison.folder(), "stability", fit, data))) {
            assertTrue(refused.status() == 2 && refused.err().contains("another analysis"), refused.err());
        }
        assertTrue(stability.summary().has("compared") && comparison.summary().has("by"));
    }

    @Test
    void leavesTheFitsOwnSummaryAlone() throws IOException {
        String summary = Files.readString(fit.resolve("summary.json"));
        Run run = into(fit, "stability", fit, data);
        assertTrue(run.status() == 2 && run.err().contains("another folder"), run.err());
        assertEquals(summary, Files.readString(fit.resolve("summary.json")));
    }
}
