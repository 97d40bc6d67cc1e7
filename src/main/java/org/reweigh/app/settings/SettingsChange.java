package org.reweigh.app.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.WindowMessages;
import org.reweigh.app.trial.SettingsTrial;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.IoErrorMessages;
import org.reweigh.files.json.JsonWriter;
import org.reweigh.files.table.text.TextDecoder;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/** A change of the settings that has been tried against the workspace. Nothing is written until {@link #save}. */
public final class SettingsChange {
    private final Path folder;
    private final String index;
    private final String description;
    private final String before;
    private final String after;
    private final SettingsTrial trial;
    private final WindowMessages messages;

    private SettingsChange(
            Path folder, String index, String description, String before, String after, ProgressListener progress) {
        this.folder = folder;
        this.index = index;
        this.description = description;
        this.before = before;
        this.after = after;
        messages = new WindowMessages(folder, List.of());
        checkUnchanged();
        try {
            trial = SettingsTrial.run(folder, after, index, progress);
        } catch (ProblemException refusal) {
            throw new InvalidRequestException(
                    "The workspace wouldn't open with this change.\n" + messages.errorsOf(refusal));
        }
    }

    /** Throws an {@link InvalidRequestException} with the reason if the change can't be made. */
    public static SettingsChange tryOut(Path folder, SettingsRequest request, ProgressListener progress) {
        new WorkspaceWithoutPrices(folder, progress).settings();
        String text = read(folder);
        JsonNode settings = JsonWriter.editableTree(text);
        request.edit().accept((ObjectNode) settings);
        if (settings.equals(JsonWriter.editableTree(text))) {
            throw new InvalidRequestException("The settings are like this already, so there is nothing to save.");
        }
        SettingsChange change = new SettingsChange(
                folder, request.index(), request.description(), text, JsonWriter.format(settings), progress);
        change.trial.lostResult().ifPresent(why -> {
            throw new InvalidRequestException(
                    request.index() + " would no longer give a result. " + change.messages.reword(why));
        });
        return change;
    }

    /** The change that takes this one back. It is tried too, since decisions or approvals may have followed. */
    public SettingsChange reversed(ProgressListener progress) {
        return new SettingsChange(folder, index, "Undo: " + description, after, before, progress);
    }

    /** Only an undo may take the index back to giving no result. */
    public boolean losesResult() {
        return trial.lostResult().isPresent();
    }

    public String description() {
        return description;
    }

    public List<String> effect() {
        return trial.effect().stream().map(messages::reword).toList();
    }

    /** What the user must agree to first: voided approvals, moved levels, and rows whose meaning changes. */
    public List<String> consequences() {
        return trial.consequences().stream().map(messages::reword).toList();
    }

    /** Writes the settings and their line in the audit trail, both or neither. */
    public void save(String reason) {
        WorkspaceChange.make(folder, change -> {
            checkUnchanged();
            change.write(String.valueOf(WorkspaceSettings.file(folder).getFileName()), AtomicFiles.text(after))
                    .record(AuditEntry.of("workspace", "", description, reason).with("index", index));
        });
    }

    private void checkUnchanged() {
        if (!read(folder).equals(before)) {
            throw new InvalidRequestException(
                    "The settings have been changed meanwhile, so nothing was saved. Reload the workspace, and try again.");
        }
    }

    private static String read(Path folder) {
        try {
            return TextDecoder.text(WorkspaceSettings.bytes(folder));
        } catch (IOException e) {
            throw IoErrorMessages.unreadable(WorkspaceSettings.FILE, e);
        }
    }
}
