package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.InProcessShell;
import org.reweigh.testing.InventedDownloads;
import org.reweigh.testing.ManualCodeBlocks;

/** Follows each page of the manual from top to bottom, in a folder of its own that looks like a new checkout. */
class ManualCommandsTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\[|\\b(WORKSPACE|ID_OR_FILE|COMMAND)\\b");
    private static final Pattern DESCRIPTION = Pattern.compile(" {3,}[a-z]+ [a-z].*");
    private static final Pattern OPTION = Pattern.compile("--[a-z-]+");

    static Stream<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            List<Path> pages = Stream.concat(
                            Stream.of(Path.of("README.md"), Path.of("sample-workspaces/README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
            return pages.stream();
        }
    }

    private static List<String> lines(Path page) throws IOException {
        return ManualCodeBlocks.of(page, "", "sh", "bash", "console").stream()
                .flatMap(block -> block.replaceAll("\\s*\\\\\\n\\s*", " ").lines())
                .map(line -> line.strip().replaceFirst("^\\$ ", ""))
                .map(line -> DESCRIPTION.matcher(line).replaceFirst(""))
                .toList();
    }

    private static boolean isSynopsis(String line) {
        return PLACEHOLDER.matcher(line).find();
    }

    private static boolean isExample(String line) {
        return InProcessShell.isReweigh(InProcessShell.words(line)) && !isSynopsis(line);
    }

    static Stream<Path> pagesWithExamples() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : pages().toList()) {
            if (lines(page).stream().anyMatch(ManualCommandsTest::isExample)) {
                pages.add(page);
            }
        }
        assertThat(pages).contains(Path.of("README.md"));
        return pages.stream();
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void everyExampleRuns(Path page, @TempDir Path folder) throws IOException {
        InProcessShell.copy(Path.of("sample-workspaces"), folder.resolve("sample-workspaces"));
        InProcessShell.copy(Path.of("docs"), folder.resolve("docs"));
        InventedDownloads.writeInto(folder);
        for (String line : lines(page)) {
            if (!isSynopsis(line)) {
                CommandRun run = new InProcessShell(folder).run(line);
                assertThat(run.status()).as("%s: %s%n%s", page, line, run.err()).isZero();
            }
        }
    }

    @Test
    void everySynopsisNamesARealCommandAndItsOptions() throws IOException {
        Set<String> described = new TreeSet<>();
        for (Path page : pages().toList()) {
            for (String line : lines(page)) {
                List<String> words = InProcessShell.words(line);
                if (InProcessShell.isReweigh(words)
                        && isSynopsis(line)
                        && words.get(1).matches("[a-z]+")) {
                    String help = CommandRun.of(words.get(1), "--help").out();
                    assertThat(help).as("%s: %s", page, line).startsWith("Usage: reweigh " + words.get(1));
                    assertThat(options(help)).as("%s: %s", page, line).containsAll(options(line));
                    described.add(words.get(1));
                }
            }
        }
        assertThat(described).contains("review", "history");
    }

    private static List<String> options(String text) {
        return OPTION.matcher(text).results().map(option -> option.group()).toList();
    }
}
