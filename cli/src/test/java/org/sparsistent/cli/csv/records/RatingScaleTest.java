package org.sparsistent.cli.csv.records;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.cli.Commands;
import org.sparsistent.cli.Reading;

/** A table of labels must be read as the table of their numbers is. */
class RatingScaleTest extends Commands {
    private static final List<String> WORDS =
            List.of("None", "Rarely", "Now and then", "Often, if not daily", "Always");
    private static final String LEVELS = "--levels=none, Rarely,Now and then,\"Often, if not daily\",ALWAYS";

    /** Answers from 1 to 5, of 24 people to 8 items. The first gave the lowest throughout. */
    private static final int[][] ANSWERS = IntStream.range(0, 24)
            .mapToObj(i -> new Random(i * 7919L).ints(8, 1, i == 0 ? 2 : 6).toArray())
            .toArray(int[][]::new);

    private static String line(Stream<String> cells, String delimiter) {
        return cells.map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                .collect(Collectors.joining(delimiter, "", "\n"));
    }

    private static String table(IntFunction<String> label, String delimiter) {
        return line(IntStream.rangeClosed(1, 8).mapToObj(j -> "Item (" + j + ")"), delimiter)
                + Stream.of(ANSWERS)
                        .map(row -> line(IntStream.of(row).mapToObj(label), delimiter))
                        .collect(Collectors.joining());
    }

    private static String turned(IntFunction<String> label) {
        return line(IntStream.rangeClosed(0, 24).mapToObj(i -> "p" + i), ";")
                + IntStream.range(0, 8)
                        .mapToObj(j -> "Item (" + (j + 1) + ");"
                                + line(Stream.of(ANSWERS).map(row -> label.apply(row[j])), ";"))
                        .collect(Collectors.joining());
    }

    private void assertReadsNumbers(IntFunction<String> label, String... flags) throws IOException {
        String numbers = Reading.table(file(table(Integer::toString, ","))).cells();
        for (String delimiter : List.of(",", ";", "\t")) {
            String text = table(label, delimiter);
            assertEquals(numbers, Reading.table(file(text), flags).cells(), text);
            String questions = line(IntStream.range(0, 8).mapToObj(j -> "How often do you do " + j + "?"), delimiter);
            String survey = text.replaceFirst("\n", "\n" + questions);
            assertEquals(numbers, Reading.table(file(survey), flags).cells(), survey);
        }
        String[] transposing =
                Stream.concat(Stream.of(flags), Stream.of("--transpose")).toArray(String[]::new);
        assertEquals(numbers, Reading.table(file(turned(label)), transposing).cells());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# - @", "#-@", "# – @", "#=@", "# = @", "#. @", "#: @", "#) @", "(#) @", "[#] @", "# (@)", "# @",
                "@ (#)", "@(#)", "@ [#]", "@ - #", "@=#", "@ #"
            })
    void labelsThatCarryTheirNumbers(String form) throws IOException {
        assertReadsNumbers(k -> form.replace("#", "" + k).replace("@", WORDS.get(k - 1)));
    }

    @Test
    void onlyTheEndsMayBeLabelled() throws IOException {
        assertReadsNumbers(k -> k == 1 ? "1 - Never" : k == 5 ? "5 - Always" : "" + k);
        assertReadsNumbers(k -> k == 1 ? "Never" : k == 5 ? "Always" : "" + k, "--levels=Never,,,,Always");
    }

    @Test
    void signsCodesAndDigitsInTheWords() throws IOException {
        Reading reading = Reading.table(
                file("a,b\n-1 = Bad,1 = 0-2 days\n+1 = Good,2 = 3-7 days\n99 = No idea,1 = 0-2 days\n-1 = Bad,\n"),
                "--na-values=99");
        assertEquals("[a, b][-1.0, 1.0][1.0, 2.0][NaN, 1.0][-1.0, NaN]", reading.cells());
        reading.assertWarns("numbers in their labels: \"a\", \"b\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Site 1|Site 2|Site 3",
                "1 mg|2 mg|3 mg",
                "6 months|1 year|2 years",
                "18-24|25-34|35-44",
                "IL-6|TNF-1|CD-4",
                "1 - 2 times|3 - 4 days|5 - 6 weeks",
                "1-Jan|2-Jan|3-Jan",
                "Wave (1)|Wave (1)|Wave (1)",
                "1: a|1: b|2: c"
            })
    void otherTextWithNumbersStaysText(String labels) throws IOException {
        Reading reading = Reading.table(
                file("x,y\n" + (labels + "|").replace("|", ",0.5\n").repeat(3)));
        assertTrue(reading.cells().startsWith("[y]"), reading.cells());
    }

    @Test
    void declaredLevelsAreReadWhateverTheirCapitals() throws IOException {
        assertReadsNumbers(k -> WORDS.get(k - 1), LEVELS);
        Reading mixed = Reading.table(
                file("dose,pain,kids,smokes\n2.5,None,0,no\nNone,Mild,1-2,yes\n0.5,NA,3+,Yes\n"),
                "--levels=None,Mild",
                "--levels=0,1-2,3+",
                "--levels=No,Yes");
        assertEquals(
                new Reading(
                        "[dose, pain, kids, smokes][2.5, 1.0, 1.0, 1.0][NaN, 2.0, 2.0, 2.0][0.5, NaN, 3.0, 2.0]",
                        List.of()),
                mixed);
    }

    @Test
    void aScaleMayStartLate() throws IOException {
        Path late = file("a,b,c,d\n" + "1,,,\n".repeat(1500) + "2,Mild,1 - No,0.5\n2,None,2 - Yes,\n2,None,1 - No,\n");
        assertTrue(Reading.table(late, "--levels=None,Mild")
                .cells()
                .endsWith("[2.0, 2.0, 1.0, 0.5][2.0, 1.0, 2.0, NaN][2.0, 1.0, 1.0, NaN]"));
    }

    @Test
    void plainWordsAreToldOfTheFlagInEveryCommand() throws IOException {
        Path words = file(table(k -> WORDS.get(k - 1), ";"));
        run("precision", words).refused("--levels");
        assertFalse(run("precision", file(CLEAN), "--lambda", 0.1).err().contains("--levels"));
        assertTrue(run("precision", file(CLEAN), "--lambda", 0.1, LEVELS).err().contains("--levels has no effect"));
        Path fit = run("precision", words, "--lambda", 0.3, LEVELS).folder();
        run("apply", fit, words).refused("--levels");
        List<String> scores =
                run("apply", fit, file(table(Integer::toString, ","))).lines("scores.csv");
        assertEquals(scores, run("apply", fit, words, LEVELS).lines("scores.csv"));
        String oneRow =
                table(k -> k + " " + WORDS.get(k - 1), ";").lines().limit(2).collect(Collectors.joining("\n"));
        assertEquals(scores.subList(0, 2), run("apply", fit, file(oneRow)).lines("scores.csv"));
    }

    @Test
    void aLabelOutsideTheScaleIsRefusedByName() throws IOException {
        String rows = "a,b\n" + "Low,1\nHigh,2\nLow,4\n".repeat(400);
        run("precision", file(rows + "Unsure,3\n"), "--levels=Low,High")
                .refused("\"Unsure\" in row 1201", "--na-values");
        run("precision", file(rows + "0,3\n"), "--levels=Low,High").refused("\"0\" in row 1201");
        assertTrue(Reading.table(file(rows + "Unsure,3\n"), "--levels=Low,High", "--na-values=Unsure")
                .cells()
                .endsWith("[NaN, 3.0]"));
        String numbered = rows.replace("Low", "1 - Low").replace("High", "2 - High");
        run("precision", file(numbered + "2 - Low,3\n")).refused("\"2 - Low\"");
        run("precision", file(rows), "--levels=Low,High", "--levels=High,Higher")
                .refused("both as 2 and as 1");
        run("precision", file(rows), "--levels=Low").refused("two labels");
    }
}
