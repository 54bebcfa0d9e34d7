package org.sparsistent.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes packed files and workbooks. */
public final class Archives {
    private Archives() {}

    public static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    public static byte[] zip(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> entry : new TreeMap<>(entries).entrySet()) {
                ZipEntry dated = new ZipEntry(entry.getKey());
                dated.setTimeLocal(LocalDateTime.of(2024, 1, 1, 0, 0));
                out.putNextEntry(dated);
                out.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** A sheet of notes, then a table at C3 with dates, an empty row and a remark, then a matrix. */
    public static byte[] workbook() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Read me").value(0, 0, "The returns are on the next sheet.");
            Worksheet returns = workbook.newWorksheet("Returns");
            returns.value(0, 0, "Daily returns");
            returns.value(2, 2, "day");
            returns.value(2, 3, "a");
            returns.value(2, 4, "b");
            for (int row : new int[] {3, 4, 6}) {
                returns.value(row, 2, LocalDate.of(2024, 1, row));
                returns.style(row, 2).format("d-mmm-yy").set();
                returns.value(row, 3, row / 8.0);
                returns.style(row, 3).format("0.0%;[Red]-0.0% \"daily\"").set();
                returns.value(row, 4, row == 3 ? "1.5" : "" + -row);
            }
            returns.value(4, 6, "a holiday");
            returns.style(20, 3).bold().set();
            Worksheet matrix = workbook.newWorksheet("Matrix");
            matrix.value(1, 2, "a");
            matrix.value(1, 3, "b");
            matrix.value(2, 1, "a");
            matrix.value(2, 2, 1);
            matrix.value(3, 1, "b");
            matrix.value(3, 2, ".50**");
            matrix.value(3, 3, 1);
        }
        return bytes.toByteArray();
    }

    /** The parts of a workbook of one sheet, with the shared strings "a" and "b". */
    public static Map<String, String> parts(String rows) {
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        return Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/strings.xml' ContentType='" + type + "sharedStrings+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='S' r:id='1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='1' Target='sheet.xml'/></Relationships>",
                "xl/strings.xml",
                "<sst><si><t>a</t></si><si><t>b</t></si></sst>",
                "xl/sheet.xml",
                "<worksheet><sheetData><row r='1'><c r='A1' t='s'><v>0</v></c><c r='B1' t='s'><v>1</v></c></row>" + rows
                        + "</sheetData></worksheet>");
    }
}
