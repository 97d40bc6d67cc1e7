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
        problems.collectFrom(() -> checkCompanyParts(rules, json));
        problems.collectFrom(() -> checkTriggeredParts(rules, json));
        problems.throwIfErrors();
    }

    private static void checkCompanyParts(RuleBook rules, JsonValue json) {
        if (rules.selection() instanceof SelectionRule.ByCompany) {
            return;
        }
        String remedy = " Select by_company, or remove this.";
        if (rules.maintenance().replaces()) {
            throw json.get("maintenance")
                    .get("replaces")
                    .error("A replacement is the largest company outside the index." + remedy);
        }
        if (rules.maintenance().notices().fastEntryRank() > 0) {
            throw json.get("maintenance")
                    .get("notices")
                    .get("fast_entry_rank")
                    .error("This notice compares companies' sizes." + remedy);
        }
    }

    private static void checkTriggeredParts(RuleBook rules, JsonValue json) {
        WeightingRule weighting = rules.weighting();
        if (weighting.carriesRebalances()
                && (weighting.triggeredCaps().size() < weighting.caps().size()
                        || rules.maintenance().method() != MaintenanceRule.Method.MARKET_CAP)) {
            throw json.get("weighting")
                    .get("carried_rebalances")
                    .error(
                            "A carried rebalance needs the market_cap method, and caps that have a trigger and a target, or none.");
        }
        if (rules.maintenance().notices().concentration()
                && weighting.triggeredCaps().stream()
                        .allMatch(cap -> cap.scope().reconstitutionsOnly())) {
            throw json.get("maintenance")
                    .get("notices")
                    .get("concentration")
                    .error("No cap has a trigger that applies at rebalances. Add one, or remove this notice.");
        }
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
                && (!(rules.selection() instanceof SelectionRule.All)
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
