package org.reweigh.tools;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import org.reweigh.core.review.Review;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.scenario.ScenarioChangeViewModel;
import org.reweigh.ui.scenario.ScenarioChangeViewModel.Kind;
import org.reweigh.ui.shell.PageId;
import org.reweigh.ui.shell.ShellViewModel;

/** Measures, for each index of a workspace, the time from a scenario's change to the redrawn Pro-forma page. */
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
        driver.act(() -> shell.goTo(PageId.PRO_FORMA));
        for (DropDownChoices.Item index :
                WindowDriver.ask(() -> shell.topBar().indexes().getValue().items())) {
            driver.act(() -> shell.topBar().chooseIndex(index));
            driver.act(shell.scenario()::edit);
            driver.act(() -> {
                Review review =
                        shell.session().snapshot().get().orElseThrow().review().orElseThrow();
                form.chooseKind(Kind.CLOSE);
                form.symbol().set(review.symbol(review.holdings().get(0).security()));
            });
            measure(index + ", a close", round -> round % 2 == 0 ? "+5%" : "-4%");
            driver.act(() -> {
                form.chooseKind(Kind.RULE);
                form.chooseSubject("weighting.caps[0].first");
            });
            if (WindowDriver.ask(() -> form.subject().get().shown().isPresent())) {
                measure(index + ", a cap", round -> (9 + round % 2) + "%");
            }
            driver.act(shell.scenario()::leave);
        }
    }

    private void measure(String what, IntFunction<String> value) throws InterruptedException {
        long[] millis = new long[CHANGES];
        for (int round = 0; round < CHANGES; round++) {
            String typed = value.apply(round);
            millis[round] = driver.millisToRedraw(() -> {
                form.value().set(typed);
                shell.scenario().apply();
            });
            String mistake = WindowDriver.ask(shell.scenario().mistake()::get);
            if (!mistake.isEmpty()) {
                throw new IllegalStateException(mistake);
            }
        }
        long first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "%-16s first %4d ms, median %4d ms, slowest %4d ms%n",
                what,
                first,
                millis[CHANGES / 2],
                millis[CHANGES - 1]);
    }
}
