package org.sparsistent.cli.files;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * The hidden folder in which a run writes its files. The run locks a file beside it for as long as it lives. The system
 * frees the lock however the run ends, which tells what a killed run left from the work of one that still runs.
 */
final class Staging {
    private static final String PREFIX = ".partial-";
    private static final String LOCK = ".lock";

    /** No user names a folder with a random UUID after our prefix. */
    private static final Pattern OWN_NAME =
            Pattern.compile(Pattern.quote(PREFIX) + "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    /** A new lock file is lost only to a run that starts in the same instant, so a second attempt is already rare. */
    private static final int ATTEMPTS = 10;

    /** Closing any channel to a file frees all of this process's locks on it, so its own are never tested. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private Staging(Path folder) throws IOException {
        this.folder = folder;
        OWN.add(folder.getFileName().toString());
        lock = FileChannel.open(lockFile(folder), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    }

    /** Removes what dead runs left in {@code parent}, and creates a folder there. */
    static Staging within(Path parent) throws IOException {
        for (String name : Objects.requireNonNullElse(parent.toFile().list(), new String[0])) {
            String owner = name.endsWith(LOCK) ? name.substring(0, name.length() - LOCK.length()) : name;
            if (OWN_NAME.matcher(owner).matches() && !OWN.contains(owner)) {
                removeIfAbandoned(parent.resolve(owner));
            }
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Staging staging = new Staging(parent.resolve(PREFIX + UUID.randomUUID()));
            if (staging.takeLock()) {
                Files.createDirectory(staging.folder);
                return staging;
            }
            staging.remove();
        }
        throw new IOException("other runs keep " + parent + " busy");
    }

    private boolean takeLock() {
        try {
            return lock.tryLock() != null && Files.exists(lockFile(folder));
        } catch (IOException noLocksOnThisFileSystem) {
            // Then no other run can take the lock either, and the folder is safe.
            return true;
        }
    }

    private static void removeIfAbandoned(Path folder) {
        try (FileChannel channel = FileChannel.open(lockFile(folder), StandardOpenOption.WRITE)) {
            if (channel.tryLock() != null) {
                delete(folder);
            }
        } catch (NoSuchFileException noOwner) {
            delete(folder);
        } catch (IOException ownerUnknown) {
            return;
        }
    }

    private static Path lockFile(Path folder) {
        return folder.resolveSibling(folder.getFileName() + LOCK);
    }

    /** Does what it can: whatever stays is found by the next run. */
    private static void delete(Path folder) {
        if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
                file.delete();
            }
            folder.toFile().delete();
        }
        lockFile(folder).toFile().delete();
    }

    Path file(String name) {
        return folder.resolve(name);
    }

    /** Removes the folder with all that is still in it. */
    void remove() throws IOException {
        lock.close();
        delete(folder);
        OWN.remove(folder.getFileName().toString());
    }
}
