package org.reweigh.files.table.source;

import java.io.File;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.disk.FastChecksum;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.disk.RetryingFiles;
import org.reweigh.files.disk.SystemFileNames;

/**
 * A file that holds a table, or part of one.
 *
 * @param name its path within the workspace, for messages
 * @param sheet the one sheet to read; empty to search a workbook for the table
 */
public record TableFile(Path path, String name, CellNotation notation, String sheet) {
    private static final int BUFFER = 1 << 16;
    private static final String ENDING = "(?i)\\.(csv|tsv|txt|xls[xm]?)(\\.gz)?$";

    public TableFile(Path path, String name, CellNotation notation) {
        this(path, name, notation, "");
    }

    public TableFile(Path path, String name) {
        this(path, name, CellNotation.UNSTATED);
    }

    /** Its name without folders and extensions: {@code BRK.B} for {@code prices/BRK.B.csv.gz}. */
    public String stem() {
        return stem(name);
    }

    public static String stem(String name) {
        return name.substring(name.lastIndexOf('/') + 1).replaceFirst(ENDING, "");
    }

    /** The files of a table: {@code prices.csv}, {@code prices.csv.gz} and those in {@code prices/}, in order of name. A sync service's conflict copies and placeholders are left out; loading a workspace reports them. */
    public static List<TableFile> find(Path workspace, String table, ProblemCollector problems) {
        List<TableFile> files = new ArrayList<>();
        try {
            for (Path entry : entries(workspace)) {
                String name = entry.getFileName().toString().toLowerCase(Locale.ROOT);
                if (Files.isDirectory(entry) ? name.equals(table) : name.matches(table + ENDING)) {
                    collect(workspace, entry, files, problems);
                }
            }
            Set<String> pending = UnsavedImportFiles.in(workspace);
            files.removeIf(file -> pending.contains(file.name()));
        } catch (IOException e) {
            problems.error(
                    "unreadable", FileLocation.of(table), "It can't be listed: " + IoErrorMessages.describe(e) + ".");
        }
        return files;
    }

    private static void collect(Path workspace, Path path, List<TableFile> files, ProblemCollector problems)
            throws IOException {
        String name = workspace.relativize(path).toString().replace(File.separatorChar, '/');
        if (Files.isDirectory(path)) {
            for (Path entry : entries(path)) {
                if (SystemFileNames.conflictCopyOf(entry.getFileName().toString())
                        .filter(original -> Files.exists(entry.resolveSibling(original)))
                        .isEmpty()) {
                    collect(workspace, entry, files, problems);
                }
            }
        } else if (name.matches(".*" + ENDING) && Files.isRegularFile(path)) {
            files.add(new TableFile(path, name));
        } else {
            // Skipping it silently would give a result without its rows.
            problems.error(
                    "unreadable",
                    FileLocation.of(name),
                    "Tables are read from .csv, .tsv and .txt files, which may be gzipped, and from .xlsx and .xls workbooks. Save this one as CSV, or move it away.");
        }
    }

    /** A folder's entries, without hidden files, placeholders and what systems leave. */
    private static List<Path> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> {
                        String name = entry.getFileName().toString();
                        return !name.startsWith(".")
                                && !SystemFileNames.isHarmless(name)
                                && SystemFileNames.placeholderFor(name).isEmpty();
                    })
                    .sorted()
                    .toList();
        }
    }

    /** Opens its bytes, unzipped if need be, and reports how much of the file has been read. */
    public InputStream open(ProgressListener progress) throws IOException {
        double size = Math.max(1, Files.size(path));
        long[] done = {0};
        PushbackInputStream bytes = new PushbackInputStream(
                new FilterInputStream(RetryingFiles.open(() -> Files.newInputStream(path))) {
                    @Override
                    public int read(byte[] buffer, int offset, int length) throws IOException {
                        progress.report("Reading " + name, done[0] / size);
                        int count = super.read(buffer, offset, length);
                        done[0] += Math.max(0, count);
                        return count;
                    }
                },
                2);
        try {
            byte[] start = bytes.readNBytes(2);
            bytes.unread(start);
            return isGzip(start) ? new ExpansionLimitStream(new GZIPInputStream(bytes, BUFFER), () -> done[0]) : bytes;
        } catch (IOException | CancellationException e) {
            bytes.close();
            throw e;
        }
    }

    private static boolean isGzip(byte[] start) {
        return start.length == 2 && start[0] == 0x1F && start[1] == (byte) 0x8B;
    }

    /**
     * Checks the expansion limit early. A gzip file ends with its full size, but that is garbage in a truncated file,
     * so a high value is verified by decompressing.
     */
    public void checkExpansion() throws IOException {
        try (FileChannel file = RetryingFiles.open(() -> FileChannel.open(path))) {
            ByteBuffer start = ByteBuffer.allocate(2);
            if (file.size() < 20 || file.read(start) < 2 || !isGzip(start.array())) {
                return;
            }
            ByteBuffer end = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            FastChecksum.fill(end, file.position(file.size() - Integer.BYTES));
            if (ExpansionLimitStream.isTooMuch(Integer.toUnsignedLong(end.getInt()), file.size())) {
                try (InputStream in = open(ProgressListener.NONE)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
        }
    }

    public FileLocation line(long number) {
        return new FileLocation(sheet.isEmpty() ? name : name + ", sheet " + sheet, number, "");
    }

    public TableFile withNotation(CellNotation stated) {
        return new TableFile(path, name, stated, sheet);
    }
}
