package org.reweigh.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.reweigh.app.Workbench;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.scenario.Scenario;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.task.ProgressListener;

/** Checks a watch list against whole reviews run under scenarios. */
public final class WatchListChecker {
    private WatchListChecker() {}

    public static void checkPrices(Workbench workbench, Review review) {
        List<WatchList.Row> priced = WatchList.of(review).rows().stream()
                .filter(row -> row.measure() instanceof Measure.Size || !Double.isNaN(row.flipPrice()))
                .toList();
        assertThat(priced).isNotEmpty().allSatisfy(row -> {
            double hair = Math.copySign(1e-7, row.flipPrice() - row.close());
            assertThat(changes(workbench, review, row.security(), row.flipPrice() * (1 + hair)))
                    .as("past " + row)
                    .isTrue();
            assertThat(changes(workbench, review, row.security(), row.flipPrice() * (1 - hair)))
                    .as("short of " + row)
                    .isFalse();
        });
    }

    public static boolean changes(Workbench real, Review review, Security security, double close) {
        int day = review.dates().screeningDay();
        String index = review.index().id();
        Workbench supposed = real.withScenario(new Scenario(
                "flip",
                index,
                "",
                "",
                List.of(new ScenarioChange.ClosePrice(
                        security.symbol(day), review.market().date(day), close))));
        Review other = supposed.review(
                        supposed.index(index),
                        review.scheduled().name(),
                        review.market().date(review.asOf()),
                        ProgressListener.NONE)
                .review();
        return other.selection().selected().contains(security)
                != review.selection().selected().contains(security);
    }
}
