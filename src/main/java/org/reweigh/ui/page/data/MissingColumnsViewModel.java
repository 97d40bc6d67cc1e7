package org.reweigh.ui.page.data;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.data.DataFixer;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.universe.UniverseColumnType;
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
                                new DataFixer(open.workbench()).missingColumns(open.index()).stream(),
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
        saver.askAndSave(
                progress -> List.of("Every security will pass the screen \"" + missing.screenLabel()
                        + "\", and every output will say so."),
                "Waive it",
                progress -> {
                    new DataFixer(shown.workbench()).waive(shown.index(), missing.screen());
                    return "Waived the screen \"" + missing.screenLabel() + "\".";
                },
                dialogs::notifyUser,
                why -> session.report(ErrorReport.of("Nothing was changed.", new InvalidRequestException(why))));
    }
}
