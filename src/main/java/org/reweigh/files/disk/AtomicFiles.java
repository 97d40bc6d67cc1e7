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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;

/** Writes a set of files into a folder so that either all of them arrive, or the folder stays as it was. */
public final class AtomicFiles {
    /** Writes one file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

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
        try {
            Files.createDirectories(folder);
            clearAbandoned(folder);
            Path staging = Files.createTempDirectory(folder, STAGING);
            List<String> placed = new ArrayList<>();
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
                if (placed.size() < files.size()) {
                    undo(staging, folder, placed);
                }
                delete(staging);
                if (!existed && placed.size() < files.size()) {
                    Files.delete(folder);
                }
            }
        } catch (IOException e) {
            throw unwritable(failing, e);
        } catch (UncheckedIOException e) {
            throw unwritable(failing, requireNonNull(e.getCause()));
        }
        return files.keySet().stream().map(folder::resolve).toList();
    }

    private static void clearAbandoned(Path folder) {
        File[] left = folder.toFile()
                .listFiles((parent, name) -> name.startsWith(STAGING)
                        && name.substring(STAGING.length()).matches("\\d+"));
        for (File staging : left == null ? new File[0] : left) {
            try {
                if (System.currentTimeMillis() - staging.lastModified() > ABANDONED_MILLIS) {
                    delete(staging.toPath());
                }
            } catch (IOException | UncheckedIOException e) {
                // It belongs to another user, and does no harm.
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
        return new ProblemException(
                "unwritable",
                FileLocation.of(path.toString()),
                "It can't be written: " + IoErrorMessages.describe(failure) + ". Nothing was changed.");
    }

    /** Writes a temporary file, and flushes it to disk. */
    public static void stage(Path path, Content content) throws IOException {
        Files.createDirectories(path.getParent());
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
        Files.createDirectories(target.getParent());
        Files.move(staging.resolve(name), target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** A hard link costs nothing, where the file system has them. */
    private static void keepForUndo(Path file, Path kept) throws IOException {
        try {
            Files.createLink(kept, file);
        } catch (IOException | UnsupportedOperationException e) {
            Files.copy(file, kept, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }

    private static void undo(Path staging, Path folder, List<String> placed) throws IOException {
        for (String name : placed) {
            Path before = staging.resolve(name + ".before");
            if (Files.exists(before)) {
                Files.move(before, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } else {
                Files.delete(folder.resolve(name));
            }
        }
    }

    /** Deletes a folder and its contents. Use it only on folders that Reweigh made. */
    public static void delete(Path tree) throws IOException {
        try (Stream<Path> paths = Files.walk(tree)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
