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
import org.reweigh.app.Samples;
import org.reweigh.ui.control.Parts;

/** The Start page. */
public final class StartView extends VBox {
    private static final int COLUMNS = 2;

    public StartView(StartViewModel model) {
        getStyleClass().add("start");
        Button open = Parts.button("Open a workspace…", model::chooseAndOpen, Styles.ACCENT);
        open.setGraphic(new FontIcon(Feather.FOLDER));

        GridPane samples = Parts.styled(new GridPane(), "samples");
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
                        .add(Parts.label("Workspaces of your own are listed here once you have opened them.", "muted"));
            }
        });

        getChildren()
                .add(Parts.styled(
                        new VBox(
                                Parts.label("Reweigh", "start-title"),
                                Parts.wrapping(Parts.label(
                                        "See who enters an index, who leaves and why, before the announcement.",
                                        "start-lead")),
                                Parts.bar(
                                        open,
                                        Parts.button("New from my files…", model.newWorkspace()::chooseFiles),
                                        Parts.wrapping(Parts.label(
                                                "or drop a workspace's folder, or your files, on this window.",
                                                "muted"))),
                                Parts.label("SAMPLES, ALL INVENTED", "section"),
                                samples,
                                Parts.label("RECENT", "section"),
                                recent),
                        "start-column"));
    }

    private static void fill(GridPane grid, List<Samples.Sample> samples, StartViewModel model) {
        for (int i = 0; i < samples.size(); i++) {
            Samples.Sample sample = samples.get(i);
            VBox text = Parts.styled(new VBox(Parts.label(sample.name(), "sample-name")), "sample-text");
            sample.ruleBooks().forEach(book -> text.getChildren().add(Parts.label(book, "muted")));
            Button card = Parts.styled(new Button("", text), "sample");
            card.setAccessibleText("Open the sample " + sample.name());
            card.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
            card.setOnAction(event -> model.openSample(sample));
            grid.add(card, i % COLUMNS, i / COLUMNS);
        }
        if (samples.isEmpty()) {
            grid.add(
                    Parts.wrapping(
                            Parts.label("The sample-workspaces folder is no longer beside the program.", "muted")),
                    0,
                    0);
        }
    }

    private static Node link(Path folder, StartViewModel model) {
        Hyperlink link = Parts.whole(new Hyperlink(String.valueOf(folder.getFileName())));
        link.setMnemonicParsing(false);
        link.setOnAction(event -> model.open(folder));
        return Parts.bar(link, Parts.label(String.valueOf(folder.getParent()), "muted"));
    }
}
