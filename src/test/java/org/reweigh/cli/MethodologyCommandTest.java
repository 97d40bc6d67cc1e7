package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.reweigh.app.Workbench;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.core.history.IndexLevel;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.rulebook.RuleBookLoader;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TestRuleBooks;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.testing.TextWorkspace;

class MethodologyCommandTest {
    @TempDir
    Path scratch;

    @Test
    void itListsTheBuiltInRuleBooksAndSuggestsOne() {
        assertThat(CommandRun.of("methodology").out()).contains(RuleBookLoader.BUILT_IN);
        CommandRun wrong = CommandRun.of("methodology", "krx-2032");

        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.err()).contains("Did you mean krx-2023?");
    }

    @ParameterizedTest
    @FieldSource("org.reweigh.files.rulebook.RuleBookLoader#BUILT_IN")
    void aPrintedRuleBookGivesTheBytesOfTheBuiltInOne(String id) throws IOException {
        TestWorkspace workspace = TestWorkspace.in(scratch.resolve("w"))
                .days(id.equals("nqcapst-2013") ? "2024-05-01" : "2025-05-01", "2025-07-22")
                .index(id, "2025-05-30")
                .stock("BIG", 50, 2e8);
        Path folder = workspace
                .stocks("S", 49, 20, 2e7)
                .price("2025-06-10", "S01", 23)
                .write();
        Map<String, String> builtIn = outputs(folder, "built-in");
        new TextWorkspace(folder)
                .put("methodologies/copy.json", CommandRun.of("methodology", id).out());
        workspace.index("copy", "2025-05-30").write();

        assertThat(outputs(folder, "own"))
                .containsKeys("history/levels.csv", "review/proforma.csv")
                .isEqualTo(builtIn);
    }

    private Map<String, String> outputs(Path workspace, String name) throws IOException {
        for (String command : List.of("history", "review")) {
            CommandRun run = CommandRun.of(
                    command, workspace, "--out", scratch.resolve(name).resolve(command));
            assertThat(run.status()).as(run.err()).isZero();
        }
        return new TextWorkspace(scratch.resolve(name)).files();
    }

    @Test
    void aSwapKeepsTheWaiversThatStillApplyAndTakesMore() {
        Path folder = TestWorkspace.in(scratch)
                .stock("A", 10, 100)
                .without("exchange")
                .without("member")
                .waive("exchange", "exclusive_listing")
                .write();
        String screens =
                "[{'id': 'exchange', 'test': {'type': 'one_of', 'column': 'exchange', 'values': ['X']}}, {'id': 'member', 'test': {'type': 'yes', 'column': 'member'}}]";
        new TextWorkspace(folder)
                .put(
                        "methodologies/mine.json",
                        new TestRuleBooks().with("screens", screens).json());

        assertThat(CommandRun.of("history", folder, "--methodology", "mine").err())
                .contains("\"waive\": [\"member\"]", "--waive member");
        assertThat(CommandRun.of("history", folder, "--methodology", "mine", "--waive", "member")
                        .out())
                .contains("rule book mine", "everyone passes: exchange and member");
        assertThat(CommandRun.of("history", folder, "--waive", "member").status())
                .isEqualTo(2);
    }

    @Test
    void aSwapNeedsNoRuleBookToReplace() {
        Path folder = TestWorkspace.in(scratch)
                .stock("A", 10, 100)
                .index("absent", "2025-05-01")
                .write();

        assertThat(CommandRun.of("history", folder).err())
                .contains("workspace.json, line 1, key indexes[0].methodology", "methodologies/");
        assertThat(CommandRun.of("history", folder, "--methodology", "comp-2012")
                        .status())
                .isZero();
    }

    @Test
    void aMistakeInAWorkspacesRuleBookNamesItsFile() {
        Path folder = new TestRuleBooks()
                .with("selection", "{'type': 'al'}")
                .with("weighting", "{'schema': 'equal'}")
                .in(scratch)
                .stock("A", 10, 100)
                .write();

        assertThat(CommandRun.of("validate", folder).err())
                .contains(
                        "methodologies/mine.json, line 5, key selection.type",
                        "Did you mean all?",
                        "line 6, key weighting",
                        "correct \"schema\"");
        assertThat(new RuleBookCatalog(folder).available())
                .first()
                .matches(entry -> entry.own()
                        && entry.ruleBook().isEmpty()
                        && entry.mistakes().size() == 2);
    }

    @Test
    void anEditedCopyMayNotPassForTheBuiltInOne() {
        Path folder = new TestRuleBooks()
                .with("id", "'comp-2012'")
                .in(scratch)
                .stock("A", 10, 100)
                .write();

        assertThat(CommandRun.of("history", folder).err())
                .contains("differs from the built-in comp-2012, but has its id");
    }

    @Test
    void aNewWorkspaceTakesInAFileAndItsCalendar() {
        Path folder = scratch.resolve("new");
        CommandRun run = CommandRun.of(
                "new", folder, "--methodology", "docs/examples/top-three.json", "--base-date", "2025-01-01");

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(folder.resolve("methodologies/top-three.json"))
                .hasSameTextualContentAs(Path.of("docs/examples/top-three.json"));
        assertThat(new TextWorkspace(folder).open().index(null).ruleBook().id()).isEqualTo("top-three");
    }

    // 2025-05-26 is Memorial Day.
    @Test
    void eachIndexOfAWorkspaceHasItsOwnCalendar() {
        String index = "{\"id\": \"%s\", \"methodology\": \"%s\", \"base_date\": \"2025-05-23\", \"base_value\": 100}";
        Workbench workbench = TextWorkspace.in(scratch)
                .put(
                        "workspace.json",
                        "{\"format\": 1, \"indexes\": [" + index.formatted("N", "nasdaq") + ","
                                + index.formatted("W", "weekdays") + "]}")
                .put("methodologies/nasdaq.json", new TestRuleBooks().json())
                .put(
                        "methodologies/weekdays.json",
                        new TestRuleBooks().with("calendar", "'weekdays'").json())
                .put("universe.csv", "symbol,shares_outstanding\nA,1\n")
                .put("prices.csv", "date,symbol,close\n2025-05-23,A,100\n2025-05-26,A,101\n2025-05-27,A,102\n")
                .open();

        assertThat(workbench
                        .history(workbench.index("N"), null, ProgressListener.NONE)
                        .levels())
                .extracting(IndexLevel::priceReturn)
                .containsExactly(100.0, 102.0);
        assertThat(workbench
                        .history(workbench.index("W"), null, ProgressListener.NONE)
                        .levels())
                .extracting(IndexLevel::priceReturn)
                .containsExactly(100.0, 101.0, 102.0);
        assertThat(CommandRun.of("history", scratch, "--index", "W").err()).isEmpty();
    }
}
