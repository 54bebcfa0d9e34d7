package org.sparsistent.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;

/** Runs commands in this process, each into a new folder. */
public abstract class Commands {
    /** Columns a, größe and c that form a chain, and a class. */
    public static final String CLEAN = clean();

    @TempDir
    protected Path scratch;

    public record Run(int status, String out, String err, Path folder) {
        public String text(String file) throws IOException {
            assertEquals(0, status, err);
            return Files.readString(folder.resolve(file));
        }

        public List<String> lines(String file) throws IOException {
            return text(file).lines().toList();
        }

        public JsonObject summary() throws IOException {
            return JsonParser.parseString(text("summary.json")).getAsJsonObject();
        }

        public void refused(String... mentions) {
            assertEquals(2, status, err);
            assertTrue(Stream.of(mentions).allMatch(err::contains) && !err.contains("\tat "), err);
            assertFalse(Files.exists(folder), "a refused run left a folder");
        }
    }

    private static String clean() {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("a,größe,c,class\n");
        for (int row = 0; row < 30; row++) {
            double a = random.nextGaussian() + row % 2;
            double b = a + random.nextGaussian();
            csv.append(String.format(
                    Locale.ROOT, "%.4f,%.4f,%.4f,%s\n", a, b, b + random.nextGaussian(), row % 2 == 0 ? "x" : "y"));
        }
        return csv.toString();
    }

    protected Path file(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(scratch, "table", ".csv"), bytes);
    }

    protected Path file(String text) throws IOException {
        return file(text.getBytes(StandardCharsets.UTF_8));
    }

    protected Run run(Object... words) throws IOException {
        return into(Files.createTempDirectory(scratch, "run").resolve("out"), words);
    }

    /** Another process with a small heap. */
    protected static ProcessBuilder java(Class<?> main, Object... words) {
        Stream<Object> command = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
        return new ProcessBuilder(Stream.concat(command, Stream.of(words))
                        .map(Object::toString)
                        .toList())
                .redirectErrorStream(true);
    }

    protected static Run into(Path folder, Object... words) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(Stream.of(words), Stream.of("--out", folder))
                .map(Object::toString)
                .toArray(String[]::new);
        int status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
        return new Run(status, out.toString(), err.toString(), folder);
    }
}
