package org.reweigh.files.export;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.disk.RetryingFiles;

/**
 * A file that only some exports write, such as {@code trades.csv}. An export without it deletes an older copy, which
 * would otherwise look current.
 *
 * @param start the text that the file begins with if Reweigh wrote it
 */
record OptionalExportFile(String name, String start) {
    static final OptionalExportFile TRADES = new OptionalExportFile("trades.csv", "symbol,value,shares,days_of_volume");
    static final OptionalExportFile NOTICES = new OptionalExportFile("notices.csv", "check,symbol,date,message");
    static final OptionalExportFile LEVELS =
            new OptionalExportFile("comparison-levels.csv", "date,level,other_level,difference");
    static final OptionalExportFile SCORECARD =
            new OptionalExportFile("scorecard.csv", "symbol,predicted,actual,verdict,reason");

    // A list of changes gives neither form of comparison.csv.
    static final OptionalExportFile WEIGHTS = new OptionalExportFile("comparison.csv", "symbol,weight,other_weight");
    static final OptionalExportFile ONLY_LEVELS = new OptionalExportFile("comparison.csv", LEVELS.start());

    /**
     * Runs an export and deletes the old file. It is restored if the export fails, and left alone if Reweigh didn't
     * write it.
     */
    List<Path> removeStaleDuring(Path folder, Supplier<List<Path>> export) {
        Path file = folder.resolve(name);
        Path aside = folder.resolve(".reweigh-" + name);
        try {
            if (!isOurs(file)) {
                return export.get();
            }
            RetryingFiles.move(file, aside);
            try {
                List<Path> written = export.get();
                RetryingFiles.clearUp(aside);
                return written;
            } catch (RuntimeException | Error failure) {
                RetryingFiles.move(aside, file);
                throw failure;
            }
        } catch (IOException e) {
            throw new ProblemException(
                    "unwritable",
                    FileLocation.of(file.toString()),
                    "It is from an earlier export, and can't be removed: " + IoErrorMessages.describe(e)
                            + ". Close it, or choose another folder.");
        }
    }

    /**
     * Throws if a file of this name exists that Reweigh didn't write: users often call their intraday trades the same.
     */
    void checkReplaceable(Path folder) {
        Path file = folder.resolve(name);
        boolean foreign;
        try {
            foreign = Files.isRegularFile(file) && !isOurs(file);
        } catch (IOException e) {
            foreign = true;
        }
        if (foreign) {
            throw new ProblemException(
                    "unwritable",
                    FileLocation.of(file.toString()),
                    "It isn't from an export, and this one would replace it. Move it, or choose another folder.");
        }
    }

    private boolean isOurs(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        byte[] expected = start.getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(expected.length), expected);
        }
    }
}
