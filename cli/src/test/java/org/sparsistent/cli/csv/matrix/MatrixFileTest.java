package org.sparsistent.cli.csv.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sparsistent.cli.Commands;
import org.sparsistent.cli.Reading;

/** One matrix, as programs write it and as papers print it. A slash ends a line. */
public class MatrixFileTest extends Commands {
    private static final String WITH_DIAGONAL = "[a, b, c, d] / 1.0 / 0.52 1.0 / -0.31 0.45 1.0 / 0.12 0.2 0.61 1.0";

    private Path lines(String text) throws IOException {
        return file(text.replace(" / ", "\n") + "\n");
    }

    public static List<String> printings() {
        return List.of(
                ",a,b,c,d / a,1,.52,-.31,.12 / b,.52,1,.45,.2 / c,-.31,.45,1,.61 / d,.12,.2,.61,1",
                ",a,b,c,d / d,.12,.2,.61,1 / a,1,.52,-.31,.12 / b,.52,1,.45,.2 / c,-.31,.45,1,.61",
                ",a,b,c,d / a,1 / b,.52,1 / c,-.31,.45,1 / d,.12,.20,.61,1",
                "a,b,c,d / a,1 / b,.52,1 / c,-.31,.45,1 / d,.12,.20,.61,1",
                "a,b,c,d / 1 / .52,1 / -.31,.45,1 / .12,.20,.61,1",
                "a,b,c,d / .52 / -.31,.45 / .12,.20,.61",
                "a,1 / b,.52,1 / c,-.31,.45,1 / d,.12,.20,.61,1",
                ",a,b,c,d / a,,,, / b,.52,,, / c,-.31,.45,, / d,.12,.20,.61,",
                ",a,b,c,d / a / b,.52 / c,-.31,.45 / d,.12,.20,.61",
                ",a,b,c / b,.52 / c,-.31,.45 / d,.12,.20,.61",
                "   a    b   c / b  .52 / c -.31 .45 / d  .12 .20 .61",
                "Variable,a,b,c / a,- / b,.52,- / c,-.31,.45,- / d,.12,.20,.61,-",
                ",a,b,c,d / a,1,.52,-.31,.12 / b,,1,.45,.2 / c,,,1,.61 / d,,,,1",
                ",a,b,c,d / a,1,.52,-.31,.12 / b,1,.45,.2 / c,1,.61 / d,1",
                ",b,c,d / a,.52,-.31,.12 / b,,.45,.2 / c,,,.61",
                "     a    b     c    d / a    1  .52  -.31  .12 / b         1   .45  .20 / c              "
                        + " 1  .61 / d                    1",
                ",a,b,c,d / a,1 / b,.52**,1 / c,–.31 *,.45***,1 / d,.12 ns,.20†,.61a,1",
                ";a;b;c;d / a;1 / b;,52**;1 / c;-,31**;,45**;1 / d;,12;0,20;,61**;1",
                ",a,b,c,d / a,(.81) / b,.52 (.03),(.77) / c,-.31,.45,[.90] / d,.12,.20,\".61** [.50, .70]\",(.68)",
                "Variable,1,2,3,4 / 1. a,— / 2. b,.52,— / 3. c,−.31,.45,— / 4. d,.12,.20,.61,—",
                ",(1),(2),(3) / (1) a / (2) b,.52 / (3) c,-.31,.45 / (4) d,.12,.20,.61",
                ",a,b,c,d / 1. a,1 / 2. b,.52,1 / 3. c,-.31,.45,1 / 4. d,.12,.20,.61,1",
                ",,1,2,3,4 / 1,a,1 / 2,b,.52,1 / 3,c,-.31,.45,1 / 4,d,.12,.20,.61,1",
                ",1,2,3,4 / a,1 / b,.52,1 / c,-.31,.45,1 / d,.12,.20,.61,1",
                ",1,2,3 / a,,, / b,.52,, / c,-.31,.45, / d,.12,.20,.61",
                ",2,3,4 / 1. a,.52,-.31,.12 / 2. b,,.45,.2 / 3. c,,,.61 / 4. d,,,",
                "Table 2 / Means, and correlations / Variable,M,SD,1,2,3 / 1. a,3.1,0.9,,, / 2. b,2.5,1.1,.52**,, / "
                        + "3. c,4.0,1.2,-.31*,.45**, / 4. d,3.3,0.8,.12,.20,.61** / Note. N = 200, *p < "
                        + ".05, **p < .01.",
                ",a,b,c,d / Predictors / a,1 / b,.52,1 / Outcomes / c,-.31,.45,1 / d,.12,.20,.61,1 / "
                        + "M,3,2,4,3 / SD,1,1,1,2",
                "Variable 1 2 3 4 / 1. a 1 / 2. b .52 ** 1 / 3. c -.31 .45** 1 / 4. d .12 .20 .61 1",
                "Table 1 Correlations among the four study variables / M SD 1 2 3 / 1. a 3.1 0.9 – / 2. b "
                        + "2.5 1.1 .52 – / 3. c 4.0 1.2 -.31 .45 – / 4. d 3.3 0.8 .12 .20 .61",
                ",,a,b,c,d / a,Pearson Correlation,1,.52**,-.31,.12 / ,Sig. (2-tailed),,.001,.2,.3 / "
                        + ",N,200,200,200,200 / "
                        + "b,Pearson Correlation,.52**,1,.45,.2 / ,N,200,200,200,200 / c,Pearson "
                        + "Correlation,-.31,.45,1,.61 / "
                        + "d,Pearson Correlation,.12,.2,.61,1 / **. Correlation is significant.",
                "   |     a     b     c     d / ---+------------------------ /  a |  1.00 /  b |  0.52* "
                        + "1.00 /  c | -0.31  0.45  1.00 /  d |  0.12  0.20  0.61* 1.00",
                ",a,b,c,d / Anxiety,1 / Boredom,.52,1 / Calm,-.31,.45,1 / Dread,.12,.20,.61,1");
    }

    @ParameterizedTest
    @MethodSource
    void printings(String text) throws IOException {
        assertEquals(WITH_DIAGONAL, Reading.matrix(lines(text)).cells().replaceAll("NaN(?= /|$)", "1.0"));
    }

    @Test
    void numbersAndPhrasesMayBeNames() throws IOException {
        for (String text : List.of(
                "gene,101,205 / 101,1,.5 / 205,.5,1", "101,205 / 1,.5 / .5,1", "101 205 / 101 1 .5 / 205 .5 1")) {
            assertEquals(new Reading("[101, 205] / 1.0 / 0.5 1.0", List.of()), Reading.matrix(lines(text)));
        }
        assertEquals(
                "[0, 1] / 4.0 / 1.0 2.0",
                Reading.matrix(lines(",0,1 / 0,4,1 / 1,1,2")).cells());
        assertEquals(
                "[1, 2] / 1.0 / 0.5 1.0",
                Reading.matrix(lines(",1,2 / 1,1,.5 / 2,.5,1")).cells());
        assertEquals(
                "[M, N] / 1.0 / 0.5 1.0",
                Reading.matrix(lines(",M,N / M,1 / N,.5,1")).cells());
        assertEquals(
                "[Self esteem, Job fit] / 1.0 / 0.5 1.0",
                Reading.matrix(lines("1 2 / 1. Self esteem 1 / 2. Job fit .50* 1"))
                        .cells());
        assertEquals(
                "[column1, column2] / 1.0 / 0.5 1.0",
                Reading.matrix(lines("1 / .5 1")).cells());
    }

    @Test
    void wholeNumbersUnderNamesAreEntries() throws IOException {
        assertEquals(
                new Reading("[a, b, c] / 4.0 / 2.0 4.0 / 2.0 2.0 4.0", List.of()),
                Reading.matrix(lines("a,b,c / 4,2,2 / 2,4,2 / 2,2,4")));
        assertEquals(
                new Reading("[a, b, c] / 4.0 / 2.0 5.0 / 1.0 3.0 6.0", List.of()),
                Reading.matrix(lines("a,b,c / 4,2,1 / 2,5,3 / 1,3,6")));
    }

    @Test
    void whatIsLeftOutOrAssumedIsSaid() throws IOException {
        Reading.matrix(lines("4,2,1 / 2,5,3 / 1,3,6")).assertWarns("--header-line 0");
        Reading.matrix(lines(",M,a,b / a,3,(.8) / b,2,.5,(.7) / SD,,1,2")).assertWarns("\"M\"", "\"SD\"", "brackets");
        Reading.matrix(lines(",a,b / Anxiety,1 / Boredom,.5,1")).assertWarns("\"Anxiety\" as \"a\"");
    }

    @Test
    void excludedVariablesLeaveWithTheirRows() throws IOException {
        Run run = run(
                "precision",
                lines(",1,2,3 / 1. a,1 / 2. b,oops,1 / 3. c,.5,.4,1"),
                "--matrix",
                50,
                "--exclude",
                "b",
                "--lambda",
                0.1);
        assertEquals(",a,c", run.lines("matrix.csv").get(0));
        assertEquals("", run.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ",a,b,c / a,1 / b,oops,1 / c,.5,.4,1|\"oops\" in line 3",
                ",a,b / a,1 / b,(.5),1|in brackets",
                ",a,b / a,1 / b,.5,1,.3|beyond the columns",
                ",a,b / a,1 / a,.5,1|two rows named \"a\"",
                ",a,a / x,1 / y,.5,1|several columns",
                "a,b / 1.5,2 / 3,4 / 5,6|omit --matrix",
                ",a,b,c / a,1,.5,.4 / b,.5,1,.3|no row named \"c\""
            })
    void brokenMatricesAreRefused(String text, String mention) throws IOException {
        run("precision", lines(text), "--matrix", 50, "--lambda", 0.1).refused(mention);
    }
}
