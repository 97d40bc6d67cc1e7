package org.reweigh.files.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.Sha256;
import org.reweigh.testing.TextWorkspace;

class WorkspaceChangeTest {
    @TempDir
    Path temp;

    private TextWorkspace workspace(String name) {
        TextWorkspace folder = TextWorkspace.in(temp.resolve(name))
                .put("notes.txt", "old")
                .put("spare.txt", "spare")
                .put("unwanted.txt", "gone");
        WorkspaceChange.make(folder.path(), change -> change.record(AuditEntry.of("workspace", "Chair", "First", "")));
        return folder;
    }

    private static void change(TextWorkspace folder, ChangeJournal.Steps steps) {
        WorkspaceChange.makeAndGet(folder.path(), ProgressListener.NONE, steps, change -> {
            change.write("notes.txt", AtomicFiles.text("new"))
                    .write("prices/import_a.csv", AtomicFiles.text("date,symbol,close\n2025-05-15,AAA,12\n"))
                    .delete("unwanted.txt")
                    .write("spare.txt", AtomicFiles.text("used"))
                    .record(AuditEntry.of("import", "Chair", "Second", ""));
            return true;
        });
    }

    /** What a process that died at each step would leave. With a failure, the steps of taking it back are among them. */
    private List<TextWorkspace> killedAtEachStep(TextWorkspace folder, int failing) {
        List<TextWorkspace> left = new ArrayList<>();
        catchThrowable(() -> change(folder, () -> {
            TextWorkspace copy = new TextWorkspace(temp.resolve("killed-" + failing + "-" + left.size()));
            folder.files().forEach((name, text) -> {
                if (Files.isRegularFile(folder.path().resolve(name))) {
                    copy.put(name, text.getBytes(StandardCharsets.ISO_8859_1));
                }
            });
            left.add(copy);
            if (left.size() == failing) {
                throw new IOException("No space left on device");
            }
        }));
        return left;
    }

    @Test
    void aKillAtAnyStepLeavesAllOfAChangeOrNone() throws IOException {
        TextWorkspace folder = workspace("a");
        Map<String, String> before = folder.files();
        List<TextWorkspace> killed = killedAtEachStep(folder, 0);
        TextWorkspace last = killed.remove(killed.size() - 1);

        assertThat(killed).hasSizeGreaterThan(10);
        for (TextWorkspace each : killed) {
            assertThat(each.trades("AAA"))
                    .as("to a reader who can't take it back")
                    .hasSize(2);
            each.open();
            assertThat(each.files()).isEqualTo(before);
        }
        last.open();
        assertThat(last.files())
                .isEqualTo(folder.files())
                .containsEntry("notes.txt", "new")
                .containsEntry("spare.txt", "used")
                .doesNotContainKey("unwanted.txt");
        assertThat(AuditTrail.read(last.path()).lines()).hasSize(2);
        assertThat(AuditTrail.read(last.path()).chainErrors()).isEmpty();
    }

    @Test
    void aKillWhileAFailedChangeIsTakenBackLeavesNoneOfIt() throws IOException {
        int saving = killedAtEachStep(workspace("a"), 0).size() - 1;
        TextWorkspace folder = workspace("b");
        Map<String, String> before = folder.files();
        List<TextWorkspace> killed = killedAtEachStep(folder, saving);

        assertThat(killed).hasSizeGreaterThan(saving + 4);
        for (TextWorkspace each : killed.subList(saving, killed.size())) {
            WorkspaceChange.recover(each.path(), ProgressListener.NONE);
            assertThat(each.files()).isEqualTo(before);
        }
    }

    @Test
    void aDiskThatFailsAtAnyStepChangesNothing() throws IOException {
        int steps = killedAtEachStep(workspace("a"), 0).size();
        TextWorkspace folder = workspace("b");
        Map<String, String> before = folder.files();
        for (int step = 1; step < steps; step++) {
            AtomicInteger left = new AtomicInteger(step);
            assertThatThrownBy(() -> change(folder, () -> {
                        if (left.decrementAndGet() == 0) {
                            throw new IOException("No space left on device");
                        }
                    }))
                    .hasMessageEndingWith("It can't be written: No space left on device. Nothing was changed.");
            assertThat(folder.files()).isEqualTo(before);
        }
    }

    @Test
    void whatAnEarlierChangeCouldNotClearAwayIsNeverPutInPlace() throws IOException {
        TextWorkspace folder = workspace("a");
        WorkspaceChange.make(folder.path(), change -> {
            folder.put(".reweigh-change/new/unwanted.txt", "stale");
            change.delete("unwanted.txt").record(AuditEntry.of("import", "Chair", "Second", ""));
        });

        assertThat(folder.files()).doesNotContainKeys("unwanted.txt", ".reweigh-change");
    }

    @Test
    void anEditByHandAfterAKillIsKept() {
        List<TextWorkspace> killed = killedAtEachStep(workspace("a"), 0);
        TextWorkspace late = killed.get(killed.size() - 2).put("notes.txt", "mine");

        late.open();

        assertThat(late.path().resolve("notes.txt")).hasContent("mine");
        assertThat(late.path().resolve("spare.txt")).hasContent("spare");
    }

    @Test
    void aListFromElsewhereReachesNothingOutsideTheWorkspace() {
        new TextWorkspace(temp).put("outside.txt", "kept");

        workspace("a")
                .put(".reweigh-change/list", "../outside.txt\t" + Sha256.of("kept"))
                .open();

        assertThat(temp.resolve("outside.txt")).hasContent("kept");
    }

    @Test
    void threadsTakeTurns() throws InterruptedException {
        TextWorkspace folder = workspace("a");
        List<Thread> threads = Stream.generate(() -> new Thread(() -> WorkspaceChange.make(
                        folder.path(), change -> change.record(AuditEntry.of("rules", "", "More", "")))))
                .limit(8)
                .toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }

        assertThat(AuditTrail.read(folder.path()).lines()).hasSize(9);
        assertThat(AuditTrail.read(folder.path()).chainErrors()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"~$notes.txt", ".~lock.notes.txt#"})
    void aFileThatASpreadsheetHoldsIsNotReplaced(String marker) {
        TextWorkspace folder = workspace("a").put(marker, "");

        assertThatThrownBy(() -> change(folder, () -> {}))
                .hasMessageContaining("notes.txt: It can't be written: a spreadsheet has it open");
    }

    @Test
    void aReadOnlyFileIsNotReplaced() {
        TextWorkspace folder = workspace("a");
        assertThat(folder.path().resolve("notes.txt").toFile().setReadOnly()).isTrue();

        assertThatThrownBy(() -> change(folder, () -> {})).hasMessageContaining("it is read-only");
    }

    @Test
    void theNextWriteClearsAwayWhatAKilledExportLeft() throws IOException {
        new TextWorkspace(temp).put(".reweigh-123/a.csv", "old").put(".reweigh-456/a.csv", "under way");
        Files.setLastModifiedTime(temp.resolve(".reweigh-123"), FileTime.fromMillis(0));

        AtomicFiles.write(temp.resolve("b.csv"), AtomicFiles.text("b"));

        assertThat(temp.toFile().list()).containsExactlyInAnyOrder(".reweigh-456", "b.csv");
    }
}
