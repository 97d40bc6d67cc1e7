package org.reweigh.files.disk;

import java.io.IOException;
import java.nio.file.Path;

/** Resolves paths for comparing them. */
public final class RealPaths {
    private RealPaths() {}

    /** A path with its links followed, whether or not it exists. On Windows, {@link Path#toRealPath} would fail below a folder that can't be listed. */
    public static Path of(Path path) {
        try {
            return path.toFile().getCanonicalFile().toPath();
        } catch (IOException e) {
            return path.toAbsolutePath().normalize();
        }
    }
}
