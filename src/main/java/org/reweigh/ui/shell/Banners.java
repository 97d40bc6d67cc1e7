package org.reweigh.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Trouble;

/** The strips above the page: what went wrong, that files have changed, and data warnings. */
final class Banners extends VBox {
    private static final int MOST_ERRORS = 4;

    Banners(ShellViewModel shell, Dialogs dialogs) {
        Session session = shell.session();
        VBox trouble = Parts.shownIf(
                session.trouble().map(Optional::isPresent), Parts.styled(new VBox(), "banner", "trouble"));
        session.trouble()
                .subscribe(found -> trouble.getChildren()
                        .setAll(found.map(shown -> lines(shown, session, dialogs))
                                .orElse(List.of())));
        HBox changed = Parts.styled(
                Parts.bar(
                        Parts.label("The workspace's files have changed on disk."),
                        Parts.button("Reload (F5)", session::reload, Styles.ACCENT)),
                "banner",
                "changed");
        HBox warnings = Parts.styled(
                Parts.bar(
                        Parts.label(shell.captions().warningLine()),
                        Parts.button("Show them", () -> shell.goTo(Page.DATA))),
                "banner",
                "changed",
                "slim");
        getChildren()
                .addAll(
                        trouble,
                        Parts.shownIf(session.changedOnDisk(), changed),
                        Parts.shownIf(shell.captions().warningLine().map(line -> !line.isEmpty()), warnings));
    }

    private static List<Node> lines(Trouble trouble, Session session, Dialogs dialogs) {
        List<Node> lines = new ArrayList<>();
        lines.add(Parts.bar(
                Parts.wrapping(Parts.label(trouble.headline(), "panel-title")),
                Parts.spring(),
                Parts.button("Copy", () -> dialogs.copy(trouble.text())),
                Parts.button("Dismiss", session::dismiss)));
        VBox errors = new VBox();
        trouble.errors().forEach(error -> errors.getChildren().add(Parts.wrapping(Parts.label(error.toString()))));
        ScrollPane scroll = Parts.styled(new ScrollPane(errors), "errors");
        scroll.setFitToWidth(true);
        lines.add(trouble.errors().size() > MOST_ERRORS ? scroll : errors);
        return lines;
    }
}
