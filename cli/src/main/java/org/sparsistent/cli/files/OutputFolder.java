package org.sparsistent.cli.files;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.sparsistent.run.InvalidInputException;
import org.sparsistent.run.Wording;

/**
 * A folder whose files appear whole or not at all. They are written to a hidden folder within it, and moved into place
 * in the order of their creation once all are complete. Only what its {@link Manifest} proves to be ours is removed.
 */
public final class OutputFolder implements AutoCloseable {
    /** The last file of a fit or of an analysis of draws. */
    static final String SUMMARY_FILE = "summary.json";

    private final Path folder;
    private final boolean created;
    private final Staging staging;
    private final List<Path> inputs;
    private final List<String> staged = new ArrayList<>();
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

    private boolean isInput(String name) throws IOException {
        return holds(name) && isInput(folder.resolve(name));
    }

    private boolean isInput(Path path) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, path)) {
                return true;
            }
        }
        return false;
    }

    /** Moves the files into place, and says which they are and which were removed. */
    public synchronized String publish(Consumer<String> warnings) throws IOException {
        Map<String, String> written = new LinkedHashMap<>();
        for (String name : staged) {
            written.put(name, Manifest.fingerprint(staging.file(name)));
        }
        Manifest manifest = new Manifest(folder);
        // Releases before 1.2 kept no manifest. A rerun must still replace their results.
        boolean unrecorded = holds(SUMMARY_FILE) && holds("report.html") && !manifest.lists(SUMMARY_FILE);
        Map<String, String> outdated = manifest.outdate(staged);
        manifest.add(isInput(folder) || isInput(Inputs.ESTIMATE_FILE), written);
        manifest.write(staging.file(Manifest.NAME));
        if (unrecorded) {
            warnOfUnrecordedFiles(warnings);
        }
        for (String name : staged) {
            if (!unrecorded && !outdated.containsKey(name) && holds(name)) {
                setAside(name, written.get(name), warnings);
            }
        }
        // A folder that has a summary is complete, so the old one goes first.
        if (staged.contains(SUMMARY_FILE)) {
            Files.deleteIfExists(folder.resolve(SUMMARY_FILE));
        }
        outdated.keySet().removeAll(staged);
        List<String> removed = remove(outdated, warnings);
        moveIntoPlace(Manifest.NAME);
        for (String name : staged) {
            moveIntoPlace(name);
        }
        return "Wrote to " + folder + ": " + String.join(", ", staged)
                + (removed.isEmpty()
                        ? ""
                        : System.lineSeparator() + "Removed the outdated results: " + String.join(", ", removed));
    }

    private void moveIntoPlace(String name) throws IOException {
        Files.move(staging.file(name), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
    }

    private void warnOfUnrecordedFiles(Consumer<String> warnings) throws IOException {
        List<String> others = new ArrayList<>();
        for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
            if (!name.startsWith(".") && holds(name) && !staged.contains(name) && !isInput(name)) {
                others.add(name);
            }
        }
        if (!others.isEmpty() && staged.contains(SUMMARY_FILE)) {
            others.sort(null);
            warnings.accept(folder + " has no record of which files are results, so these stay: "
                    + Wording.names(others) + ". Remove those that came from the earlier fit.");
        }
    }

    /** Renames a file that is not known to be ours, unless the new one is the same. */
    private void setAside(String name, String newFingerprint, Consumer<String> warnings) throws IOException {
        if (Manifest.fingerprint(folder.resolve(name)).equals(newFingerprint)) {
            return;
        }
        Path backup = folder.resolve(name + ".bak");
        for (int number = 2; Files.exists(backup, LinkOption.NOFOLLOW_LINKS); number++) {
            backup = folder.resolve(name + "." + number + ".bak");
        }
        Files.move(folder.resolve(name), backup);
        warnings.accept(
                folder.resolve(name) + " was not on record as a result, and was kept as " + backup.getFileName() + ".");
    }

    /** Removes those of the files that are as they were written, and names them. */
    private List<String> remove(Map<String, String> fingerprints, Consumer<String> warnings) throws IOException {
        List<String> removed = new ArrayList<>();
        List<String> changed = new ArrayList<>();
        for (Map.Entry<String, String> file : fingerprints.entrySet()) {
            String name = file.getKey();
            if (holds(name) && !isInput(name)) {
                (Manifest.fingerprint(folder.resolve(name)).equals(file.getValue()) ? removed : changed).add(name);
            }
        }
        for (String name : removed) {
            Files.deleteIfExists(folder.resolve(name));
        }
        if (!changed.isEmpty()) {
            warnings.accept("These files of " + folder + " belong to an earlier result, and stay because they were "
                    + "changed since: " + Wording.names(changed) + ".");
        }
        return removed;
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
