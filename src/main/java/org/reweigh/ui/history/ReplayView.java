package org.reweigh.ui.history;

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
import org.reweigh.core.history.Intraday;
import org.reweigh.ui.chart.LineChart;
import org.reweigh.ui.control.DateField;
import org.reweigh.ui.control.GridView;
import org.reweigh.ui.control.Parts;
import org.reweigh.ui.look.ViewContext;
import org.reweigh.ui.model.StepperViewModel;

/** The History page while it replays a day's trades. */
final class ReplayView {
    /** A minute of the day takes this long, so the whole day about three quarters of a minute. */
    private static final Duration BEAT = Duration.millis(100);

    private ReplayView() {}

    static Region of(ReplayViewModel model, ViewContext context) {
        StepperViewModel stepper = model.stepper();
        HBox top = Parts.bar(
                Parts.wrapping(Parts.label(model.title(), "page-title")),
                Parts.spring(),
                Parts.whole(Parts.label("Day", "muted")),
                Parts.whole(new DateField("Day of the trades", model.date(), model::allows, model::chooseDate)),
                Parts.button("Other file…", model::chooseOtherFile),
                Parts.shownIf(model.ready(), Parts.button("Export…", model::export)),
                Parts.button("Close", model::close));
        LineChart chart = new LineChart("Levels during the day", model.levels(), model.span(), context)
                .bySecondFrom(Intraday.OPEN)
                .choosing(stepper.index().multiply(60), model::chooseSecond);
        Button play = play(stepper);
        Parts.focusWhen(model.ready(), play);
        VBox panel = Parts.panel(
                Parts.wrapping(Parts.label(model.sentence())),
                Parts.shownIf(model.ready(), chart),
                Parts.shownIf(model.ready(), Parts.bar(play, slider(stepper))),
                Parts.wrapping(Parts.label(model.notes(), "muted")));
        return Parts.styled(
                new VBox(
                        top,
                        Parts.styled(Parts.charts(panel), "tall"),
                        Parts.shownIf(
                                model.ready(), new GridView("Constituents at that minute", model.table(), context))),
                "page");
    }

    private static Button play(StepperViewModel stepper) {
        Button play = Parts.button("Play", stepper::playOrPause);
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
        Slider slider = new Slider(0, Intraday.LAST_SECOND / 60.0, 0);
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
