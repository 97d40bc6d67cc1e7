package org.reweigh.files.workspace.edit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.CellNotation;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.write.CsvWriter;
import org.reweigh.files.workspace.settings.StatedFormats;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/** Appends a row to a workspace's table without changing any existing byte. */
public final class TableAppender {
    private TableAppender() {}

    /**
     * Appends to {@code TABLE.csv} if that is missing, or clean and has these columns. A file in another form isn't
     * touched: the row then goes to {@code TABLE/fixes.csv}, which is read with it.
     *
     * @return the file, within the workspace
     */
    public static String toTable(WorkspaceChange change, String table, Map<String, Object> row) {
        Path folder = change.folder();
        ProblemCollector problems = new ProblemCollector();
        List<TableFile> files = TableFile.find(folder, table, problems);
        StatedFormats formats = WorkspaceSettings.read(folder, problems).formats();
        problems.throwIfErrors();
        String own = table + ".csv";
        boolean onlyOwn = files.stream().allMatch(file -> file.name().equals(own));
        boolean clean = formats.applyTo(new TableFile(folder.resolve(own), own))
                .notation()
                .equals(CellNotation.UNSTATED);
        return onlyOwn && clean && append(change, own, row) ? own : toFolder(change, table, row);
    }

    /** Appends to {@code TABLE/fixes.csv}, or to the next such file if that one has been changed into another form. */
    public static String toFolder(WorkspaceChange change, String table, Map<String, Object> row) {
        for (int number = 1; ; number++) {
            String name = table + (number == 1 ? "/fixes.csv" : "/fixes_" + number + ".csv");
            if (append(change, name, row)) {
                return name;
            }
        }
    }

    private static boolean append(WorkspaceChange change, String name, Map<String, Object> row) {
        Path folder = change.folder();
        String header = CsvWriter.line(List.copyOf(row.keySet()));
        String before;
        try {
            // ISO-8859-1 round-trips every byte.
            before = Files.exists(folder.resolve(name))
                    ? Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1)
                    : header;
        } catch (IOException e) {
            throw new ProblemException(
                    "unreadable",
                    FileLocation.of(name),
                    "It can't be read: " + IoErrorMessages.describe(e) + ". Nothing was changed.");
        }
        if (!before.replace("\r\n", "\n").startsWith(header) || before.matches("(?s).*\"\\d[\\d.]*,\\d+\".*")) {
            return false;
        }
        change.write(name, out -> {
            out.write((before.endsWith("\n") ? before : before + "\n").getBytes(StandardCharsets.ISO_8859_1));
            out.write(CsvWriter.line(List.copyOf(row.values())).getBytes(StandardCharsets.UTF_8));
        });
        return true;
    }
}
