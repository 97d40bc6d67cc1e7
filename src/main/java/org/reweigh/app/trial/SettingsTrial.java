package org.reweigh.app.trial;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.DateRangeCheck;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.disk.AtomicFiles;
import org.reweigh.files.disk.TemporaryFolder;
import org.reweigh.files.workspace.settings.WorkspaceSettings;
import org.reweigh.files.workspace.tables.PendingFiles;

/**
 * What other settings do to one index, found by opening the workspace with them before they are saved.
 *
 * @param effect on its last level and its pro-forma, as sentences
 * @param consequences what the user must agree to first
 * @param lostResult why the index would give no result, if it gives one now
 */
public record SettingsTrial(List<String> effect, List<String> consequences, Optional<String> lostResult) {
    /**
     * Throws if the workspace would no longer open.
     *
     * @param settings the new text of the settings file
     * @param id the index that changes; empty if none does
     */
    public static SettingsTrial run(Path folder, String settings, String id, ProgressListener progress) {
        Workbench before = Workbench.open(folder, progress);
        try (TemporaryFolder scratch = TemporaryFolder.create()) {
            PendingFiles pending = new PendingFiles(
                    Map.of(WorkspaceSettings.FILE, scratch.write(WorkspaceSettings.FILE, AtomicFiles.text(settings))),
                    Set.of());
            Workbench after = Workbench.openWith(folder, null, pending, progress);
            Optional<IndexDefinition> old = find(before, id);
            IndexDefinition index = find(after, id).orElse(null);
            if (index == null) {
                return new SettingsTrial(
                        List.of("No " + (id.isEmpty() ? "" : "other ") + "index's figures change."),
                        old.map(gone -> List.of(id + " is no longer calculated. Its " + describeRows(gone)
                                        + " stay in the workspace, and apply again if you add an index of that name."))
                                .orElse(List.of()),
                        Optional.empty());
            }
            Workbench own =
                    index.ruleBook().calendar() == after.market().calendar().kind()
                            ? after
                            : Workbench.openWith(folder, index, pending, progress);
            checkDates(index, old, own.market());
            return old.isPresent()
                    ? ofChange(before, own, id, progress)
                    : new SettingsTrial(
                            IndexFigures.of(own, id, progress).describeChangeFrom(Optional.empty()),
                            hasRows(index)
                                    ? List.of("An earlier index was named " + id + ". Its " + describeRows(index)
                                            + " apply to this one.")
                                    : List.of(),
                            Optional.empty());
        } catch (IOException e) {
            throw TemporaryFolder.unwritable(e);
        }
    }

    private static SettingsTrial ofChange(Workbench before, Workbench after, String id, ProgressListener progress) {
        IndexFigures was = IndexFigures.of(before, id, progress);
        IndexFigures now = IndexFigures.of(after, id, progress);
        List<String> consequences = new ArrayList<>(ChangeConsequences.of(before, after, id, progress));
        IndexDefinition old = before.index(id);
        LocalDate base = after.index(id).base().date();
        if (!old.constituents().isEmpty() && !base.equals(old.base().date())) {
            consequences.add(
                    0,
                    "The %s in %s were taken as those of %s. They are now taken, unchanged, as those of %s. If they aren't, import that day's holdings as a replacement."
                            .formatted(
                                    NumberFormats.count(old.constituents().size(), "constituent", "constituents"),
                                    old.constituents().get(0).location().file(),
                                    old.base().date(),
                                    base));
        }
        return new SettingsTrial(
                now.describeChangeFrom(Optional.of(was)),
                consequences,
                Optional.of(now.obstacle())
                        .filter(why -> !why.isEmpty() && was.obstacle().isEmpty()));
    }

    /** An index that lacks data gives no result either way, so its new dates are checked on their own. */
    private static void checkDates(IndexDefinition index, Optional<IndexDefinition> old, Market market) {
        List<LocalDate> known = old.map(SettingsTrial::dates).orElse(List.of());
        dates(index).stream()
                .filter(date -> !known.contains(date))
                .forEach(date -> DateRangeCheck.checkOpen(date, market.calendar()));
        LocalDate base = index.base().date();
        if (old.filter(was -> was.base().date().equals(base)).isEmpty()
                && market.lastDay() >= 0
                && base.isAfter(market.date(market.lastDay()))) {
            throw new InvalidRequestException(
                    "The prices end on " + market.date(market.lastDay()) + ". Choose a base date up to then.");
        }
    }

    private static List<LocalDate> dates(IndexDefinition index) {
        return Stream.concat(
                        Stream.of(index.base().date()),
                        index.specialReviews().stream()
                                .flatMap(review -> Stream.of(review.referenceDate(), review.effectiveDate())))
                .toList();
    }

    private static Optional<IndexDefinition> find(Workbench workbench, String id) {
        return workbench.indexes().stream()
                .filter(index -> index.id().equals(id))
                .findFirst();
    }

    private static boolean hasRows(IndexDefinition index) {
        return Stream.of(
                        index.constituents(),
                        index.decisions(),
                        index.committee().changes(),
                        index.committee().approved())
                .anyMatch(rows -> !rows.isEmpty());
    }

    private static String describeRows(IndexDefinition index) {
        return EnglishText.and(List.of(
                NumberFormats.count(index.constituents().size(), "base constituent", "base constituents"),
                NumberFormats.count(index.decisions().size(), "decision", "decisions"),
                NumberFormats.count(index.committee().changes().size(), "change by hand", "changes by hand"),
                NumberFormats.count(index.committee().approved().size(), "approved review", "approved reviews")));
    }
}
