package org.reweigh.files.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A text file that marks exported CSV files as a scenario's. Unlike the summary, another command's export doesn't
 * replace it.
 */
public final class ScenarioNoticeFile {
    private ScenarioNoticeFile() {}

    static OptionalExportFile of(String report) {
        return new OptionalExportFile("SCENARIO-" + report + ".txt", "SCENARIO \"");
    }

    static String text(String alert, Collection<String> files) {
        return alert + "\nThese files are of it:\n" + String.join("\n", files) + "\n";
    }

    /** The scenario warning for an exported file, if a notice in its folder lists the file. */
    public static Optional<String> alertFor(Path file) {
        return Stream.of("review", "history")
                .map(report -> lines(file.resolveSibling(of(report).name())))
                .filter(lines -> lines.contains(String.valueOf(file.getFileName())))
                .map(lines -> lines.get(0))
                .findFirst();
    }

    private static List<String> lines(Path notice) {
        try {
            return Files.readAllLines(notice);
        } catch (IOException none) {
            return List.of();
        }
    }
}
