package org.sparsistent.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import org.sparsistent.run.InvalidInputException;

/**
 * A folder whose files appear whole or not at all. They are written to a hidden folder within it, and moved into place
 * in the order of their creation once all are complete.
 */
public final class OutputFolder implements AutoCloseable {
    /** Holds the header or the declarations of every file that a command writes. */
    private static final int START_BYTES = 1 << 13;

    private final Path folder;
    private final boolean created;
    private final Staging staging;
    private final List<Path> inputs;
    private final List<String> staged = new ArrayList<>();
    private final List<String> outdated = new ArrayList<>();
    private final Thread onInterrupt = new Thread(this::discard);

    /** Fails at once if the folder cannot be written. None of {@code inputs} is ever replaced. */
    public OutputFolder(Path folder, List<Path> inputs) throws IOException {
        this.folder = folder;
        this.inputs = inputs;
        created = !Files.exists(folder);
        if (!created && !Files.isDirectory(folder)) {
            throw new InvalidInputException("--out names the file " + folder + ". Give a folder.");
        }
        staging = Staging.within(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Where to write the file that will have this name. */
    public synchronized Path file(String name) throws IOException {
        if (isInput(name) || Files.isDirectory(folder.resolve(name))) {
            throw new InvalidInputException("Writing " + folder.resolve(name) + " would replace "
                    + (isInput(name) ? "an input" : "a folder") + ". Give another --out folder.");
        }
        staged.add(name);
        return staging.file(name);
    }

    /** Whether the folder already holds a file of this name. */
    public boolean holds(String name) {
        return Files.isRegularFile(folder.resolve(name));
    }

    /** The first characters of a file that the folder already holds; none if there is no such file. */
    String start(String name) throws IOException {
        if (!holds(name)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            return new String(in.readNBytes(START_BYTES), StandardCharsets.UTF_8);
        }
    }

    /** Has an earlier run's file removed when the new ones are published. */
    public void outdate(String name) throws IOException {
        if (holds(name) && !isInput(name)) {
            outdated.add(name);
        }
    }

    private boolean isInput(String name) throws IOException {
        for (Path input : inputs) {
            if (holds(name) && Files.exists(input) && Files.isSameFile(input, folder.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    /** Moves the files into place, and says which they are and which were removed. */
    public synchronized String publish() throws IOException {
        for (String name : outdated) {
            Files.deleteIfExists(folder.resolve(name));
        }
        for (String name : staged) {
            Files.move(staging.file(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        outdated.removeAll(staged);
        return "Wrote to " + folder + ": " + String.join(", ", staged)
                + (outdated.isEmpty()
                        ? ""
                        : System.lineSeparator() + "Removed what came from the earlier fit: "
                                + String.join(", ", outdated));
    }

    @Override
    public void close() {
        discard();
        Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }

    /** Removes what was not published, and the folder if it is new and empty. */
    private synchronized void discard() {
        try {
            staging.remove();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        if (created) {
            folder.toFile().delete();
        }
    }
}
