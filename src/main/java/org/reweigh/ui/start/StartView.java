package org.reweigh.ui.start;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.reweigh.app.desktop.SampleWorkspaces;
import org.reweigh.ui.control.Controls;

/** The Start page. */
public final class StartView extends VBox {
    private static final int COLUMNS = 2;

    public StartView(StartViewModel model) {
        getStyleClass().add("start");
        Button open = Controls.button("Open a workspace…", model::chooseAndOpen, Styles.ACCENT);
        open.setGraphic(new FontIcon(Feather.FOLDER));

        GridPane samples = Controls.styled(new GridPane(), "samples");
        ColumnConstraints half = new ColumnConstraints();
        half.setPercentWidth(100.0 / COLUMNS);
        samples.getColumnConstraints().addAll(Collections.nCopies(COLUMNS, half));
        model.samples().subscribe(found -> found.ifPresent(list -> fill(samples, list, model)));

        VBox recent = new VBox();
        model.recent().subscribe(folders -> {
            recent.getChildren()
                    .setAll(folders.stream().map(folder -> link(folder, model)).toList());
            if (folders.isEmpty()) {
                recent.getChildren()
                        .add(Controls.label(
                                "Workspaces of your own are listed here once you have opened them.", "muted"));
            }
        });

        getChildren()
                .add(Controls.styled(
                        new VBox(
                                Controls.label("Reweigh", "start-title"),
                                Controls.wrapping(Controls.label(
                                        "See who enters an index, who leaves and why, before the announcement.",
                                        "start-lead")),
                                Controls.bar(
                                        open,
                                        Controls.label("New from your own data:"),
                                        Controls.button("Choose a folder…", model::newFromFolder),
                                        Controls.button("Choose files…", model::newFromFiles),
                                        Controls.wrapping(Controls.label("or drop them on this window.", "muted"))),
                                Controls.label("SAMPLES, ALL INVENTED", "section"),
                                samples,
                                Controls.label("RECENT", "section"),
                                recent),
                        "start-column"));
    }

    private static void fill(GridPane grid, List<SampleWorkspaces.Sample> samples, StartViewModel model) {
        for (int i = 0; i < samples.size(); i++) {
            SampleWorkspaces.Sample sample = samples.get(i);
            VBox text = Controls.styled(new VBox(Controls.label(sample.name(), "sample-name")), "sample-text");
            sample.ruleBooks().forEach(book -> text.getChildren().add(Controls.label(book, "muted")));
            Button card = Controls.styled(new Button("", text), "sample");
            card.setAccessibleText("Open the sample " + sample.name());
            card.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
            card.setOnAction(event -> model.open(sample.folder()));
            grid.add(card, i % COLUMNS, i / COLUMNS);
        }
        if (samples.isEmpty()) {
            grid.add(
                    Controls.wrapping(
                            Controls.label("The sample-workspaces folder is no longer beside the program.", "muted")),
                    0,
                    0);
        }
    }

    private static Node link(Path folder, StartViewModel model) {
        Hyperlink link = Controls.unshrinkable(new Hyperlink(String.valueOf(folder.getFileName())));
        link.setMnemonicParsing(false);
        link.setOnAction(event -> model.open(folder));
        return Controls.bar(link, Controls.label(String.valueOf(folder.getParent()), "muted"));
    }
}
