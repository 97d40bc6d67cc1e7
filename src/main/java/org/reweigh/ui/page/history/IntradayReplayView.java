package org.reweigh.ui.page.history;

import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.reweigh.core.intraday.IntradayLevels;
import org.reweigh.ui.chart.LineChart;
import org.reweigh.ui.control.Controls;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.table.TablePanel;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.theme.ViewContext;

/** The History page while it replays a day's trades. */
final class IntradayReplayView {
    /** The real time for one minute of the day, so the whole day plays in about 45 seconds. */
    private static final Duration BEAT = Duration.millis(100);

    private IntradayReplayView() {}

    static Region of(IntradayReplayViewModel model, ViewContext context) {
        StepperViewModel stepper = model.stepper();
        HBox top = Controls.bar(
                Controls.wrapping(Controls.label(model.title(), "page-title")),
                Controls.horizontalSpacer(),
                Controls.unshrinkable(Controls.label("Day", "muted")),
                Controls.unshrinkable(
                        new DateField("Day of the trades", model.date(), model::allows, model::chooseDate)),
                Controls.button("Other file…", model::chooseOtherFile),
                Controls.shownIf(model.ready(), Controls.button("Export…", model::export)),
                Controls.button("Close", model::close));
        LineChart chart = new LineChart("Levels during the day", model.levels(), model.span(), context)
                .bySecondFrom(IntradayLevels.OPEN)
                .withSelection(stepper.index().multiply(60), model::chooseSecond);
        Button play = play(stepper);
        Controls.focusWhen(model.ready(), play);
        VBox panel = Controls.panel(
                Controls.wrapping(Controls.label(model.sentence())),
                Controls.shownIf(model.ready(), chart),
                Controls.shownIf(model.ready(), Controls.bar(play, slider(stepper))),
                Controls.wrapping(Controls.label(model.notes(), "muted")));
        return Controls.styled(
                new VBox(
                        top,
                        Controls.styled(Controls.charts(panel), "tall"),
                        Controls.shownIf(
                                model.ready(), new TablePanel("Constituents at that minute", model.table(), context))),
                "page");
    }

    private static Button play(StepperViewModel stepper) {
        Button play = Controls.button("Play", stepper::playOrPause);
        play.setTooltip(new Tooltip("Play or pause (Space)"));
        Timeline clock = new Timeline(new KeyFrame(BEAT, event -> stepper.tick()));
        clock.setCycleCount(Animation.INDEFINITE);
        stepper.playing().subscribe(playing -> {
            play.setText(playing ? "Pause" : "Play");
            play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
            if (playing) {
                clock.play();
            } else {
                clock.stop();
            }
        });
        return play;
    }

    private static Slider slider(StepperViewModel stepper) {
        Slider slider = new Slider(0, IntradayLevels.LAST_SECOND / 60.0, 0);
        slider.setAccessibleText("Time of day");
        slider.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(slider, Priority.ALWAYS);
        stepper.index().subscribe(minute -> slider.setValue(minute.intValue()));
        slider.valueProperty().addListener((value, before, now) -> {
            int minute = (int) Math.round(now.doubleValue());
            if (minute != stepper.index().get()) {
                stepper.goTo(minute);
            }
        });
        return slider;
    }
}
