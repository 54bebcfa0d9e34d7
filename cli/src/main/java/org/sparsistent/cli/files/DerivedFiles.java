package org.sparsistent.cli.files;

/** Superseded by {@link Manifest}. */
final class DerivedFiles {
    private DerivedFiles() {}

    static void outdate(OutputFolder folder) {
        // The manifest decides.
    }
}
