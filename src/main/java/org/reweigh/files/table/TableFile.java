package org.reweigh.files.table;

import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;

/**
 * A file that holds a table, or part of one.
 *
 * @param name its path within the workspace, for messages
 */
public record TableFile(Path path, String name) {
    private static final int BUFFER = 1 << 16;

    /** The files of a table: {@code prices.csv}, {@code prices.csv.gz} and those in {@code prices/}, in order of name. */
    public static List<TableFile> find(Path workspace, String table, Problems problems) {
        List<TableFile> files = new ArrayList<>();
        try {
            for (Path entry : entries(workspace)) {
                String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
                if (Files.isDirectory(entry)
                        ? name.equals(table)
                        : name.matches(table + "\\.(csv|tsv|txt|xlsx?)(\\.gz)?")) {
                    collect(workspace, entry, files, problems);
                }
            }
        } catch (IOException e) {
            problems.error("unreadable", Location.of(table), "It can't be listed: " + Failures.describe(e) + ".");
        }
        return files;
    }

    private static void collect(Path workspace, Path path, List<TableFile> files, Problems problems)
            throws IOException {
        String name = workspace.relativize(path).toString().replace(File.separatorChar, '/');
        if (Files.isDirectory(path)) {
            for (Path entry : entries(path)) {
                collect(workspace, entry, files, problems);
            }
        } else if (name.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?")) {
            files.add(new TableFile(path, name));
        } else {
            // To pass over it in silence would give a result without its rows.
            problems.error(
                    "unreadable",
                    Location.of(name),
                    "Tables are read from .csv and .csv.gz files. Save this one as CSV, or move it away.");
        }
    }

    /** Without hidden files and the lock files of spreadsheets. */
    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !entry.getFileName().toString().matches("(\\.|~\\$).*"))
                    .sorted()
                    .toList();
        }
    }

    /** Opens its bytes, unzipped if need be, and reports how much of the file has been read. */
    public InputStream open(Progress progress) throws IOException {
        double size = Math.max(1, Files.size(path));
        InputStream bytes = new FilterInputStream(Files.newInputStream(path)) {
            private long done;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                progress.report("Reading " + name, done / size);
                int count = super.read(buffer, offset, length);
                done += Math.max(0, count);
                return count;
            }
        };
        try {
            return name.toLowerCase(Locale.ROOT).endsWith(".gz") ? new GZIPInputStream(bytes, BUFFER) : bytes;
        } catch (IOException e) {
            bytes.close();
            throw e;
        }
    }

    public Location line(long number) {
        return new Location(name, number, "");
    }
}
