package org.reweigh.ui.page.data;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.settings.SettingsChange;
import org.reweigh.app.settings.SettingsRequest;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.ui.session.ChangeSaver;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The columns that keep the index from being calculated, and the waiving of their screens. */
public final class MissingColumnsViewModel {
    private final WorkspaceSession session;
    private final UserDialogs dialogs;
    private final ChangeSaver saver;

    MissingColumnsViewModel(WorkspaceSession session, TaskExecutors executors, UserDialogs dialogs) {
        this.session = session;
        this.dialogs = dialogs;
        saver = new ChangeSaver(session, executors, dialogs);
    }

    /** While the index has no result, they include the columns that few securities have. */
    public ObservableValue<List<MissingColumn>> columns() {
        return session.snapshot()
                .map(shown -> shown.stream()
                        .flatMap(open -> Stream.concat(
                                MissingColumn.findAllOfEditions(open.index(), open.market()).stream(),
                                open.reviewed().isPresent()
                                        ? Stream.empty()
                                        : MissingColumn.findSparse(open.index(), open.market(), open.asOf()).stream()))
                        .filter(MissingColumn::blocks)
                        .toList());
    }

    /** Whether it holds words, and so can be worked out from other columns. */
    public static boolean isDefinable(MissingColumn missing) {
        return !missing.column().equals("volume")
                && (ValueForm.isYesOrNo(missing.column())
                        || UniverseColumnType.of(missing.column()) == UniverseColumnType.TEXT);
    }

    public void waive(MissingColumn missing) {
        WorkspaceSnapshot shown = session.snapshot().get().orElseThrow();
        IndexDefinition index = shown.workbench().real().index(shown.index().id());
        Screen screen = shown.index().ruleBooks().stream()
                .flatMap(rules -> rules.screens().stream())
                .filter(each -> each.id().equals(missing.screen()))
                .findFirst()
                .orElseThrow();
        AtomicReference<SettingsChange> tried = new AtomicReference<>();
        saver.askAndSave(
                progress -> {
                    SettingsChange change = SettingsChange.tryOut(
                            shown.workbench().folder(), SettingsRequest.waiver(index, screen, true), progress);
                    tried.set(change);
                    return Stream.of(
                                    List.of("Every security will pass the screen \"" + screen.label()
                                            + "\", and every output will say so."),
                                    change.effect(),
                                    change.consequences())
                            .flatMap(List::stream)
                            .toList();
                },
                "Waive it",
                progress -> {
                    requireNonNull(tried.get()).save("");
                    return "Waived the screen \"" + screen.label() + "\".";
                },
                dialogs::notifyUser,
                why -> session.report(ErrorReport.of("Nothing was changed.", new InvalidRequestException(why))));
    }
}
