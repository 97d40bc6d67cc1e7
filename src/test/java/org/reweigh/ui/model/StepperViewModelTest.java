package org.reweigh.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StepperViewModelTest {
    private final StepperViewModel stepper = new StepperViewModel(() -> {});

    @Test
    void playingStopsAtTheEndAndThenStartsOver() {
        stepper.offer(List.of("a", "b"));
        stepper.playOrPause();
        stepper.tick();
        assertThat(List.of(stepper.index().get(), stepper.playing().get())).containsExactly(1, false);
        stepper.playOrPause();
        assertThat(List.of(stepper.index().get(), stepper.playing().get())).containsExactly(0, true);
    }

    @Test
    void itNeverStepsPastAnEndAndKeepsItsStepByName() {
        stepper.offer(List.of("a", "b"));
        stepper.move(1);
        stepper.move(1);
        stepper.offer(List.of("x", "y", "b"));
        assertThat(stepper.index().get()).isEqualTo(2);
        stepper.offer(List.of("x"));
        assertThat(stepper.index().get()).isZero();
    }
}
