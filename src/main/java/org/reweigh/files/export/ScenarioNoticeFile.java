package org.reweigh.files.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Names the CSV files of a scenario. Another command's export to their folder replaces the summary, but not this. */
public final class ScenarioNoticeFile {
    private ScenarioNoticeFile() {}

    static OptionalExportFile of(String report) {
        return new OptionalExportFile("SCENARIO-" + report + ".txt", "SCENARIO \"");
    }

    static String text(String alert, Collection<String> files) {
        return alert + "\nThese files are of it:\n" + String.join("\n", files) + "\n";
    }

    /** The alert of the scenario that a review's or a history's file is of, if a notice beside it says so. */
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
