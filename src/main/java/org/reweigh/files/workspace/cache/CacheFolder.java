package org.reweigh.files.workspace.cache;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.RetryingFiles;

/**
 * The cache's folder on disk. Processes may share it: files appear atomically, and the least recently used are deleted
 * when it is full. Files that it didn't create are never touched.
 */
record CacheFolder(Path path, long mostBytes) {
    private static final String ENDING = ".prices";
    private static final Pattern OURS = Pattern.compile("[0-9a-f]{64}(\\.prices|-\\d+\\.part)");
    private static final int MOST_FILES = 4_096;

    /** A temporary file this old was left by a killed process. */
    private static final long ABANDONED_MILLIS = 3_600_000;

    /** Writes one file's bytes. */
    @FunctionalInterface
    interface Content {
        void writeTo(FileChannel file) throws IOException;
    }

    private record Entry(File file, long used, long size) {}

    FileChannel open(String key) throws IOException {
        Path file = path.resolve(key + ENDING);
        file.toFile().setLastModified(System.currentTimeMillis());
        return FileChannel.open(file);
    }

    /** Stores a file. It isn't flushed to disk, since a file damaged by a crash fails its checksums. */
    void put(String key, Content content) throws IOException {
        AtomicFiles.createFolders(path);
        // A temporary file is readable only by its owner, which suits data that is often licensed.
        Path part = Files.createTempFile(path, key + "-", ".part");
        try {
            try (FileChannel file = FileChannel.open(part, StandardOpenOption.WRITE)) {
                content.writeTo(file);
            }
            if (Files.size(part) <= mostBytes) {
                // No retry: whoever holds an entry of this key has the same bytes, and a lost entry is only parsed
                // again.
                Files.move(part, path.resolve(key + ENDING), StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            RetryingFiles.clearUp(part);
            trim(key + ENDING);
        }
    }

    private void trim(String newest) {
        File[] files =
                path.toFile().listFiles((folder, name) -> OURS.matcher(name).matches());
        List<Entry> entries = Stream.of(files == null ? new File[0] : files)
                .map(file -> new Entry(
                        file, file.getName().equals(newest) ? Long.MAX_VALUE : file.lastModified(), file.length()))
                .sorted(Comparator.comparingLong(Entry::used).reversed())
                .toList();
        long bytes = 0;
        int count = 0;
        for (Entry entry : entries) {
            boolean whole = entry.file().getName().endsWith(ENDING);
            bytes += whole ? entry.size() : 0;
            count += whole ? 1 : 0;
            if (whole
                    ? bytes > mostBytes || count > MOST_FILES
                    : entry.used() < System.currentTimeMillis() - ABANDONED_MILLIS) {
                entry.file().delete();
            }
        }
    }
}
