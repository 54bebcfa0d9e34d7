package org.sparsistent.cli.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.cli.Commands;
import org.sparsistent.cli.Reading;

/** Tables as the programs of surveys, sequencers, data libraries and statistics packages lay them out. */
class LayoutsTest extends Commands {
    private static final String ROWS = "1.5,-2.25,3\n0.5,4.75,-1\n-3.5,0.25,7\n2.5,1.25,0\n";
    private static final String TABLE = "a,b,c\n" + ROWS;
    private static final String NAMED = "s1,1.5,-2.25,3\ns2,0.5,4.75,-1\ns3,-3.5,0.25,7\ns4,2.5,1.25,0\n";
    private static final String VALUES = "[1.5, -2.25, 3.0][0.5, 4.75, -1.0][-3.5, 0.25, 7.0][2.5, 1.25, 0.0]";

    private Reading read(String text, String... flags) throws IOException {
        return Reading.table(file(text), flags);
    }

    /** Each with what its warning must mention; nothing where it gets none. */
    static String[][] layouts() {
        return new String[][] {
            {"", TABLE},
            {"", TABLE.replace("-2.25", "－２．２５")},
            {"", "    a      b    c\n  1.5  -2.25    3\n  0.5   4.75   -1\n -3.5   0.25    7\n  2.5   1.25    0\n"},
            {"", TABLE.replace(",", "   ").replace('.', ',')},
            {"", "a\t\tb\t\tc\n1.5\t-2.25\t\t3\n0.5\t\t4.75\t-1\n-3.5\t0.25\t7\n2.5\t\t\t1.25\t\t0\n"},
            {"", TABLE.replace(",", ", ").replace("a, b, c", "\"a\", \"b\", \"c\"")},
            {"", "# a b c\n" + ROWS.replace(',', ' ')},
            {"", "| a | b | c |\n|---|--:|---|\n" + ROWS.replace(",", " | ").replaceAll("(?m)^(.+)$", "| $1 |")},
            {"", "a     b      c\n----  -----  ---\n" + ROWS.replace(",", "   ")},
            {"", TABLE.replaceAll("(?m)^", ",,")},
            {"", TABLE.replace("\n", "\r\r\n")},
            {"row names", "     a     b  c\n1  1.5 -2.25  3\n2  0.5  4.75 -1\n3 -3.5  0.25  7\n4  2.5  1.25  0\n"},
            {"\"the day\"", "the day  a  b  c\n" + NAMED.replace(",", "  ").replace("s", "Day ")},
            {"\"id\"", "id  a b   c\n" + NAMED.replace(",", "  ").replaceAll("s(\\d)", "\"x  $1\"")},
            {"\"id\"", "id\ta\tb\tc\n" + NAMED.replace(",", "\t").replace("s", "k__1; p__2;3;4;5;6, 7 8 9 ")},
            {"\"id\"", "id,a,b,c\n" + NAMED.replace("s", "1;2;3;4;5 6 7 8 | ")},
            {"\"id\"", "id,a,b,c\n" + NAMED.replace('s', '#')},
            {"\"#id\"", "# made by a program\n#id,a,b,c\n" + NAMED},
            {"\"How are", "a,b,c\n\"How are\nyou, today?\",On a scale of 1 to 5,Why?\n{i:1},{i:2},{i:3}\n" + ROWS},
            {"\"cm\"", "id,a,b,c\n,cm,,%\n" + NAMED},
            {"\"Ticker\"", "Price,a,b,c\nTicker,X,X,X\nDate,,,\n" + NAMED},
            {"line 2", "Price,Close,Close,Close\nTicker,a,b,c\nDate,,,\n" + NAMED},
            {
                "line 3",
                "#1.2\n4\t3\nName\tText\ta\tb\tc\n"
                        + NAMED.replaceAll("(s\\d)", "$1,na1").replace(',', '\t')
            },
            {"line 301", "# x, y, 1, 2, 3\n".repeat(300) + TABLE},
            {"line 3", "Lot 7,,,\nRun on,2024,,\nid,a,b,c\n" + NAMED},
            {
                "line 4",
                "!Sample\tx\ty\tz\n!Taxon\t9606\t9606\t9606\n!begin\nID\ta\tb\tc\n" + NAMED.replace(',', '\t')
                        + "!end\n"
            },
            {"line 3", "!Series_title\t\"A 5\" dish\"\n!Series_type\t\"x\"\nID\ta\tb\tc\n" + NAMED.replace(',', '\t')},
            {"\"Delayed", TABLE + "Delayed, may be wrong, and without warranty\n"},
            {"Comment lines", TABLE.replace("0.5,", "# checked, twice\n#9.5,9.5,9\n0.5,")},
            {"repeat its header", TABLE.replace("-3.5,", "a,b,c\n-3.5,")},
            {"\"Downloaded", TABLE + "\"Downloaded from a site as of 01-02-2024\"\n"},
            {"\"Source: a", "id,a,b,c\n" + NAMED + ",,,\nSource: a survey,,,\nAll rights reserved,,,\n"},
            {"\"Rows\"", TABLE + "\nRows,4\nSeconds,0.2\n"},
            {"\"(4 rows)\"", TABLE + "(4 rows)\n"},
            {
                "--header-line 11",
                "Made with the 202401 data, by us.\nSee the site.\n\n,a,b,c\n" + NAMED.replace("s", "19260")
                        + "\n Annual Factors: January-December "
                        + "\n,a,b,c\n1927,9.5,9.5,9\n1928,8.5,8.5,8\n\nCopyright 2024\n"
            },
            {"--header-line 7", TABLE + "\nx,y\n1,2\n"},
            {"empty: \"x\", \"y\"", "a,b,c,x,y\n" + ROWS.replace("\n", ",,NA\n")},
            {"text: \"call\"", "a,b,c,call,call\n" + ROWS.replace("\n", ",P,A\n")},
            {"", "a,b,c,a\n" + ROWS.replace("\n", ",P\n")},
            {"column 4", "a,b,c\n" + ROWS.replace("\n", ",fine\n")},
        };
    }

    @ParameterizedTest
    @MethodSource
    void layouts(String mention, String text) throws IOException {
        Reading reading = read(text);
        assertEquals("[a, b, c]" + VALUES, reading.cells());
        reading.assertWarns(mention);
        assertEquals(
                mention.isEmpty(),
                reading.warnings().isEmpty(),
                reading.warnings().toString());
    }

    @Test
    void namesArePutTogetherFromSeveralLines() throws IOException {
        assertEquals(
                "[T1 x, T1 y, T2 x]" + VALUES,
                read(",T1,,T2\nid,x,y,x\n" + NAMED).cells());
        assertEquals(
                "[Close A, Close B, High A]" + VALUES,
                read("Price,Close,Close,High\nTicker,A,B,A\nDate,,,\n" + NAMED).cells());
        assertEquals(
                "[age, Mood calm, Mood sad]" + VALUES,
                read("id,age,Mood,\n,,calm,sad\n" + NAMED).cells());
        assertEquals(
                "[mean x, mean y, z]" + VALUES,
                read("mean x  mean y  z\n" + ROWS.replace(",", "   ")).cells());
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", "%", "#id", "!"})
    void aFirstNameMayStartLikeAComment(String name) throws IOException {
        String rows = NAMED.replace("s", "");
        String cells = "[" + name
                + ", a, b, c][1.0, 1.5, -2.25, 3.0][2.0, 0.5, 4.75, -1.0][3.0, -3.5, 0.25, 7.0][4.0, 2.5, 1.25, 0.0]";
        for (String top : List.of("@,a,b,c\n", "# exported, today\n@,a,b,c\n", "@,a,b,c\n,cm,kg,s\n")) {
            for (String delimiter : List.of(",", ";", "\t")) {
                assertEquals(
                        cells,
                        read((top.replace("@", name) + rows).replace(",", delimiter))
                                .cells());
            }
        }
        assertEquals("[a, b, c]" + VALUES, read(name + ",a,b,c\n" + NAMED).cells());
    }

    @Test
    void aRepeatedNameNeverHandsTheHeaderToALowerLine() throws IOException {
        String rows = NAMED.replace("\n", ",1,2\n");
        String ids = "{i:0},{i:1},{i:2},{i:3},{i:4},{i:5}\n";
        Path same = file("id,a,b,c,x,x\nid,A,B,C,First,First\n" + ids + rows);
        run("precision", same).refused("several columns named \"x\"");
        assertEquals(
                ",a,b,c",
                run("precision", same, "--exclude", "x", "--lambda", 0.5)
                        .lines("matrix.csv")
                        .get(0));
        assertTrue(
                read("a,b,a,c\nA,B,C,D\n" + ROWS.replace("\n", ",1\n")).cells().startsWith("[a A, b B, a C, c D]"));
        run("precision", file("id,a,a,a,x,x\nid,A,A,A,X,X\n" + ids + rows)).refused("several columns");
        assertTrue(read("id,a,b,c,x,x\nid,A,B,C,D,E\n" + ids + rows).cells().startsWith("[a A, b B, c C, x D, x E]"));
    }

    @Test
    void theSamplesOfATransposedTableAreNeverAVariable() throws IOException {
        String genes = "a,1.5,0.5,-3.5,2.5\nb,-2.25,4.75,0.25,1.25\nc,3,-1,7,0\n";
        for (String names :
                List.of("gene,1261,5113,3898,7620", ",2019,2020,2021,2022", "g,1,2,3,x", "g,0%,5%,10%,20%")) {
            assertEquals(
                    "[a, b, c]" + VALUES,
                    read(names + "\n" + genes, "--transpose", "--header-line=1").cells());
        }
    }

    @Test
    void positionsTellColumnsApartWhereSpacesDoNot() throws IOException {
        Reading reading = read("""
                Cars of 1974

                                 a     b  c
                Mazda RX4 Wag  1.5 -2.25  3
                Datsun 710     0.5  4.75 -1
                Valiant       -3.5  0.25  7
                Fiat X1-9      2.5  1.25  0
                Merc 240 D          2.25  1
                Merc 280       9.5
                Source: Motor Trend, 1974
                """);
        assertEquals("[a, b, c]" + VALUES + "[NaN, 2.25, 1.0][9.5, NaN, NaN]", reading.cells());
        reading.assertWarns("line 3", "row names", "footer");
    }

    @Test
    void flagsSayWhereTheTableIs() throws IOException {
        String text = "a,b,c\n1,2,3\n\n" + ROWS + "9,9,9\n";
        assertEquals(new Reading("[a, b, c]" + VALUES, List.of()), read(text, "--skip-lines", "2", "--last-line", "7"));
        assertEquals(
                "[a, b, c]" + VALUES,
                read("x,y\n" + "1,2\n".repeat(2000) + "\n" + TABLE, "--header-line", "2003")
                        .cells());
        assertEquals(
                "[a, b, c]" + VALUES,
                read(TABLE.replace(",", "  "), "--delimiter", "spaces").cells());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2.5,NA,1.5", "2.5,,1.5", ",0.5,1", "2,,1", "2,?,1", "2,2,1", "NA,NA,NA", "2.5,,", "2.5,n.d.,1"})
    void aFirstRowWithAHoleIsNoHeader(String first) throws IOException {
        run("precision", file(first + "\n" + ROWS)).refused("--header-line 0");
        run("precision", file("s0," + first + "\n" + NAMED)).refused("--header-line 0");
    }

    @Test
    void numbersMayBeNames() throws IOException {
        assertEquals(
                "[0, 1, 2]" + VALUES, read(",0,1,2\n" + NAMED.replace("s", "")).cells());
        assertEquals(
                "[age, 2019, 2020]" + VALUES, read("age,2019,2020\n" + ROWS).cells());
        read("gene,7157,672,1956\n" + NAMED).assertWarns("--header-line 0");
        read("400.5,401.0,401.5,402.0\n" + ROWS.replace("\n", ",1\n")).assertWarns("--header-line 0");
    }

    @Test
    void textBetweenRowsAndRowsCutShortAreRefused() throws IOException {
        run("precision", file(TABLE + "Group B\n" + ROWS)).refused("line 6", "--last-line");
        for (String words : List.of("n.d.,n.d.,n.d.\n", "\nn.d.,n.d.,n.d.\n", "low,high,none\n")) {
            run("precision", file(TABLE + words + ROWS)).refused("not a number", "--na-values");
        }
        run("precision", file(TABLE + "Total,4,9\n")).refused("\"Total\"", "--last-line");
        run("precision", file("id,a,b,c\n" + NAMED + "Day 5 control,1.5")).refused("2 cells", "line 6");
        run("precision", file(TABLE + "a note\n".repeat(200_000) + ROWS)).refused("line 6", "--last-line");
    }

    @Test
    void aColumnThatStartsLateIsNotEmpty() throws IOException {
        Reading late = read("a,b,note,void\n" + "1,,,\n".repeat(1500) + "2,7,fine,\n");
        assertTrue(late.cells().startsWith("[a, b]") && late.cells().endsWith("[2.0, 7.0]"));
        late.assertWarns("text: \"note\"", "empty: \"void\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", " "})
    void theDelimiterOfAVeryWideFileIsFound(String delimiter) throws IOException {
        int columns = 60_000;
        String header = IntStream.range(0, columns).mapToObj(j -> "g" + j).collect(Collectors.joining(delimiter));
        String row = ("0.12345678901234567" + delimiter).repeat(columns - 1) + "7\n";
        Reading wide = read(header + "\n" + row + row);
        assertTrue(wide.cells().contains("g59999][0.12345678901234566, ")
                && wide.cells().endsWith("7.0]"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"#NULL!", "#DIV/0!", "#WERT!", "#NV", "#N/A N/A", ".a", "n.d.", "-99", "-99.00"})
    void missingCells(String cell) throws IOException {
        assertEquals(
                "[a, b, c][NaN, 1.0, NaN]" + VALUES,
                read("a,b,c\n" + cell + ",1," + cell + "\n" + ROWS, "--na-values=-99,n.d.")
                        .cells());
    }

    @Test
    void variablesInRowsAreTransposed() throws IOException {
        String genes = "a,1.5,0.5,-3.5,2.5\nb,-2.25,4.75,0.25,1.25\nc,3,-1,7,0\n";
        for (String text : List.of(
                "gene,s1,s2,s3,s4\n" + genes,
                "s1,s2,s3,s4\n" + genes,
                "gene;s1;s2;s3;s4\n" + genes.replace(',', ';').replace('.', ','),
                "kind,gene,s1,s2,s3,s4,call\n" + genes.replaceAll("(?m)^(.+)$", "probe,$1,P"))) {
            assertEquals("[a, b, c]" + VALUES, read(text, "--transpose").cells());
        }
        assertEquals(
                "[7, 8, 9]" + VALUES,
                read(
                                "id,s1,s2,s3,s4\n"
                                        + genes.replace('a', '7')
                                                .replace('b', '8')
                                                .replace('c', '9'),
                                "--transpose")
                        .cells());
        assertEquals(
                "[row1, row2]", read("s1,s2\n1,2\n3,4\n", "--transpose").cells().substring(0, 12));
        Path classes = file("gene,s1,s2,s3,s4,length\nclass,x,x,y,y,\n" + genes.replace("\n", ",900\n"));
        Run fit =
                run("precision", classes, "--transpose", "--group", "class", "--exclude", "length,c", "--lambda", 0.1);
        assertEquals("4 2", fit.summary().get("n") + " " + fit.summary().get("p"));
        assertTrue(run("apply", fit.folder(), classes, "--transpose")
                .lines("scores.csv")
                .get(2)
                .endsWith(",s2"));
        run("precision", file("gene,s1,s2,s3,s4\n" + genes.replace("4.75", "?!")), "--transpose")
                .refused("Row \"b\"", "\"s2\"");
    }

    @Test
    void aWrongCodePageIsNotOfferedAgain() throws IOException {
        Path japanese = file(TABLE.replace("a,b,c", "身長,体重,血圧、年").getBytes("Shift_JIS"));
        Run refused = run("precision", japanese);
        refused.refused("Shift_JIS (\"身長\")");
        assertEquals(refused.err().indexOf("windows-1252"), refused.err().lastIndexOf("windows-1252"));
        Path weights = file("SOURCE,Target,Weight\n身長,体重,inf\n".getBytes("Shift_JIS"));
        Run fit = run("precision", japanese, "--encoding", "Shift_JIS", "--weights", weights, "--lambda", 0.01);
        assertFalse(fit.text("edges.csv").contains("身長,体重"));
    }

    @Test
    void aRowOfTotalsIsNamedAndDeclaredCodesStayWithTheEstimate() throws IOException {
        assertTrue(run("precision", file("id,a,b,c\n" + NAMED + "Total,9,9,8\n"), "--lambda", 0.5)
                .err()
                .contains("row 5 (line 6, \"Total\")"));
        Path fit = run("precision", file(TABLE), "--lambda", 0.5, "--na-values", "-99")
                .folder();
        assertEquals(
                run("apply", fit, file("a,b,c\n1,,2\n")).text("completed.csv"),
                run("apply", fit, file("a,b,c\n1,-99,2\n")).text("completed.csv"));
    }

    @Test
    void aStrayByteInUtf8IsNamed() throws IOException {
        byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xe9;
        run("precision", file(bytes)).refused("not UTF-8 in line 31");
    }

    @Test
    void resultsLineUpWithTheRowsAndCarryTheirNames() throws IOException {
        Path training = file(CLEAN);
        Path fit =
                run("precision", training, "--group", "class", "--lambda", 0.1).folder();
        for (String name : List.of("sample", "", "mahalanobis")) {
            Path rows = file(name + ",class,a,größe,c\n=s1,x,1,2,3\n,,,,\ns3,y,,,\n\n004,x,3,2,1\n,,,,\n");
            Run applied = run("apply", fit, rows);
            Run predicted = run("discriminant", fit, training, "--class", "class", "--predict", rows);
            for (List<String> lines : List.of(
                    applied.lines("scores.csv"), applied.lines("completed.csv"), predicted.lines("predictions.csv"))) {
                List<String> last = lines.stream()
                        .map(line -> line.substring(line.lastIndexOf(',') + 1))
                        .toList();
                assertEquals(List.of("'=s1", "", "s3", "004", ""), last.subList(1, last.size()));
                assertTrue(last.get(0).startsWith(name.isEmpty() ? "row_name" : name));
            }
        }
        assertEquals(
                3, run("apply", fit, training).lines("completed.csv").get(0).split(",").length);
        assertEquals(
                "a,größe,c,id",
                run("apply", fit, file("id,a,größe,c\n7,1,2,3\n9,1,2,3\n"))
                        .lines("completed.csv")
                        .get(0));
        Path single = run("precision", file("v\n1\n2\n4\n"), "--lambda", 0).folder();
        assertEquals(
                4,
                run("apply", single, file("v\n1\n\n2\n\n")).lines("scores.csv").size());
    }
}
