package org.sparsistent.cli.csv.xlsx;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparsistent.cli.Archives;
import org.sparsistent.cli.Commands;
import org.sparsistent.cli.Reading;

/** Workbooks, as spreadsheet programs and scripts write them. */
class WorkbookTest extends Commands {
    private static final String ROWS =
            "<row><c><v>1</v></c><c><v>2</v></c></row><row><c><v>3</v></c><c><v>5</v></c></row>";
    private static final String VALUES = "[a, b][1.0, 2.0][3.0, 5.0]";

    /** A sheet of these rows, with a piece of the workbook's XML replaced. */
    private Path changed(String rows, String piece, String replacement) throws IOException {
        Map<String, String> parts = new TreeMap<>(Archives.parts(rows));
        parts.replaceAll((name, xml) -> xml.replace(piece, replacement));
        return file(Archives.zip(parts));
    }

    private Path sheet(String rows) throws IOException {
        return file(Archives.zip(Archives.parts(rows)));
    }

    @Test
    void theSheetWithATableIsFoundAndAnotherCanBeChosen() throws IOException {
        Path book = file(Archives.workbook());
        Reading first = Reading.table(book);
        assertEquals("[a, b][0.375, 1.5][0.5, -4.0][0.75, -6.0]", first.cells());
        first.assertWarns("\"Returns\" was read", "--sheet", "\"day\"", "column 7");
        for (String sheet : List.of("matrix", "3")) {
            assertEquals(new Reading("[a, b] / 1.0 / 0.5 1.0", List.of()), Reading.matrix(book, "--sheet", sheet));
        }
        run("precision", book, "--sheet", "Prices").refused("no sheet \"Prices\"", "\"Returns\"");
        Path fit = run("precision", book, "--lambda", 0.5).folder();
        assertEquals(
                List.of("day", "2024-01-03", "2024-01-04", "", "2024-01-06"),
                run("apply", fit, book).lines("scores.csv").stream()
                        .map(line -> line.substring(line.lastIndexOf(',') + 1))
                        .toList());
    }

    @Test
    void formulasCountAsTheirResults() throws IOException {
        assertEquals(
                "[a, b][3.0, NaN][0.1, 2.0]",
                Reading.table(sheet("<row><c><f>1+2</f><v>3</v></c><c t='e'><f>1/0</f><v>#DIV/0!</v></c></row>"
                                + "<row><c><v>0.10000000000000001</v></c><c><v>2</v></c></row>"))
                        .cells());
        run("precision", sheet("<row r='2'><c r='A2'><f>1+2</f></c></row>")).refused("formula", "A2");
        for (String cell : List.of(
                "<c><f>1+2</f><v></v></c>", "<c t='n'><f t='shared' si='0'/><v/></c>", "<c t='str'><f>1</f></c>")) {
            run("precision", sheet(ROWS + "<row><c><v>1</v></c>" + cell + "</row>"))
                    .refused("formula", "B4");
            assertEquals(
                    VALUES,
                    Reading.table(sheet(ROWS + "<row>" + cell + "</row>"), "--last-line=3")
                            .cells());
        }
        assertEquals(
                VALUES + "[1.0, NaN]",
                Reading.table(sheet(ROWS + "<row><c><v>1</v></c><c t='str'><f>T(1)</f><v></v></c></row>"))
                        .cells());
    }

    @Test
    void zerosInPlaceOfAllResultsAreNoResults() throws IOException {
        String zero = ROWS + "<row><c><v>1</v></c><c><f>A4</f><v>0</v></c></row>";
        String pending = "<calcPr fullCalcOnLoad='1'/></workbook>";
        run("precision", changed(zero, "</workbook>", pending)).refused("formula", "B4");
        assertEquals(VALUES + "[1.0, 0.0]", Reading.table(sheet(zero)).cells());
        assertEquals(
                VALUES + "[1.0, 1.0]",
                Reading.table(changed(zero.replace("</f><v>0", "</f><v>1"), "</workbook>", pending))
                        .cells());
    }

    /** What the second column's cell in the first row is, as a row's name, under a number format. */
    private String shown(String cell, String format, String calendar) throws IOException {
        Map<String, String> parts = new TreeMap<>(Archives.parts("<row><c><v>1</v></c>" + cell + "</row>"));
        boolean builtIn = format.matches("[1-9]\\d*");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='" + format + "'/></numFmts>"
                        + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='"
                        + (builtIn ? format : "164") + "'/></cellXfs></styleSheet>");
        parts.compute("xl/workbook.xml", (name, xml) -> xml.replace("<sheets>", calendar + "<sheets>"));
        return run("transform", file(Archives.zip(parts)), "--to", "log", "--exclude", "b")
                .lines("transformed.csv")
                .get(1)
                .substring("0,".length());
    }

    @Test
    void aDateIsTextInEveryFormat() throws IOException {
        String cell = "<c s='1'><v>45000</v></c>";
        for (String format : List.of(
                "14", "22", "27", "31", "36", "47", "50", "58", "71", "81", "mmm", "m\"月\"", "[h]", "[$-411]ge.m.d")) {
            assertEquals("2023-03-15", shown(cell, format, ""), format);
        }
        for (String format :
                List.of("9", "11", "37", "44", "49", "General", "0.0E+00", "0 \"days\"", "[Red]0\\m", "[$USD] 0")) {
            assertEquals("45000", shown(cell, format, ""), format);
        }
        assertEquals("2027-03-16", shown(cell, "14", "<workbookPr date1904='1'/>"));
        assertEquals("2023-03-15T18:00", shown("<c s='1'><v>45000.75</v></c>", "22", ""));
        assertEquals("2020-01-02", shown("<c t='d'><v>2020-01-02T00:00:00.000Z</v></c>", "14", ""));
        assertEquals("12:30:00", shown("<c t='d'><v>12:30:00</v></c>", "14", ""));
    }

    @Test
    void styledTextIsJoinedWithoutItsPhoneticGuide() throws IOException {
        String cell = "<c t='inlineStr'><is><r><rPr><b/></rPr><t>R&amp;</t></r>"
                + "<r><t>D_x0021_</t></r><rPh><t>x</t></rPh></is></c>";
        assertEquals("R&D!", shown(cell, "14", ""));
    }

    @Test
    void hiddenRowsAndColumnsAreReadWithAWarning() throws IOException {
        assertEquals(new Reading(VALUES, List.of()), Reading.table(sheet(ROWS + "<row hidden='1'/>")));
        Reading rows = Reading.table(sheet(ROWS.replace("<row>", "<row hidden='true'>")));
        Reading columns = Reading.table(
                changed(ROWS, "<sheetData>", "<cols><col min='2' max='16384' hidden='1'/></cols><sheetData>"));
        assertEquals(List.of(VALUES, VALUES), List.of(rows.cells(), columns.cells()));
        rows.assertWarns("2 hidden rows, first row 2");
        columns.assertWarns("hidden columns", ": B.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<row><c t='s'><v>2000000000</v></c></row>",
                "<row><c r='ZZZZZZ2'><v>1</v></c></row>",
                "<row r='2000000000'><c><v>1</v></c></row>",
                "<row><c><v>one</v></c></row>",
                "<row><c><v>&entity;</v></c></row>"
            })
    void aMalformedSheetIsRefused(String rows) throws IOException {
        Run run = run("precision", sheet(rows));
        run.refused("damaged");
        assertEquals(1, run.err().lines().count());
    }
}
