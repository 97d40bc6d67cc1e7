package org.reweigh.ui.shell;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;

/** The strips above the page: what went wrong, that files have changed, and data warnings. */
final class WarningBanners extends VBox {
    private static final int MOST_ERRORS = 4;

    WarningBanners(ShellViewModel shell, UserDialogs dialogs) {
        WorkspaceSession session = shell.session();
        VBox report = Controls.shownIf(
                session.error().map(Optional::isPresent), Controls.styled(new VBox(), "banner", "trouble"));
        session.error()
                .subscribe(found -> report.getChildren()
                        .setAll(found.map(shown -> lines(shown, session, dialogs))
                                .orElse(List.of())));
        HBox changed = Controls.styled(
                Controls.bar(
                        Controls.label("The workspace's files have changed on disk."),
                        Controls.button("Reload (F5)", session::reload, Styles.ACCENT)),
                "banner",
                "changed");
        getChildren()
                .addAll(
                        report,
                        Controls.shownIf(
                                shell.inTask()
                                        .flatMap(busy -> session.changedOnDisk().map(is -> is && !busy)),
                                changed));
    }

    /** The line about data warnings. Not every page has it, so it spans only the page. It waits while a line is dragged. */
    static Node dataWarnings(ShellViewModel shell, ObservableValue<Boolean> dragging) {
        ObservableValue<String> line = shell.captions().warningLine().when(dragging.map(now -> !now));
        return Controls.shownIf(
                line.map(text -> !text.isEmpty()),
                Controls.styled(
                        Controls.bar(Controls.label(line), Controls.button("Show them", shell::showWarnings)),
                        "banner",
                        "changed",
                        "slim"));
    }

    /** The line about recent notices, with the remedy of the latest. */
    static Node notices(NoticeActionsViewModel notices) {
        ObservableValue<Optional<NoticeActionsViewModel.Banner>> banner = notices.banner();
        Button remedy = Controls.button(
                "",
                () -> banner.getValue().ifPresent(shown -> shown.remedy().run().run()));
        remedy.textProperty()
                .bind(banner.map(
                        shown -> shown.map(each -> each.remedy().label()).orElse("")));
        return Controls.shownIf(
                banner.map(Optional::isPresent),
                Controls.styled(
                        Controls.bar(
                                Controls.label(banner.map(shown -> shown.map(NoticeActionsViewModel.Banner::text)
                                        .orElse(""))),
                                remedy,
                                Controls.button("All notices", notices::showAll)),
                        "banner",
                        "changed",
                        "slim"));
    }

    private static List<Node> lines(ErrorReport report, WorkspaceSession session, UserDialogs dialogs) {
        List<Node> lines = new ArrayList<>();
        lines.add(Controls.bar(
                Controls.wrapping(Controls.label(report.headline(), "panel-title")),
                Controls.horizontalSpacer(),
                Controls.button("Copy", () -> dialogs.copy(report.text())),
                Controls.button("Dismiss", session::dismiss)));
        VBox errors = new VBox();
        report.errors().forEach(error -> errors.getChildren().add(Controls.wrapping(Controls.label(error.toString()))));
        ScrollPane scroll = Controls.styled(new ScrollPane(errors), "errors");
        scroll.setFitToWidth(true);
        lines.add(report.errors().size() > MOST_ERRORS ? scroll : errors);
        return lines;
    }
}
