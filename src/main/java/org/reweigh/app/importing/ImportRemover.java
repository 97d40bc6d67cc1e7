package org.reweigh.app.importing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.trial.PlannedChange;
import org.reweigh.app.trial.WorkspaceTrial;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.importing.screener.ScreenerSeriesUpdate;
import org.reweigh.files.importing.screener.StoredScreenerDay;
import org.reweigh.files.workspace.WorkspaceWithoutPrices;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/** Lists a workspace's imports, and removes one. The workspace needn't open: a wrong import may be why it doesn't. */
public final class ImportRemover {

    private final Path folder;

    public ImportRemover(Path workspace, ProgressListener progress) {
        folder = Workbench.folderOf(workspace);
        WorkspaceChange.recover(folder, progress);
        WorkspaceSettings.bytes(folder);
    }

    public List<PastImport> imports() {
        return PastImport.findAll(folder);
    }

    /** Plans to remove an import by its id, or one part of any by its file's name or its screener's date. */
    public PlannedChange plan(String wanted, ProgressListener progress) {
        PastImport chosen = find(wanted);
        ImportedFileChanges changes = new ImportedFileChanges(folder);
        TradingCalendar calendar = new WorkspaceWithoutPrices(folder, progress).calendar();
        Map<String, ScreenerSeriesUpdate> series = new TreeMap<>();
        for (String file : chosen.sources().keySet()) {
            StoredScreenerDay.named(file)
                    .ifPresentOrElse(
                            day -> series.computeIfAbsent(
                                            day.series(), name -> new ScreenerSeriesUpdate(folder, name, calendar))
                                    .remove(day.date()),
                            () -> changes.deleted.add(file));
        }
        series.values().forEach(update -> changes.add(update, progress));
        WorkspaceTrial.Result trial = new WorkspaceTrial(folder, progress).run(changes.written, changes.deleted, true);
        String description = "Remove "
                + (chosen.id().equals(wanted) ? "import " + wanted + ": " : "from import " + chosen.id() + ": ")
                + chosen.describeSources();
        List<String> effect = Stream.concat(
                        trial.effect().stream(),
                        trial.newErrors().stream().limit(3).map(Problem::toString))
                .toList();
        return new PlannedChange(
                List.of("Remove the import of " + chosen.describeSources() + "."),
                effect,
                trial.consequences(),
                (reason, by) -> {
                    changes.save(change -> change.record(AuditEntry.of("import_removal", by, description, reason)
                            .with("import", chosen.id())
                            .with("files", String.join("\n", chosen.sources().keySet()))));
                    return 0;
                });
    }

    private PastImport find(String wanted) {
        List<PastImport> all = imports();
        Optional<PastImport> whole =
                all.stream().filter(each -> each.id().equals(wanted)).findFirst();
        List<PastImport> parts = all.stream()
                .map(each -> {
                    Map<String, String> sources = new LinkedHashMap<>(each.sources());
                    sources.entrySet()
                            .removeIf(file -> !file.getValue().equals(wanted)
                                    && StoredScreenerDay.named(file.getKey())
                                            .filter(day -> day.date().toString().equals(wanted))
                                            .isEmpty());
                    return new PastImport(each.id(), each.date(), each.by(), sources);
                })
                .filter(each -> !each.sources().isEmpty())
                .toList();
        if (whole.isEmpty() && parts.size() != 1) {
            throw new InvalidRequestException(
                    parts.isEmpty()
                            ? "There is no import " + wanted + ". "
                                    + (all.isEmpty()
                                            ? "The workspace has none."
                                            : "Use "
                                                    + EnglishText.or(all.stream()
                                                            .map(PastImport::id)
                                                            .toList()) + ".")
                            : wanted + " is in the imports "
                                    + EnglishText.and(
                                            parts.stream().map(PastImport::id).toList()) + ". Give the id of one.");
        }
        return whole.orElseGet(() -> parts.get(0));
    }
}
