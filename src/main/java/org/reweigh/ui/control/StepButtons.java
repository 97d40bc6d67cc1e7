package org.reweigh.ui.control;

import atlantafx.base.theme.Styles;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.reweigh.ui.model.StepperViewModel;

/** The First, Back, Next and Play buttons of a stepped page. */
public final class StepButtons extends HBox {
    private static final Duration BEAT = Duration.seconds(1.8);

    public StepButtons(StepperViewModel stepper, ObservableValue<String> position) {
        getStyleClass().add("bar");
        Controls.unshrinkable(this);
        Button first = step("First", Feather.SKIP_BACK, "First step", () -> stepper.goTo(0));
        Button back = step("Back", Feather.CHEVRON_LEFT, "Previous step (←)", () -> stepper.move(-1));
        Button next = Controls.styled(
                step("Next", Feather.CHEVRON_RIGHT, "Next step (→)", () -> stepper.move(1)), Styles.ACCENT);
        Button play = step("Play", Feather.PLAY, "Play or pause (Space)", stepper::playOrPause);
        next.setContentDisplay(ContentDisplay.RIGHT);
        first.disableProperty().bind(stepper.index().isEqualTo(0));
        back.disableProperty().bind(first.disableProperty());
        next.disableProperty().bind(stepper.atEnd());
        getChildren().addAll(Controls.unshrinkable(Controls.label(position, "muted")), first, back, next, play);
        Controls.shownIf(stepper.steps().map(steps -> steps.size() > 1), this);

        Timeline clock = new Timeline(new KeyFrame(BEAT, event -> stepper.tick()));
        clock.setCycleCount(Animation.INDEFINITE);
        stepper.playing().addListener((value, before, playing) -> {
            play.setText(playing ? "Pause" : "Play");
            play.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
            if (playing) {
                clock.playFromStart();
            } else {
                clock.stop();
            }
        });
    }

    private static Button step(String text, Feather icon, String help, Runnable action) {
        Button button = Controls.button(text, action);
        button.setGraphic(new FontIcon(icon));
        Controls.withTooltip(button, () -> help);
        button.setAccessibleHelp(help);
        return button;
    }
}
