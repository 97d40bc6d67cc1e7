package org.reweigh.ui.shell;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.reweigh.ui.model.LabelledAction;
import org.reweigh.ui.page.history.HistoryViewModel;
import org.reweigh.ui.page.settings.SettingsViewModel;
import org.reweigh.ui.page.signoff.DecisionViewModel;
import org.reweigh.ui.page.signoff.SignOffViewModel;
import org.reweigh.ui.session.ShownNotice;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The remedies of a history's notices, and the line that tells of the recent ones. A remedy only fills in a form. */
public final class NoticeActionsViewModel {
    private final ShellViewModel shell;
    private final UserDialogs dialogs;

    /** The line above the Overview, with the remedy of the latest notice. */
    public record Banner(String text, LabelledAction remedy) {}

    NoticeActionsViewModel(ShellViewModel shell, UserDialogs dialogs) {
        this.shell = shell;
        this.dialogs = dialogs;
    }

    public ObservableValue<Optional<Banner>> banner() {
        return Bindings.createObjectBinding(
                () -> shell.session()
                        .snapshot()
                        .get()
                        .filter(shown -> shell.page().get() == PageId.OVERVIEW)
                        .flatMap(this::banner),
                shell.session().snapshot(),
                shell.page());
    }

    private Optional<Banner> banner(WorkspaceSnapshot shown) {
        List<ShownNotice> recent = shown.notices().stream()
                .filter(notice -> notice.isPressingAt(shown.asOf()))
                .toList();
        return recent.stream()
                .findFirst()
                .map(latest -> new Banner(
                        (recent.size() == 1 ? "Notice of " : recent.size() + " recent notices. ")
                                + latest.problem().date() + ": " + latest.headline() + ".",
                        remedy(shown, latest)));
    }

    public void showAll() {
        shell.goTo(PageId.HISTORY);
        ((HistoryViewModel) shell.model(PageId.HISTORY)).tableChoice().choose(HistoryViewModel.TableChoice.NOTICES);
    }

    LabelledAction remedy(WorkspaceSnapshot shown, ShownNotice notice) {
        return new LabelledAction(notice.remedy(shown.market().lastDay()), () -> fillIn(shown, notice));
    }

    private void fillIn(WorkspaceSnapshot shown, ShownNotice notice) {
        LocalDate close = shown.market().date(notice.day());
        LocalDate nextOpen = shown.market().date(notice.day() + 1);
        if (notice.isConcentration()) {
            shell.goTo(PageId.SETTINGS);
            ((SettingsViewModel) shell.model(PageId.SETTINGS)).suggestSpecialReview(close, nextOpen);
            dialogs.notifyUser("These are the earliest dates. Change them to those that the publisher gives.");
            return;
        }
        shell.session().selected().set(notice.security());
        shell.goTo(PageId.SIGN_OFF);
        DecisionViewModel form = ((SignOffViewModel) shell.model(PageId.SIGN_OFF)).decision();
        form.begin(DecisionViewModel.Mode.BETWEEN_REVIEWS);
        form.byHand().date().set(Optional.of(nextOpen));
        form.reason().set(notice.headline() + " (notice of " + close + ")");
        dialogs.notifyUser((notice.security().isEmpty()
                        ? "The data doesn't name the new company: find it in the search box. "
                        : "")
                + "The date is the earliest. Change it to the one that the publisher gives.");
    }
}
