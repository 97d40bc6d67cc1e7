package org.reweigh.files.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.testing.CommandRun;
import org.reweigh.testing.TextWorkspace;

class SyncedFolderCheckTest {
    private static final String CLOSE = "date,symbol,close\n2025-05-15,AAA,12\n";
    private static final String LATER_CLOSE = "date,symbol,close\n2025-05-16,AAA,13\n";

    @TempDir
    Path temp;

    private TextWorkspace folder;

    @BeforeEach
    void start() {
        folder = TextWorkspace.in(temp).put("prices/may.csv", CLOSE);
    }

    private List<String> warnings() {
        return WorkspaceLoader.load(temp, ProgressListener.NONE).warnings().stream()
                .map(Problem::message)
                .toList();
    }

    @Test
    void aConflictCopyInATablesFolderIsNamedAndNotRead() {
        folder.put("prices/may.sync-conflict-20250603-101500-ABCDEF1.csv", LATER_CLOSE);

        assertThat(folder.trades("AAA")).hasSize(3);
        assertThat(warnings()).singleElement().asString().contains("conflict copy of may.csv. It isn't read.");
    }

    @Test
    void aFileThatMayBeTheUsersOwnIsReadAndNamed() {
        folder.put("prices/may (1).csv", LATER_CLOSE);

        assertThat(folder.trades("AAA")).hasSize(4);
        assertThat(warnings()).singleElement().asString().contains("may (1).csv", "may count twice");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "decisions-Anns-laptop.csv",
                "workspace 2.json",
                "edits (1).json",
                "prices 2/a.csv",
                "reviews/T/2025-06/v1 (Ann's conflicted copy 2025-06-03)/a.csv"
            })
    void aCopyOfAnyPartOfTheWorkspaceIsNamed(String name) {
        folder.put(name, "");

        assertThat(warnings()).singleElement().asString().contains("conflict copy of");
    }

    @Test
    void harmlessFilesAndOtherDocumentsAreNotMentioned() {
        for (String name : List.of(
                "prices/@eaDir/a",
                "prices/may.csv~",
                "prices/.may.csv.icloud",
                "minutes (1).pdf",
                ".minutes.pdf.icloud",
                "audit-head.json",
                "prices-2024.csv")) {
            folder.put(name, "");
        }

        assertThat(warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".actions.csv.icloud",
                "prices/.june.csv.icloud",
                "decisions.csv.nextcloud",
                "methodologies/.own.json.icloud"
            })
    void aWorkspaceWhoseDataIsNotDownloadedDoesNotOpen(String name) {
        folder.put(name, "");

        assertThatThrownBy(this::warnings).hasMessageContaining(name + ": It is a sync service's placeholder");
    }

    @Test
    void noNewTrailIsStartedOverAPlaceholder() {
        folder.put(".audit.jsonl.icloud", "");

        assertThatThrownBy(
                        () -> WorkspaceChange.make(temp, change -> change.record(AuditEntry.of("rules", "", "A", ""))))
                .hasMessageContaining("only its placeholder, .audit.jsonl.icloud");
        assertThat(temp.resolve("audit.jsonl")).doesNotExist();
    }

    @Test
    void aConflictCopyOfTheTrailFailsVerify() {
        folder.put("audit (Ann's conflicted copy 2025-06-03).jsonl", "");

        CommandRun run = CommandRun.of("verify", temp);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out() + run.err()).contains("conflict copy of audit.jsonl");
    }
}
