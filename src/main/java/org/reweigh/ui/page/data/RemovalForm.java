package org.reweigh.ui.page.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.reweigh.app.edit.DataEditor;
import org.reweigh.app.edit.DataEvidence;
import org.reweigh.app.edit.EvidenceFinder;
import org.reweigh.app.importing.ImportRemover;
import org.reweigh.app.importing.PastImport;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.session.WorkspaceSnapshot;

/**
 * Takes something out of the workspace: an import, an edit or a corporate action.
 *
 * @param parts what can be removed, by label; the form asks if there are several
 * @param planner tries the removal of one part
 */
record RemovalForm(
        String title,
        String action,
        DataEvidence evidence,
        Map<String, String> parts,
        BiFunction<String, ProgressListener, PlannedChange> planner)
        implements EditForm {
    static RemovalForm ofImport(WorkspaceSnapshot shown, PastImport past) {
        List<String> files = past.sources().values().stream().distinct().toList();
        Map<String, String> parts =
                new LinkedHashMap<>(Map.of(past.id(), "All " + NumberFormats.count(files.size()) + " files"));
        files.stream().filter(file -> files.size() > 1).forEach(file -> parts.put(file, file));
        return new RemovalForm(
                "Remove this import",
                "Remove",
                DataEvidence.of(
                        "Its files, which stay where you have them",
                        List.of("File"),
                        files.stream().map(List::of).toList()),
                parts,
                (part, progress) -> new ImportRemover(shown.workbench().folder(), progress).plan(part, progress));
    }

    static RemovalForm ofEdit(WorkspaceSnapshot shown, RecordedEdit edit) {
        return new RemovalForm(
                "Take back edit " + edit.id(),
                "Take it back",
                DataEvidence.of(
                        "What it changes",
                        List.of("Change"),
                        edit.changes().stream()
                                .map(change -> List.of(change.describe()))
                                .toList()),
                Map.of(),
                (part, progress) -> new DataEditor(shown.workbench()).planUndo(edit.id(), progress));
    }

    static RemovalForm ofAction(WorkspaceSnapshot shown, Security security, CorporateAction action) {
        return new RemovalForm(
                "Drop this action",
                "Drop it",
                new EvidenceFinder(shown.workbench(), shown.messages()::describe)
                        .closes(security, shown.market().calendar().onOrAfter(action.exDate())),
                Map.of(),
                (part, progress) -> new DataEditor(shown.workbench())
                        .plan(requests -> requests.actions().drop(action), progress));
    }

    Values start() {
        return Values.of("part", parts.keySet().stream().findFirst().orElse(""));
    }

    @Override
    public List<EditField> fields(Values values) {
        return parts.size() < 2
                ? List.of()
                : List.of(new EditField("part", "Remove", EditField.Kind.CHOICE, parts, ""));
    }

    @Override
    public DataEvidence evidence(Values values) {
        return evidence;
    }

    @Override
    public Optional<PlannedChange> plan(Values values, ProgressListener progress) {
        return Optional.of(planner.apply(values.get("part"), progress));
    }
}
