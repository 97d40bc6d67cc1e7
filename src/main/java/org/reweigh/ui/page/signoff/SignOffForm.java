package org.reweigh.ui.page.signoff;

import java.util.Optional;
import javafx.beans.property.StringProperty;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.ui.session.ChangeSaver;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** What the Sign-off page's forms share: who is acting, and how their changes are saved. */
record SignOffForm(WorkspaceSession session, UserDialogs dialogs, ChangeSaver saver, StringProperty name) {
    /** The name, unless it is missing, which {@code error} then says. */
    Optional<String> signer(StringProperty error) {
        error.set(name.get().isBlank() ? "Give your name first, at the top of the page." : "");
        return Optional.of(name.get().strip()).filter(typed -> !typed.isEmpty());
    }

    WorkspaceSnapshot shown() {
        return session.snapshot().get().orElseThrow();
    }

    /** Reports the refusal of an undo, which has no form to show it in. */
    void undoFailed(String why) {
        session.report(ErrorReport.of("It wasn't undone.", new InvalidRequestException(why)));
    }
}
