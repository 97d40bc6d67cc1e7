package org.reweigh.tools;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.reweigh.core.review.Review;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.model.chart.AdjustableLimit;
import org.reweigh.ui.model.chart.LimitAdjuster;
import org.reweigh.ui.page.capping.CappingViewModel;
import org.reweigh.ui.page.screens.ScreensViewModel;
import org.reweigh.ui.scenario.ScenarioChangeViewModel;
import org.reweigh.ui.scenario.ScenarioChangeViewModel.Kind;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.shell.ShellViewModel;

/** Measures, for each index, the time from a scenario's change, or a step of a drag, to the redrawn page. */
public final class ScenarioBenchmark {
    private static final int CHANGES = 21;

    private final WindowDriver driver = new WindowDriver(1440, 860);
    private final ShellViewModel shell = driver.shell;
    private final ScenarioChangeViewModel form = shell.scenario().form();

    public static void main(String[] args) throws InterruptedException {
        new ScenarioBenchmark().run(Path.of(args[0]));
        System.exit(0);
    }

    private void run(Path workspace) throws InterruptedException {
        driver.act(() -> shell.session().open(workspace));

        for (DropDownChoices.Item index :
                WindowDriver.ask(() -> shell.topBar().indexes().getValue().items())) {
            driver.act(() -> shell.topBar().chooseIndex(index));
            driver.act(() -> shell.goTo(PageId.PRO_FORMA));
            driver.act(shell.scenario()::edit);
            driver.act(() -> {
                Review review =
                        shell.session().snapshot().get().orElseThrow().review().orElseThrow();
                form.chooseKind(Kind.CLOSE);
                form.symbol().set(review.symbol(review.holdings().get(0).security()));
            });
            measure(index + ", a close", round -> type(round % 2 == 0 ? "+5%" : "-4%"));
            driver.act(() -> {
                form.chooseKind(Kind.RULE);
                form.chooseSubject("weighting.caps[0].first");
            });
            if (WindowDriver.ask(() -> form.subject().get().shown().isPresent())) {
                measure(index + ", a cap", round -> type((9 + round % 2) + "%"));
            }
            driver.act(shell.scenario()::leave);
            drag(
                    index + ", dragging a cap",
                    PageId.CAPPING,
                    () -> ((CappingViewModel) shell.model(PageId.CAPPING))
                            .weights().get().limits().stream().flatMap(line -> line.adjustable().stream()));
            drag(
                    index + ", dragging a threshold",
                    PageId.SCREENS,
                    () -> ((ScreensViewModel) shell.model(PageId.SCREENS))
                            .distribution().get().adjustable().keySet().stream());
        }
    }

    private void type(String value) {
        form.value().set(value);
        shell.scenario().apply();
    }

    /** Drags a page's last line to half its value, on the first step that has one. */
    private void drag(String what, PageId page, Supplier<Stream<AdjustableLimit>> lines) throws InterruptedException {
        driver.act(() -> shell.goTo(page));
        Supplier<Optional<AdjustableLimit>> last = () -> lines.get().reduce((earlier, later) -> later);
        Optional<AdjustableLimit> line = WindowDriver.ask(() -> {
            StepperViewModel stepper = shell.model(page).stepper().orElseThrow();
            for (int step = 0;
                    last.get().isEmpty() && step < stepper.steps().get().size();
                    step++) {
                stepper.goTo(step);
            }
            return last.get();
        });
        if (line.isPresent()) {
            LimitAdjuster adjuster = shell.scenario().adjuster();
            driver.act(() -> adjuster.dragging().set(true));
            measure(
                    what,
                    round -> adjuster.dragTo(
                            line.get().movedTo(line.get().value() * (1 - (round + 1) / (2.0 * CHANGES)))));
            driver.act(() -> adjuster.dragging().set(false));
            driver.act(shell.scenario()::leave);
        }
    }

    private void measure(String what, IntConsumer change) throws InterruptedException {
        long thread = driver.threadNanos();
        long work = driver.workNanos();
        long[] millis = new long[CHANGES];
        for (int round = 0; round < CHANGES; round++) {
            int step = round;
            millis[round] = driver.millisToRedraw(() -> change.accept(step));
            String mistake = WindowDriver.ask(shell.scenario().mistake()::get);
            if (!mistake.isEmpty()) {
                throw new IllegalStateException(mistake);
            }
        }
        long first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%-32s first %4d ms, median %4d ms, slowest %4d ms; mean processor time: JavaFX %d ms, work %d ms%n",
                what,
                first,
                millis[CHANGES / 2],
                millis[CHANGES - 1],
                (driver.threadNanos() - thread) / CHANGES / 1_000_000,
                (driver.workNanos() - work) / CHANGES / 1_000_000);
    }
}
