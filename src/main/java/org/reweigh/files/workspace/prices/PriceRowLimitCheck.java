package org.reweigh.files.workspace.prices;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;

/** Rejects price files with too many rows before they exhaust memory. */
final class PriceRowLimitCheck {
    /** The shortest row there can be: {@code 45000,1} and its line end. */
    private static final int SHORTEST_ROW = 8;

    private static final int SAMPLE = 8 << 20;

    private PriceRowLimitCheck() {}

    /** Counts a file's lines in full only if its size and first lines suggest that it is near the limit. */
    static void check(List<TableFile> files, long limit, ProgressListener progress) {
        try {
            double most = 0;
            for (TableFile file : files) {
                most += (double) Files.size(file.path())
                        * (file.name().toLowerCase(Locale.ROOT).endsWith(".gz") ? InputLimits.EXPANSION : 1)
                        / SHORTEST_ROW;
            }
            double likely = 0;
            for (TableFile file : most > limit ? files : List.<TableFile>of()) {
                double[] read = {1};
                likely += lines(file, SAMPLE, limit, (task, fraction) -> read[0] = fraction) / Math.max(read[0], 1e-9);
            }
            long rows = 0;
            for (TableFile file : likely > 0.8 * limit ? files : List.<TableFile>of()) {
                rows += lines(file, Long.MAX_VALUE, limit + 1 - rows, progress) - 1;
                if (rows > limit) {
                    throw InputLimits.tooManyPrices(FileLocation.of(file.name()));
                }
            }
        } catch (IOException e) {
            return; // the main read will report it
        }
    }

    /** Counts the lines that aren't empty, and stops at a limit of bytes or lines. */
    private static long lines(TableFile file, long mostBytes, long mostLines, ProgressListener progress)
            throws IOException {
        byte[] buffer = new byte[1 << 16];
        long lines = 0;
        try (InputStream in = file.open(progress)) {
            int count = 0;
            for (long bytes = 0; count >= 0 && bytes < mostBytes && lines <= mostLines; bytes += count) {
                count = in.read(buffer);
                for (int i = 2; i < count; i++) {
                    if (buffer[i] == '\n' && buffer[i - 2] != '\n') {
                        lines++;
                    }
                }
                lines += count > 1 && (buffer[0] == '\n' || buffer[1] == '\n') ? 1 : 0;
            }
        }
        return lines;
    }
}
