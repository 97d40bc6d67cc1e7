package org.reweigh.files.rulebook;

import java.time.Month;
import org.reweigh.core.rules.MaintenanceRule;
import org.reweigh.core.rules.Measure;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.rules.ScheduleOrder;
import org.reweigh.core.rules.Scheme;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.rules.WeightingRule;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problems;
import org.reweigh.files.json.JsonValue;

/** Refuses a rule book whose parts are each sound, but would undo one another. */
final class Coherence {
    private Coherence() {}

    static void check(Methodology rules, JsonValue json) {
        Problems problems = new Problems();
        problems.attempt(() -> ScheduleOrder.rehearse(rules.schedule()));
        problems.attempt(() -> checkDailyScreens(rules, json));
        problems.attempt(() -> checkReviewMonths(rules, json));
        problems.attempt(() -> checkOneShare(rules, json));
        problems.attempt(() -> checkDailyAdditions(rules, json));
        problems.attempt(() -> checkWeightsByRank(rules, json));
        problems.refuseOnError();
    }

    private static void checkDailyScreens(Methodology rules, JsonValue json) {
        for (int i = 0; i < rules.screens().size(); i++) {
            Screen screen = rules.screens().get(i);
            if ((rules.maintenance().addsDaily() || screen.betweenReviews())
                    && !screen.condition().readsOnlyOwnColumns()) {
                throw json.items("screens")
                        .get(i)
                        .get("test")
                        .fault(
                                "A screen that runs every day can test only universe columns. Test this at reviews alone.");
            }
        }
    }

    private static void checkReviewMonths(Methodology rules, JsonValue json) {
        for (int i = 0; i < rules.screens().size(); i++) {
            Screen screen = rules.screens().get(i);
            for (Month month : screen.reviewMonths()) {
                JsonValue months = json.items("screens").get(i).get("review_months");
                if (rules.maintenance().addsDaily() || screen.betweenReviews()) {
                    throw months.fault(
                            "A screen that runs every day can't be kept to some reviews. Leave the months out.");
                }
                if (rules.schedule().months().get(month) != ReviewDates.Kind.RECONSTITUTION) {
                    throw months.fault("There is no reconstitution in " + Words.capitalized(Words.id(month))
                            + ", so the screen would not run then. Choose among the reconstitution months.");
                }
            }
        }
    }

    private static void checkOneShare(Methodology rules, JsonValue json) {
        MaintenanceRule maintenance = rules.maintenance();
        if (!maintenance.needsShareCounts()
                && (!isPlainly(new Measure.Price(), rules.weighting()) || maintenance.sharePolicy() != null)) {
            throw json.get("maintenance")
                    .get("method")
                    .fault(
                            "One share of each gives weights by price, with no caps and no share policy. For anything else use market_cap or weight_neutral.");
        }
    }

    private static void checkDailyAdditions(Methodology rules, JsonValue json) {
        MaintenanceRule maintenance = rules.maintenance();
        if (maintenance.addsDaily()
                && (rules.selection() instanceof SelectionRule.Ranked
                        || (maintenance.needsShareCounts()
                                && !isPlainly(Measure.Size.MARKET_CAP, rules.weighting())))) {
            throw json.get("maintenance")
                    .get("adds_daily")
                    .fault(
                            "It takes in everyone who passes, with all their shares, which would undo a ranking, a cap or another weighting. Remove it, and add at reviews.");
        }
    }

    private static void checkWeightsByRank(Methodology rules, JsonValue json) {
        if (rules.weighting().scheme() instanceof Scheme.ByRank fixed
                && rules.selection() instanceof SelectionRule.Ranked ranked) {
            int listed = fixed.weights().size();
            if (listed > ranked.count() || (listed == ranked.count()) != (fixed.rest() == 0)) {
                throw json.get("weighting")
                        .get("weights")
                        .fault(
                                "It lists %s that sum to %s, and the selection's count is %s. List one for each name, summing to 100%%; or fewer, and leave a rest for the others."
                                        .formatted(
                                                Figures.count(listed, "weight", "weights"),
                                                Unit.FRACTION.formatBeside(1 - fixed.rest(), 1),
                                                ranked.count()));
            }
        }
    }

    private static boolean isPlainly(Measure by, WeightingRule weighting) {
        return weighting.scheme().equals(new Scheme.Proportional(by, false))
                && weighting.caps().isEmpty();
    }
}
