package org.reweigh.ui.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.testing.TestWorkspace;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.model.chart.AdjustableLimit;
import org.reweigh.ui.model.chart.LimitAdjuster;
import org.reweigh.ui.page.capping.CappingViewModel;
import org.reweigh.ui.page.screens.ScreensViewModel;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.testing.HeadlessShell;
import org.reweigh.ui.testing.TestMarkets;

/** Moving caps and thresholds, on the numbers worked out in {@link TestMarkets#banks}. */
class LimitDragViewModelTest {
    @TempDir
    Path folder;

    private HeadlessShell app;
    private LimitAdjuster adjuster;
    private CappingViewModel capping;

    private void open(TestWorkspace workspace) {
        app = HeadlessShell.on(workspace);
        adjuster = app.shell.scenario().adjuster();
        capping = app.page(PageId.CAPPING, CappingViewModel.class);
    }

    private AdjustableLimit line(int place) {
        return capping.weights().get().limits().get(place).adjustable().orElseThrow();
    }

    private void drag(AdjustableLimit line, double... through) {
        adjuster.dragging().set(true);
        DoubleStream.of(through).forEach(value -> adjuster.dragTo(line.movedTo(value)));
        adjuster.dragging().set(false);
    }

    private double weight(int place) {
        return capping.weights().get().bars().get(place).value();
    }

    @Test
    void theWeightsFollowADraggedCapAndOneUndoTakesBackTheWholeDrag() {
        open(TestMarkets.banks(folder));
        drag(line(1), 0.037, 0.034, 0.03004);

        assertThat(weight(5)).isEqualTo(0.03);
        assertThat(weight(7)).isCloseTo((1 - 0.08 - 4 * 0.04 * 92 / 70 - 2 * 0.03) / 23, within(1e-12));
        assertThat(app.shell.scenario().changes().getValue())
                .map(ScenarioViewModel::describe)
                .containsExactly("Cap 1: second stage = 3% from 2025-06-23");

        drag(line(0), 0.09);
        app.session.undo();
        assertThat(List.of(weight(0), weight(5))).containsExactly(0.08, 0.03);
        app.session.undo();
        assertThat(weight(5)).isEqualTo(0.04);
        assertThat(app.shell.scenario().active().getValue()).isFalse();
    }

    @Test
    void aCapThatNoLongerBindsCanBeDraggedBack() {
        open(TestMarkets.banks(folder));
        drag(line(1), 0.06);
        assertThat(weight(5)).isCloseTo(0.04 * 92 / 70, within(1e-12));

        drag(line(1), 0.05);
        assertThat(weight(5)).isEqualTo(0.05);
    }

    @Test
    void aCapThatCannotBeMetKeepsTheLastThatCould() {
        open(TestMarkets.banks(folder));
        // 25 names at 1% can't hold the 71% that the five largest leave.
        drag(line(1), 0.03, 0.01);

        assertThat(line(1).value()).isEqualTo(0.03);
        assertThat(app.shell.scenario().mistake().get()).isNotEmpty();
        assertThat(app.session.stale().get()).isFalse();
    }

    @Test
    void movesDuringACalculationWaitAndOnlyTheLatestIsCalculated() {
        open(TestMarkets.banks(folder));
        app.hold();
        for (int i = 0; i < 5; i++) {
            adjuster.nudge(line(1), -1);
        }
        assertThat(app.held).hasSize(1);

        List<Double> shown = new ArrayList<>();
        app.session.snapshot().addListener((value, before, now) -> shown.add(weight(5)));
        while (!app.held.isEmpty()) {
            app.held.remove(0).run();
        }
        assertThat(shown).containsExactly(0.039, 0.035);
    }

    @Test
    void aLoweredThresholdLetsANameIn() {
        open(TestMarkets.banks(folder));
        ScreensViewModel screens = app.page(PageId.SCREENS, ScreensViewModel.class);
        adjuster.nudge(
                screens.distribution().get().adjustable().keySet().iterator().next(), -1);

        assertThat(screens.distribution().get().adjustable().values()).containsExactly("at least $190M");
        assertThat(screens.finding().get()).isEqualTo("31 reach this screen, none fail");
        assertThat(app.shell.scenario().effect().getValue()).contains("TINY in");
    }

    @Test
    void anotherIndexsScenarioOffersNoLineToMove() throws IOException {
        open(TestMarkets.banks(folder));
        Files.writeString(folder.resolve("workspace.json"), """
                {"format": 1, "name": "Two", "indexes": [
                  {"id": "IDX", "methodology": "abqi-2020", "base_date": "2025-05-01", "base_value": 1000},
                  {"id": "TWO", "methodology": "abqi-2020", "base_date": "2025-05-01", "base_value": 1000}]}
                """);
        app.session.reload();
        drag(line(1), 0.03);
        app.shell.topBar().chooseIndex(new DropDownChoices.Item("TWO", "TWO"));

        assertThat(weight(5)).isEqualTo(0.04);
        assertThat(capping.weights().get().limits())
                .hasSize(2)
                .allMatch(line -> line.adjustable().isEmpty());
    }

    @Test
    void aMovedLimitIsARoundNumber() {
        AdjustableLimit cap = new AdjustableLimit("weighting.caps[0].limit", 0.1, MeasureUnit.FRACTION);
        AdjustableLimit size = new AdjustableLimit("screens.size.test.at_least", 1e9, MeasureUnit.DOLLARS);

        assertThat(List.of(cap.nudged(1), cap.nudged(-1), cap.movedTo(0.04449), cap.movedTo(-3), cap.movedTo(3)))
                .extracting(AdjustableLimit::value)
                .containsExactly(0.11, 0.099, 0.044, 0.001, 1.0);
        assertThat(List.of(size.nudged(1), size.nudged(-1), size.movedTo(254_900)))
                .extracting(AdjustableLimit::value)
                .containsExactly(1.1e9, 990e6, 250e3);
    }
}
