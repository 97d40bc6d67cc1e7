package org.reweigh.app.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;
import org.reweigh.tools.InventedScreener;

/** A new Composite workspace, and screener files in which AAA starts at 100 with a million shares. */
abstract class AbstractScreenerTest {
    @TempDir
    Path temp;

    InventedScreener screener;
    TextWorkspace workspace;

    @BeforeEach
    void start() {
        screener =
                new InventedScreener(temp.resolve("downloads")).list("AAA", "Alder Inc. Common Stock", 100, 1_000_000);
        workspace = create("w");
    }

    TextWorkspace create(String name) {
        new NewWorkspaceRequest(temp.resolve(name), "comp-2012", LocalDate.of(2025, 5, 1), "", List.of()).create();
        return new TextWorkspace(temp.resolve(name));
    }

    static CommandRun bring(TextWorkspace into, Object... files) {
        CommandRun run = CommandRun.of(
                Stream.concat(Stream.of("import", into.path(), "--set", "exchange=NASDAQ"), Stream.of(files))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    CommandRun bringAll() {
        return bring(workspace, screener.folder());
    }

    List<String> actions(String symbol) {
        return workspace.security(symbol).actions().stream()
                .map(action -> action.exDate() + " " + action.describe())
                .toList();
    }

    double shares(String symbol, String date) {
        return workspace.security(symbol).shares(TestWorkspace.day(date));
    }

    List<String> warnings() {
        return workspace.open().dataWarnings().stream()
                .map(warning -> (warning.check() + " " + warning.symbol()).strip())
                .toList();
    }

    void edit(Object... words) {
        CommandRun run =
                CommandRun.of(Stream.concat(Stream.of(words), Stream.of("--reason", "Filed", "--by", "Analyst"))
                        .toArray());
        assertThat(run.status()).as(run.err()).isZero();
    }
}
