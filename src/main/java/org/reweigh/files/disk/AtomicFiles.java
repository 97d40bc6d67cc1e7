package org.reweigh.files.disk;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;

/** Writes a set of files into a folder so that either all of them arrive, or the folder stays as it was. */
public final class AtomicFiles {
    /** Writes one file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static final String NO_CHANGE = "Nothing was changed.";

    private static final String STAGING = ".reweigh-";

    /** No write takes this long, so an older staging folder was left by a killed process. */
    private static final long ABANDONED_MILLIS = TimeUnit.HOURS.toMillis(1);

    private AtomicFiles() {}

    /** Text in UTF-8. */
    public static Content text(String text) {
        return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Writes one file. */
    public static Path write(Path file, Content content) {
        write(
                Objects.requireNonNullElse(file.getParent(), Path.of(".")),
                Map.of(String.valueOf(file.getFileName()), content));
        return file;
    }

    /** Creates the folder if need be, and returns the paths written. */
    public static List<Path> write(Path folder, Map<String, Content> files) {
        boolean existed = Files.exists(folder);
        Path failing = folder;
        List<String> placed = new ArrayList<>();
        try {
            Path staging = createStaging(createFolders(folder));
            try {
                for (Map.Entry<String, Content> file : files.entrySet()) {
                    failing = folder.resolve(file.getKey());
                    stage(staging.resolve(file.getKey()), file.getValue());
                }
                for (String name : files.keySet()) {
                    failing = folder.resolve(name);
                    place(staging, folder, name);
                    placed.add(name);
                }
            } finally {
                boolean failed = placed.size() < files.size();
                placed.removeIf(name -> failed && undo(staging, folder, name));
                RetryingFiles.clearUp(staging);
                if (!existed && failed) {
                    folder.toFile().delete();
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw unwritable(
                    failing,
                    e,
                    placed.isEmpty()
                            ? NO_CHANGE
                            : "The folder now mixes old files with the new " + EnglishText.and(placed)
                                    + ", so write them all again.");
        }
        return files.keySet().stream().map(folder::resolve).toList();
    }

    /** Unlike {@link Files#createDirectories}, it accepts a link to a folder, and a folder whose parent can't be read. */
    public static Path createFolders(Path folder) throws IOException {
        return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    }

    /** Makes a hidden temporary folder inside another, and clears away those that killed processes left. */
    public static Path createStaging(Path folder) throws IOException {
        clearAbandoned(folder);
        return Files.createTempDirectory(folder, STAGING);
    }

    private static void clearAbandoned(Path folder) {
        File[] left = folder.toFile()
                .listFiles((parent, name) -> name.startsWith(STAGING)
                        && name.substring(STAGING.length()).matches("\\d+"));
        for (File staging : left == null ? new File[0] : left) {
            if (System.currentTimeMillis() - staging.lastModified() > ABANDONED_MILLIS) {
                RetryingFiles.clearUp(staging.toPath());
            }
        }
    }

    /** Flushes a folder's entries to disk, where the system allows it. */
    public static void sync(Path folder) {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows and some shared drives can't sync a folder.
        }
    }

    public static ProblemException unwritable(Path path, IOException failure) {
        return unwritable(path, failure, NO_CHANGE);
    }

    /** {@code failure} is an {@link IOException} or wraps one. {@code outcome} says what state the files are in. */
    public static ProblemException unwritable(Path path, Exception failure, String outcome) {
        IOException cause = failure instanceof IOException io ? io : (IOException) requireNonNull(failure.getCause());
        return new ProblemException(
                "unwritable",
                FileLocation.of(path.toString()),
                "It can't be written: " + IoErrorMessages.describe(cause) + ". " + outcome);
    }

    /** Writes a temporary file, and flushes it to disk. */
    public static void stage(Path path, Content content) throws IOException {
        createFolders(requireNonNull(path.getParent()));
        try (FileOutputStream file = new FileOutputStream(path.toFile())) {
            BufferedOutputStream out = new BufferedOutputStream(file, 1 << 16);
            content.writeTo(out);
            out.flush();
            file.getFD().sync();
        }
    }

    private static void place(Path staging, Path folder, String name) throws IOException {
        Path target = folder.resolve(name);
        if (Files.isDirectory(target)) {
            throw new IOException("a folder has that name");
        }
        if (Files.exists(target)) {
            keepForUndo(target, staging.resolve(name + ".before"));
        }
        createFolders(requireNonNull(target.getParent()));
        RetryingFiles.move(staging.resolve(name), target);
    }

    /** A hard link costs nothing, where the file system has them. */
    private static void keepForUndo(Path file, Path kept) throws IOException {
        try {
            Files.createLink(kept, file);
        } catch (IOException | UnsupportedOperationException e) {
            RetryingFiles.open(() -> Files.copy(file, kept, StandardCopyOption.COPY_ATTRIBUTES));
        }
    }

    /** Returns whether the file is as it was before. */
    private static boolean undo(Path staging, Path folder, String name) {
        Path before = staging.resolve(name + ".before");
        try {
            if (Files.exists(before)) {
                RetryingFiles.move(before, folder.resolve(name));
            } else {
                RetryingFiles.delete(folder.resolve(name));
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
