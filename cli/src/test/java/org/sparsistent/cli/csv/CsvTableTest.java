package org.sparsistent.cli.csv;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.cli.Commands;
import org.sparsistent.cli.Reading;

class CsvTableTest extends Commands {
    private static final String BODY = CLEAN.substring(CLEAN.indexOf('\n') + 1);
    private static final String HEADER = "a,größe,c,class\n";

    private Run fit(Path table, Object... more) throws IOException {
        return run(Stream.concat(Stream.of("precision", table, "--lambda", 0.1), Stream.of(more))
                .toArray());
    }

    private void assertReadsClean(Path table, Object... more) throws IOException {
        assertEquals(fit(file(CLEAN)).text("matrix.csv"), fit(table, more).text("matrix.csv"));
    }

    static List<String> layouts() {
        return List.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', ' '),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', ';').replace('.', ','),
                "sep=;\n" + CLEAN.replace(',', ';').replace('.', ','),
                CLEAN.replaceAll("([^,\n]+)", "\"$1\"").replace('.', ','),
                CLEAN.replace(",", " ,\u00a0").replace('-', '\u2212'),
                "\n\n" + CLEAN.replace("x\n", "x\n\n,,,\n"),
                CLEAN.replace("\n", ",\n"),
                HEADER + BODY.replace("\n", ",\n"),
                "Study 7\n" + CLEAN,
                "Study 7, spring,,\nExported,2024\n\n" + CLEAN,
                "Title,,,\n" + CLEAN,
                "\"\"," + HEADER + BODY.replaceAll("(?m)^", "\"7\","),
                HEADER + BODY.replaceAll("(?m)^", "\"7\","));
    }

    @ParameterizedTest
    @MethodSource
    void layouts(String text) throws IOException {
        assertReadsClean(file(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void byteOrderMarks(String encoding) throws IOException {
        assertReadsClean(file(("\ufeff" + CLEAN.replace("a,g", "\"a\",g")).getBytes(encoding)));
    }

    @Test
    void unmarkedEncodings() throws IOException {
        assertReadsClean(file(CLEAN.getBytes("UTF-16LE")));
        Path western = file(CLEAN.getBytes("windows-1252"));
        assertReadsClean(western);
        assertTrue(fit(western).err().contains("--encoding"));
        Path cyrillic = file(CLEAN.replace("größe", "рост").getBytes(Charset.forName("windows-1251")));
        assertTrue(fit(cyrillic, "--encoding", "windows-1251")
                .text("variables.csv")
                .contains("рост"));
        fit(western, "--encoding", "UTF-8").refused("not UTF-8", "--encoding");
        fit(file(new byte[] {'P', 'K', 3, 4})).refused("spreadsheet");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "NaN", "?", "n/a", "#N/A", "NULL", "."})
    void missingCells(String spelling) throws IOException {
        Path table = file(CLEAN + "1," + spelling + ",2,x\n");
        assertReadsClean(table);
        assertTrue(fit(table).summary().get("warnings").toString().contains("1 of 31 rows"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.2.3", "1d", "0x1p3", "-", "<0.01", "\"1,5\"", "12%", "-Inf"})
    void strayCellIsNamedWhereverItIs(String cell) throws IOException {
        fit(file(HEADER + "1," + cell + ",2,x\n" + BODY)).refused("\"größe\"", "row 1 (line 2)");
        fit(file(HEADER + BODY.repeat(50) + "1," + cell + ",2,x\n")).refused("\"größe\"", "line 1502");
    }

    @Test
    void ambiguousOrBrokenFilesAreRefusedWithARemedy() throws IOException {
        Path thousands = file("a\tb\n1,200\t3,100\n2,500\t1,700\n950\t4,800\n");
        fit(thousands).refused("\"4,800\"", "--decimal");
        assertTrue(fit(thousands, "--decimal", ",").text("variables.csv").contains("b,3.2,"));
        for (String price : List.of("1,200.50", "1 200,5", "$3", "(0.5)", "0.5-", "1,200.5 %")) {
            fit(file("a,price\n1,\"" + price + "\"\n2,\"" + price + "\"\n")).refused("\"price\"", "plain numbers");
        }
        fit(file(BODY)).refused("--header-line 0");
        assertEquals(30, fit(file(BODY), "--header-line", 0).summary().get("n").getAsInt());
        fit(file(CLEAN + "1,2\n")).refused("2 cells", "line 32");
        fit(file(CLEAN + "1,2,3,x,5\n")).refused("5 cells", "line 32");
        fit(file(CLEAN.replace("größe", "a"))).refused("several columns named \"a\"");
        fit(file(CLEAN.replace("größe", ""))).refused("Column 2", "no name");
        fit(file("")).refused("empty");
        fit(file(HEADER)).refused("0 rows");
        fit(scratch.resolve("absent.csv")).refused("absent.csv", "does not exist");
    }

    @Test
    void percentagesAreFractions() throws IOException {
        for (String text : List.of(
                "a,b\n0.13%,1\n-2.5%,2\n0,3\n-99%,4\n",
                "a;b\n0,13 %;1\n−2,5\u00a0%;2\n0%;3\n;4\n", "a\tb\n.13％\t1\n-2.50％\t2\n0\t3\nNA\t4\n")) {
            assertEquals(
                    new Reading("[a, b][0.0013, 1.0][-0.025, 2.0][0.0, 3.0][NaN, 4.0]", List.of()),
                    Reading.table(file(text), "--na-values=-99"));
        }
        fit(file("a,b\n7,1\n5%,2\n6%,4\n")).refused("\"7\" in row 1", "percent sign");
    }

    @Test
    void onlyTheColumnsThatAreReadDecideTheDecimalMark() throws IOException {
        String rows = "\"2,366\",6,\"1,2\"\n\"3,459\",1,3\n\"1,830\",2,\"1,3\"\n";
        fit(file("income,score,apps\n" + rows), "--exclude", "apps").refused("\"1,830\" in line 4", "thousands");
        fit(file("income,score,apps\n" + rows + "9,1,none given\n".repeat(4))).refused("thousands");
        fit(file("income;score;day\n2.366;6;1.2\n3.459;1;2.2\n"), "--exclude", "day")
                .refused("thousands");
        fit(
                        file("v,s1,s2,s3\nincome,\"2,366\",\"3,459\",9\nscore,1,2,4\napps,\"1,2\",3,4\n"),
                        "--transpose",
                        "--exclude",
                        "apps")
                .refused("thousands", "column \"s2\"");
        Path lists = file("a,b,apps,more\n0.5,1,\"1,2\",\"1,4\"\n1.5,3,\"1,3\",\"2,3\"\n");
        assertTrue(fit(lists, "--exclude", "apps,more").text("variables.csv").contains("a,1.0,"));
    }

    @ParameterizedTest
    @ValueSource(strings = {";,", "\t.", "\t,"})
    void smallWholeNumbersGiveAwayAThousandsSeparator(String marks) throws IOException {
        String text = "income|rate\n2_366|0_5\n862|1_25\n3_459|0_75\n307|2_5\n940|1_5\n"
                .replace('|', marks.charAt(0))
                .replace('_', marks.charAt(1));
        fit(file(text)).refused("thousands", "line 4");
        assertEquals(0, fit(file(text), "--decimal", marks.charAt(1)).status());
        assertEquals(0, fit(file(text.replaceAll("862|307|940", "999"))).status());
    }

    @Test
    void theCodePageOfDosIsOffered() throws IOException {
        fit(file(CLEAN.replace("größe", "müde").getBytes("IBM850"))).refused("IBM850 (\"müde\")");
        assertTrue(fit(file(CLEAN.replace("größe", "stärke").getBytes("IBM850")))
                .err()
                .contains("IBM850 (\"stärke\")"));
        assertTrue(
                fit(file(CLEAN.getBytes("windows-1252"))).err().contains("with --encoding." + System.lineSeparator()));
    }

    @Test
    void aSmallMatrixIsToldOfItsFlag() throws IOException {
        for (String text : List.of(
                "name,a,b,c\na,1,.3,.1\nb,.3,1,.4\nc,.1,.4,1\n",
                "a,b,c\n1,.3,.1\n.3,1,.4\n.1,.4,1\n",
                ",a,b,c\na,1,,\nb,.3*,1,\nc,.1,.4**,1\n")) {
            run("precision", file(text)).refused("--matrix N");
        }
        assertEquals(
                List.of(),
                Reading.table(file("a,b,c\n1,.3,.1\n.2,1,.4\n.1,.4,1\n")).warnings());
    }

    @Test
    void aDeclaredCodeIsNoClass() throws IOException {
        Path table = file(CLEAN.replace("x\n", "0\n").replace("y\n", "1\n") + "1,2,3,99.0\n");
        Path fit = fit(table, "--exclude", "class").folder();
        assertEquals(
                "P (class=0),P (class=1),Prediction (class)",
                run("discriminant", fit, table, "--class", "class", "--predict", table, "--na-values=0,99")
                        .lines("predictions.csv")
                        .get(0));
    }

    @Test
    void strayQuotesNeverHideRows() throws IOException {
        for (String rows : List.of(
                "1,2,3,\"unsure\n",
                "1,2,3,\"unsure\n" + BODY + "1,2,3,\"maybe\n",
                "1,2,3,\"\n4,5,6,\"\n",
                "1,2,3,\"pipe\n\n4,5,6,5\"\n")) {
            fit(file(CLEAN + rows + BODY)).refused("quote", "line 32");
            fit(file(HEADER + BODY.repeat(50) + rows + BODY)).refused("quote", "line 1502");
        }
        for (String note : List.of("\"two, or 3,\nlines\"", "5\" pipe", "\"Big\" Joe")) {
            assertReadsClean(file(CLEAN.replace(",y\n", "," + note + "\n")));
        }
    }

    @Test
    void numbersAreReadAsJavaReadsThem() throws IOException {
        Random random = new Random(1);
        List<String> numbers = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20)))
                .map(number ->
                        random.nextBoolean() ? number.toPlainString().replaceFirst("^0[.]", ".") : number.toString())
                .limit(20_000)
                .toList();
        assertEquals(
                "[v]"
                        + numbers.stream()
                                .map(text -> "[" + Double.parseDouble(text) + "]")
                                .collect(Collectors.joining()),
                Reading.table(file("v\n" + String.join("\n", numbers))).cells());
    }

    @Test
    void nameWithACommaIsExcludedInQuotes() throws IOException {
        assertReadsClean(file("\"x, y\",z," + HEADER + BODY.replaceAll("(?m)^", "1,2,")), "--exclude", "\"x, y\",z");
        Path table = file("\"x, y\"," + HEADER + BODY.replaceAll("(?m)^", "1,"));
        for (String list : List.of("\"x, y\"", "x, y", "x, y, class", "class,\"x, y\"")) {
            assertReadsClean(table, "--exclude", list);
            assertReadsClean(table, "--exclude=" + list);
        }
        assertReadsClean(
                file("\"x, \"\"y\"\"\"," + HEADER + BODY.replaceAll("(?m)^", "1,")), "--exclude", "\"x, \"\"y\"\"\"");
        Path matrix = file(",a,b,\"x, y\"\na,1,0.5,0\nb,0.5,1,0\n\"x, y\",0,0,1\n");
        assertEquals(
                2,
                fit(matrix, "--matrix", 50, "--exclude", "x, y")
                        .summary()
                        .get("p")
                        .getAsInt());
    }

    @Test
    void namesNeverBecomeFormulasAndStillMatch() throws IOException {
        Run fit = fit(file("=1+1,@b,'-c,class\n".replace("'-c", "''-c") + BODY));
        assertEquals(",'=1+1,'@b,''-c", fit.lines("matrix.csv").get(0));
        Run again = fit(
                fit.folder().resolve("matrix.csv"),
                "--matrix",
                30,
                "--weights",
                file("source,target,weight\n'=1+1,@b,inf\n"));
        assertEquals(fit.lines("matrix.csv").get(0), again.lines("matrix.csv").get(0));
        assertTrue(again.lines("edges.csv").stream().noneMatch(edge -> edge.startsWith("'=1+1,'@b")));
        Run applied = run("apply", fit.folder(), file("=1+1,@b,''-c\n1,,2\n"));
        assertEquals(
                applied.text("completed.csv"),
                run("apply", fit.folder(), applied.folder().resolve("completed.csv"))
                        .text("completed.csv"));
    }
}
