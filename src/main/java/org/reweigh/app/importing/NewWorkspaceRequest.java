package org.reweigh.app.importing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.reweigh.app.error.DateRangeCheck;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.audit.AuditEntry;
import org.reweigh.files.audit.WorkspaceChange;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.workspace.edit.SettingsEditor;
import org.reweigh.files.workspace.settings.RuleBookFolder;
import org.reweigh.files.workspace.settings.WorkspaceSettings;

/**
 * A workspace to create, with one index and no data yet. It opens at once, and {@link FileImporter} fills it.
 *
 * @param ruleBook a built-in id, or a rule book's file, which is copied in
 * @param index the index's id; if it is empty, the rule book's own symbol
 * @param waived the ids of screens that everyone passes
 */
public record NewWorkspaceRequest(Path folder, String ruleBook, LocalDate baseDate, String index, List<String> waived) {
    private static final double BASE_VALUE = 1000;

    /** Like {@link #create(String)}, under the operating system's user name. */
    public String create() {
        return create("");
    }

    /**
     * Writes {@code workspace.json}, and keeps any tables that the folder has.
     *
     * @return the index's id
     * @throws InvalidRequestException with what to change, if it can't be made as asked
     */
    public String create(String by) {
        return create(by, change -> {});
    }

    /** {@code more} adds to the same change. */
    String create(String by, Consumer<WorkspaceChange> more) {
        RuleBook rules = new RuleBookCatalog(folder).find(ruleBook);
        WorkspaceChange.recover(folder, ProgressListener.NONE);
        checkVacant();
        DateRangeCheck.checkOpen(baseDate, TradingCalendar.of(rules.calendar(), List.of()));
        List<String> screens = rules.screens().stream().map(Screen::id).toList();
        for (String screen : waived) {
            if (!CellText.isAmong(screen, screens)) {
                throw new InvalidRequestException(
                        ruleBook + " has no screen " + screen + ". " + SpellingSuggestions.didYouMean(screen, screens));
            }
        }
        String id =
                index.isBlank() ? rules.publication().symbols().getOrDefault("price_return", "INDEX") : index.strip();
        WorkspaceChange.make(folder, change -> {
            checkVacant();
            SettingsEditor.create(
                    change,
                    id,
                    takeIn(rules, change),
                    baseDate,
                    BASE_VALUE,
                    waived.stream().distinct().toList());
            change.record(AuditEntry.of(
                    "workspace",
                    by,
                    "Created the workspace, with " + id + " under " + rules.id() + " from " + baseDate
                            + (waived.isEmpty() ? "" : ", waiving " + EnglishText.and(waived)),
                    ""));
            more.accept(change);
        });
        return id;
    }

    /** Copies the rule book into the workspace if need be, and returns the name to refer to it by. */
    private String takeIn(RuleBook rules, WorkspaceChange change) {
        String name = new File(ruleBook).getName().replaceFirst("(?i)\\.json$", "");
        RuleBookFolder books = new RuleBookFolder(folder);
        if (books.find(name)
                .filter(found -> found.source().equals(rules.source()))
                .isPresent()) {
            return name;
        }
        if (books.ownNames().stream().anyMatch(name::equalsIgnoreCase)) {
            throw new InvalidRequestException(
                    folder + " has another rule book named " + name + ". Rename one of them.");
        }
        change.write(RuleBookFolder.NAME + "/" + name + ".json", AtomicFiles.text(rules.source()));
        return name;
    }

    private void checkVacant() {
        if (Files.exists(WorkspaceSettings.file(folder))) {
            throw new InvalidRequestException(
                    folder + " is a workspace already. Choose another folder, or import into this one.");
        }
    }
}
