package org.sparsistent.cli.csv.bytes;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/** The content of a file, which may be packed with gzip or be the one file of a zip archive. */
public final class FileBytes {
    private static final int BUFFER_BYTES = 1 << 16;

    /**
     * The first bytes of what users may bring and that cannot be read. Those of gzip and zip count within an archive.
     */
    private static final Map<String, String> FOREIGN = Map.ofEntries(
            Map.entry("d0cf11e0", "an .xls spreadsheet, or one with a password"),
            Map.entry("504b0304", "an archive or a spreadsheet within an archive"),
            Map.entry("1f8b", "an archive within an archive"),
            Map.entry("425a6839", "packed with bzip2"),
            Map.entry("fd377a58", "packed with xz"),
            Map.entry("28b52ffd", "packed with zstd"),
            Map.entry("377abcaf", "a 7z archive"),
            Map.entry("24464c32", "an SPSS file"),
            Map.entry("3c73746174615f", "a Stata file"),
            Map.entry("580a0000", "an R data file"),
            Map.entry("524458330a", "an R data file"),
            Map.entry("5041523115", "a Parquet file"),
            Map.entry("89484446", "an HDF5 file"),
            Map.entry("255044462d", "a PDF document"));

    private enum Packing {
        NONE,
        GZIP,
        ZIP,
        WORKBOOK
    }

    private final Path file;
    private final Packing packing;
    private final String entry;

    private FileBytes(Path file, Packing packing, String entry) {
        this.file = file;
        this.packing = packing;
        this.entry = entry;
    }

    /** Refuses what is known to be neither text nor a workbook. */
    public static FileBytes of(Path file) throws IOException {
        FileBytes bytes = new FileBytes(file, Packing.NONE, null);
        String signature = bytes.signature();
        if (signature.startsWith("1f8b")) {
            bytes = new FileBytes(file, Packing.GZIP, null);
        } else if (signature.startsWith("504b0304")) {
            bytes = ofArchive(file);
        }
        String content = bytes.isWorkbook() ? "" : bytes.signature();
        for (Map.Entry<String, String> foreign : FOREIGN.entrySet()) {
            if (content.startsWith(foreign.getKey())) {
                throw new InvalidInputException(
                        file + " is " + foreign.getValue() + ". Save or unpack it as CSV or .xlsx.");
            }
        }
        return bytes;
    }

    private static FileBytes ofArchive(Path file) throws IOException {
        try (ZipFile zip = openArchive(file)) {
            if (zip.getEntry("[Content_Types].xml") != null) {
                return new FileBytes(file, Packing.WORKBOOK, null);
            }
            List<String> names = zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> !name.endsWith("/") && !name.startsWith("__MACOSX/"))
                    .toList();
            if (names.size() != 1) {
                throw new InvalidInputException(file
                        + (names.contains("mimetype")
                                ? " is an OpenDocument spreadsheet. Save it as CSV or .xlsx."
                                : " holds " + Wording.count(names.size(), "file")
                                        + ". Unpack it, and give the one with the table."));
            }
            return new FileBytes(file, Packing.ZIP, names.get(0));
        } catch (ZipException | EOFException | IllegalArgumentException failure) {
            throw failure instanceof InvalidInputException refusal ? refusal : damaged(file, failure);
        }
    }

    /** Every byte is a character of this code page, so no entry's name is refused. */
    public static ZipFile openArchive(Path file) throws IOException {
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    public static InvalidInputException damaged(Path file, Throwable cause) {
        return new InvalidInputException(
                file + " is an archive or a spreadsheet that is damaged or cut short. Download or save it again.",
                cause);
    }

    public Path file() {
        return file;
    }

    public boolean isWorkbook() {
        return packing == Packing.WORKBOOK;
    }

    private String signature() throws IOException {
        return HexFormat.of().formatHex(start(8));
    }

    public byte[] start(int length) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(length);
        }
    }

    public InputStream open() throws IOException {
        if (packing == Packing.NONE || isWorkbook()) {
            return Files.newInputStream(file);
        }
        return packing == Packing.GZIP ? UnpackedStream.gzip(file, BUFFER_BYTES) : UnpackedStream.entry(file, entry);
    }
}
