package org.reweigh.files.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Refusal;
import org.reweigh.files.disk.Failures;

/** An export with no trades takes an earlier one's away: beside the new summary, they would pass for its own. */
final class EarlierTrades {
    private static final String FILE = "trades.csv";
    private static final byte[] HEADER = "symbol,value,shares,days_of_volume".getBytes(StandardCharsets.UTF_8);

    private EarlierTrades() {}

    /** Runs an export. If that fails the trades are put back, and a file of that name that isn't ours is left alone. */
    static List<Path> removedBy(Path folder, Supplier<List<Path>> export) {
        Path file = folder.resolve(FILE);
        Path aside = folder.resolve(".reweigh-" + FILE);
        try {
            if (!isOurs(file)) {
                return export.get();
            }
            Files.move(file, aside, StandardCopyOption.ATOMIC_MOVE);
            try {
                List<Path> written = export.get();
                Files.delete(aside);
                return written;
            } catch (RuntimeException failure) {
                Files.move(aside, file, StandardCopyOption.ATOMIC_MOVE);
                throw failure;
            }
        } catch (IOException e) {
            throw new Refusal(
                    "unwritable",
                    Location.of(file.toString()),
                    "It is from an earlier export, and can't be removed: " + Failures.describe(e)
                            + ". Close it, or choose another folder.");
        }
    }

    private static boolean isOurs(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(HEADER.length), HEADER);
        }
    }
}
