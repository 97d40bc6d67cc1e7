package org.reweigh.ui.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.reweigh.app.importing.ImportNeed;
import org.reweigh.app.importing.ImportNeedRemedy;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.control.Controls;

/** The list of what the index needs, each ticked off or with its remedies. */
final class ImportNeedsView extends VBox {
    private final ImportViewModel model;

    ImportNeedsView(ImportViewModel model) {
        this.model = model;
        model.entries()
                .needs()
                .subscribe(needs -> ImportAnswersView.refill(this, needs.isEmpty() ? List.of() : lines(needs)));
    }

    private List<Node> lines(List<ImportNeed> needs) {
        long met = needs.stream()
                .filter(need -> need.state() == ImportNeed.State.MET)
                .count();
        long all = needs.stream()
                .filter(need -> need.state() != ImportNeed.State.OPTIONAL)
                .count();
        List<Node> lines = new ArrayList<>(
                List.of(Controls.label("WHAT IT NEEDS: " + met + " OF " + all + " ARE THERE", "section")));
        needs.stream()
                .sorted(Comparator.comparing(
                        need -> need.state() == ImportNeed.State.MET || need.state() == ImportNeed.State.OPTIONAL))
                .forEach(need -> lines.add(line(need)));
        if (needs.stream().anyMatch(need -> need.state() == ImportNeed.State.MISSING)) {
            lines.add(Controls.wrapping(Controls.label(
                    "There is no result until the rest is supplied or waived. You can go on, and later import more files, define a column on the Data page, or waive a screen in Settings.",
                    "muted")));
        }
        return lines;
    }

    private Node line(ImportNeed need) {
        String mark = switch (need.state()) {
            case MET -> "✓";
            case DOUBTFUL -> "?";
            case MISSING -> "×";
            case OPTIONAL -> "–";
        };
        Label name = Controls.unshrinkable(
                Controls.label(mark + " " + need.label(), "need-name", EnglishText.id(need.state())));
        name.setAccessibleText(need.label() + ", " + EnglishText.id(need.state()));
        Label detail = Controls.wrapping(Controls.label(need.detail(), "muted"));
        VBox line = Controls.styled(
                need.label().length() + need.detail().length() < 40
                        ? new VBox(Controls.bar(name, Controls.horizontalSpacer(), detail))
                        : new VBox(name, detail),
                "need");
        FlowPane buttons = Controls.styled(new FlowPane(), "segments");
        MenuButton same = new MenuButton("Same for all…");
        for (ImportNeedRemedy remedy : need.remedies()) {
            if (remedy.kind() == ImportNeedRemedy.Kind.SAME_FOR_ALL) {
                same.getItems().add(Controls.menuItem(remedy.label(), () -> model.apply(remedy)));
            } else {
                buttons.getChildren().add(Controls.button(remedy.label(), () -> model.apply(remedy)));
            }
        }
        if (!same.getItems().isEmpty()) {
            buttons.getChildren().add(0, same);
        }
        if (!need.remedies().isEmpty()) {
            line.getChildren().add(buttons);
        }
        return line;
    }
}
