package org.reweigh.files.disk;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;

/** A folder for temporary files, deleted when it is closed. */
public record TemporaryFolder(Path path) implements AutoCloseable {
    public static TemporaryFolder create() throws IOException {
        return new TemporaryFolder(Files.createTempDirectory("reweigh-"));
    }

    public static ProblemException unwritable(IOException failure) {
        return new ProblemException(
                "unwritable",
                FileLocation.NOWHERE,
                "The folder for temporary files can't be written: " + IoErrorMessages.describe(failure)
                        + ". Nothing was changed.");
    }

    /** Writes a file, whose name must be one that Reweigh made. */
    public Path write(String name, AtomicFiles.Content content) throws IOException {
        Path file = path.resolve(name);
        Files.createDirectories(requireNonNull(file.getParent()));
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            content.writeTo(out);
        }
        return file;
    }

    @Override
    public void close() {
        RetryingFiles.clearUp(path);
    }
}
