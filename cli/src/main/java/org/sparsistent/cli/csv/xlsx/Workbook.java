package org.sparsistent.cli.csv.xlsx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.sparsistent.cli.csv.bytes.FileBytes;
import org.sparsistent.cli.csv.bytes.SizeLimits;
import org.sparsistent.run.InvalidInputException;

/** What the sheets of an .xlsx file share: its strings, which styles show dates, and its calendar. */
public final class Workbook {
    /** A sheet, and the name of its part in the archive. */
    public record Sheet(String name, boolean visible, String part) {}

    /** What in a number format is literal text, a colour, a condition or a locale. [h] is hours. */
    private static final Pattern LITERAL =
            Pattern.compile("(?i)\"[^\"]*\"|\\[(?![hms]+])[^\\]]*]|[\\\\_*].|general|standard");

    private static final Pattern DATE_PART = Pattern.compile("(?i)[dyh]|mm|ss|^[^0#?]*[ms][^0#?]*$");

    /** The formats of dates and times that a workbook need not define, the East Asian and Thai ones included. */
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]|7[1-9]|8[01]");

    private static final double MILLISECONDS_PER_DAY = 86_400_000;

    /** The calendar of 1900 has a 29 February, which is this day. */
    private static final int FALSE_LEAP_DAY = 60;

    private final Path file;

    /** The archive's files, by their names in small letters. */
    private final Map<String, String> parts = new HashMap<>();

    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private boolean from1904;
    private boolean awaitsCalculation;

    /** Refuses a workbook that is damaged or past a limit. */
    public Workbook(Path file) throws IOException {
        this.file = file;
        listParts();
        Map<String, String> byType = new HashMap<>();
        forEachElement(
                "[Content_Types].xml",
                xml -> byType.put(
                        xml.attribute("ContentType").replaceAll(".*\\.(\\w+)\\+xml", "$1"), xml.attribute("PartName")));
        readSheets(byType.getOrDefault("main", "xl/workbook.xml"));
        String shared = byType.getOrDefault("sharedStrings", "xl/sharedStrings.xml");
        if (parts.containsKey(key(shared))) {
            forEachElement(shared, xml -> {
                if (xml.element().equals("si")) {
                    strings.add(xml.richText());
                }
            });
        }
        // Without its styles, a workbook's dates would pass for numbers.
        if (byType.containsKey("styles") || parts.containsKey("xl/styles.xml")) {
            readStyles(byType.getOrDefault("styles", "xl/styles.xml"));
        }
    }

    private void listParts() throws IOException {
        try (ZipFile zip = FileBytes.openArchive(file)) {
            long stated = 0;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".bin") && entry.getName().contains("workbook")) {
                    throw new InvalidInputException(file + " is an .xlsb spreadsheet. Save it as CSV or .xlsx.");
                }
                stated += entry.getSize();
                SizeLimits.checkUnpacked(file, Files.size(file), stated);
                parts.put(key(entry.getName()), entry.getName());
            }
        } catch (IllegalArgumentException failure) {
            throw failure instanceof InvalidInputException refusal ? refusal : FileBytes.damaged(file, failure);
        }
    }

    private static String key(String part) {
        return part.toLowerCase(Locale.ROOT).replaceFirst("^/", "");
    }

    XmlPart open(String part) throws IOException {
        if (!parts.containsKey(key(part))) {
            throw FileBytes.damaged(file, null);
        }
        return new XmlPart(file, parts.get(key(part)));
    }

    private void forEachElement(String part, Consumer<XmlPart> visitor) throws IOException {
        try (XmlPart xml = open(part)) {
            while (xml.nextWithin(0)) {
                visitor.accept(xml);
            }
        }
    }

    private void readSheets(String main) throws IOException {
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        Map<String, String> targets = new HashMap<>();
        forEachElement(folder + "_rels/" + main.substring(folder.length()) + ".rels", xml -> {
            String target = xml.attribute("Target");
            targets.put(xml.attribute("Id"), target.startsWith("/") ? target : folder + target);
        });
        forEachElement(main, xml -> {
            if (xml.element().equals("sheet")) {
                sheets.add(new Sheet(
                        xml.attribute("name"),
                        !xml.attribute("state").endsWith("idden"),
                        targets.getOrDefault(xml.attribute("id"), "")));
            }
            from1904 |= xml.flag("date1904");
            awaitsCalculation |= xml.flag("fullCalcOnLoad");
        });
        if (sheets.isEmpty()) {
            throw FileBytes.damaged(file, null);
        }
    }

    private void readStyles(String part) throws IOException {
        Map<String, Boolean> defined = new HashMap<>();
        List<String> formats = new ArrayList<>();
        forEachElement(part, xml -> {
            boolean definitions = xml.element().equals("numFmts");
            if (definitions || xml.element().equals("cellXfs")) {
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    if (definitions) {
                        String code =
                                LITERAL.matcher(xml.attribute("formatCode")).replaceAll("");
                        defined.put(
                                xml.attribute("numFmtId"),
                                DATE_PART.matcher(code).find());
                    } else if (xml.element().equals("xf")) {
                        formats.add(xml.attribute("numFmtId"));
                    }
                }
            }
        });
        for (int style = 0; style < formats.size(); style++) {
            String format = formats.get(style);
            dateStyles.set(
                    style,
                    defined.getOrDefault(format, BUILT_IN_DATE.matcher(format).matches()));
        }
    }

    public Path file() {
        return file;
    }

    public List<Sheet> sheets() {
        return sheets;
    }

    List<String> strings() {
        return strings;
    }

    boolean showsDates(int style) {
        return dateStyles.get(style);
    }

    /** Whether the program that wrote it left the formulas for a spreadsheet program to calculate. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    /** The date and time that a number of days stands for. */
    LocalDateTime date(double days) {
        LocalDateTime zero = from1904
                ? LocalDateTime.of(1904, 1, 1, 0, 0)
                : LocalDateTime.of(1899, 12, days > FALSE_LEAP_DAY ? 30 : 31, 0, 0);
        return zero.plus(Math.round(days * MILLISECONDS_PER_DAY), ChronoUnit.MILLIS);
    }
}
