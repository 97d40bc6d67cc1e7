package org.reweigh.files.rulebook;

import java.time.Month;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.MaintenanceRule;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.schedule.ScheduleOrderCheck;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.rules.weighting.WeightingScheme;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.json.JsonValue;

/** Rejects a rule book whose parts are each valid but contradict one another. */
final class RuleBookConsistencyCheck {
    private RuleBookConsistencyCheck() {}

    static void check(RuleBook rules, JsonValue json) {
        ProblemCollector problems = new ProblemCollector();
        problems.collectFrom(() -> ScheduleOrderCheck.checkOnWeekdays(rules.schedule()));
        problems.collectFrom(() -> checkDailyScreens(rules, json));
        problems.collectFrom(() -> checkReviewMonths(rules, json));
        problems.collectFrom(() -> checkOneShare(rules, json));
        problems.collectFrom(() -> checkDailyAdditions(rules, json));
        problems.collectFrom(() -> checkWeightsByRank(rules, json));
        problems.throwIfErrors();
    }

    private static void checkDailyScreens(RuleBook rules, JsonValue json) {
        for (int i = 0; i < rules.screens().size(); i++) {
            Screen screen = rules.screens().get(i);
            if ((rules.maintenance().addsDaily() || screen.betweenReviews())
                    && !screen.condition().readsOnlyOwnColumns()) {
                throw json.items("screens")
                        .get(i)
                        .get("test")
                        .error(
                                "A screen that runs every day can test only universe columns. Test this at reviews alone.");
            }
        }
    }

    private static void checkReviewMonths(RuleBook rules, JsonValue json) {
        for (int i = 0; i < rules.screens().size(); i++) {
            Screen screen = rules.screens().get(i);
            for (Month month : screen.reviewMonths()) {
                JsonValue months = json.items("screens").get(i).get("review_months");
                if (rules.maintenance().addsDaily() || screen.betweenReviews()) {
                    throw months.error(
                            "A screen that runs every day can't be kept to some reviews. Leave the months out.");
                }
                if (rules.schedule().months().get(month) != ReviewDates.Kind.RECONSTITUTION) {
                    throw months.error("There is no reconstitution in " + EnglishText.capitalized(EnglishText.id(month))
                            + ", so the screen would not run then. Choose among the reconstitution months.");
                }
            }
        }
    }

    private static void checkOneShare(RuleBook rules, JsonValue json) {
        MaintenanceRule maintenance = rules.maintenance();
        if (!maintenance.needsShareCounts()
                && (!isPlainly(new Measure.Price(), rules.weighting()) || maintenance.sharePolicy() != null)) {
            throw json.get("maintenance")
                    .get("method")
                    .error(
                            "One share of each gives weights by price, with no caps and no share policy. For anything else use market_cap or weight_neutral.");
        }
    }

    private static void checkDailyAdditions(RuleBook rules, JsonValue json) {
        MaintenanceRule maintenance = rules.maintenance();
        if (maintenance.addsDaily()
                && (rules.selection() instanceof SelectionRule.Ranked
                        || (maintenance.needsShareCounts()
                                && !isPlainly(Measure.Size.MARKET_CAP, rules.weighting())))) {
            throw json.get("maintenance")
                    .get("adds_daily")
                    .error(
                            "It takes in everyone who passes, with all their shares, which would undo a ranking, a cap or another weighting. Remove it, and add at reviews.");
        }
    }

    private static void checkWeightsByRank(RuleBook rules, JsonValue json) {
        if (rules.weighting().scheme() instanceof WeightingScheme.ByRank fixed
                && rules.selection() instanceof SelectionRule.Ranked ranked) {
            int listed = fixed.weights().size();
            if (listed > ranked.count() || (listed == ranked.count()) != (fixed.rest() == 0)) {
                throw json.get("weighting")
                        .get("weights")
                        .error(
                                "It lists %s that sum to %s, and the selection's count is %s. List one for each name, summing to 100%%; or fewer, and leave a rest for the others."
                                        .formatted(
                                                NumberFormats.count(listed, "weight", "weights"),
                                                MeasureUnit.FRACTION.formatDistinctFrom(1 - fixed.rest(), 1),
                                                ranked.count()));
            }
        }
    }

    private static boolean isPlainly(Measure by, WeightingRule weighting) {
        return weighting.scheme().equals(new WeightingScheme.Proportional(by, false))
                && weighting.caps().isEmpty();
    }
}
