package org.reweigh.core.index;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.universe.SecurityType;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.condition.AnyOfCondition;
import org.reweigh.core.rules.screen.condition.LooserForIncumbentsCondition;
import org.reweigh.core.rules.screen.condition.ValueInListCondition;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;

/** Warns of the screens, selection and caps of one rule book that can't have any effect on an index. */
record UnusedRuleChecks(IndexDefinition index, RuleBook rules, Market market, ProblemCollector problems) {
    /** The values that the universe's reader itself gives. A list may name them although no security has them. */
    private static final Map<String, List<String>> STANDARD_VALUES = Map.of(
            UniverseColumnType.SECURITY_TYPE,
            EnglishText.ids(SecurityType.class),
            "exchange",
            List.of("NASDAQ", "NYSE", "NYSE American", "CBOE"),
            "specialization",
            List.of("international", "credit_card"));

    private static final String NO_RECONSTITUTION =
            "no reconstitution applies it. Add reconstitution_months to the schedule.";

    /**
     * Runs the checks.
     *
     * @param atBase whether the rule book governs the base date
     * @param reviewed whether it has any review, scheduled or special
     */
    void run(boolean atBase, boolean reviewed) {
        boolean reconstitutes = rules.schedule().months().containsValue(ReviewDates.Kind.RECONSTITUTION);
        boolean selectsBase = atBase && index.constituents().isEmpty();
        boolean weighsBase =
                atBase && index.constituents().stream().noneMatch(row -> row.indexShares() > 0 || row.weight() > 0);
        rules.screens().stream()
                .filter(screen -> !index.waives(screen))
                .forEach(screen -> screen(screen, reconstitutes, selectsBase));
        if (rules.selection() instanceof SelectionRule.Ranked ranked) {
            selection(ranked, reconstitutes, selectsBase);
        }
        if (rules.selection() instanceof SelectionRule.ByCompany) {
            issuers("selection", ColumnGrouping.ISSUER);
        }
        if (reviewed || weighsBase) {
            rules.weighting().caps().forEach(this::cap);
        } else if (!rules.weighting().caps().isEmpty()
                || !(atBase
                        || rules.maintenance().addsDaily()
                        || !rules.maintenance().needsShareCounts())) {
            warn(
                    rules.weighting().caps().isEmpty() ? "weighting" : "list of caps",
                    "there is no review, and the weights are those that it starts with. Add a schedule or a special review.");
        }
    }

    private void screen(Screen screen, boolean reconstitutes, boolean selectsBase) {
        String name = "screen \"" + screen.id() + "\"";
        boolean facesNewcomers = screen.appliesTo().includes(false)
                && (selectsBase || rules.maintenance().addsDaily());
        boolean facesIncumbents = screen.appliesTo().includes(true) && screen.betweenReviews();
        if (rules.maintenance().addsDaily() && screen.appliesTo() == Screen.Audience.INCUMBENTS) {
            warn(name, "whoever it removes is added again at the same open. Let it apply to all.");
        } else if (!reconstitutes && !facesNewcomers && !facesIncumbents) {
            warn(name, NO_RECONSTITUTION);
        } else if (!reconstitutes && !facesIncumbents && screen.condition() instanceof LooserForIncumbentsCondition) {
            warn("for_incumbents of the " + name, NO_RECONSTITUTION);
        } else if (screen.appliesTo() == Screen.Audience.NEWCOMERS && screen.betweenReviews()) {
            warn(
                    "between_reviews of the " + name,
                    "it applies to newcomers, and so removes nobody. Let it apply to all.");
        }
        listedValues(name, screen.condition());
    }

    private void listedValues(String rule, ScreenCondition condition) {
        if (condition instanceof AnyOfCondition any) {
            any.conditions().forEach(each -> listedValues(rule, each));
        } else if (condition instanceof ValueInListCondition list) {
            List<String> standard = STANDARD_VALUES.getOrDefault(list.column(), List.of());
            List<String> own = list.values().stream()
                    .filter(value -> !CellText.isAmong(value, standard))
                    .toList();
            if (own.isEmpty()) {
                return;
            }
            // A list of codes may span editions of a classification, of which the data has one or none.
            boolean codes = own.stream().allMatch(value -> value.chars().allMatch(Character::isDigit));
            if (!codes
                    || (cells(list.column()).findAny().isPresent()
                            && cells(list.column()).noneMatch(own::contains))) {
                absentValues(rule, list.column(), own);
            }
        }
    }

    private void selection(SelectionRule.Ranked ranked, boolean reconstitutes, boolean selectsBase) {
        SelectionRule.Buffer buffer = ranked.buffer();
        SelectionRule.GroupLimit limit = ranked.groupLimit();
        if (!reconstitutes && !selectsBase) {
            warn("selection", NO_RECONSTITUTION);
        } else if (!reconstitutes && (buffer != null || ranked.incumbentsStay())) {
            warn(buffer == null ? "incumbents_stay" : "buffer", NO_RECONSTITUTION);
        } else if (buffer != null
                && (buffer.enterWithin() == ranked.count() || buffer.stayWithin() == ranked.count())) {
            warn(
                    "buffer",
                    "the first " + ranked.count()
                            + " are selected anyway. Put enter_within below the count, and stay_within above it.");
        }
        if (limit != null && limit.maxNames(ranked.count()) >= ranked.count()) {
            warn("group_limit", "it has room for all the names. Lower it; a share is a fraction, such as 0.3 for 30%.");
        } else if (limit != null) {
            issuers("group_limit", limit.grouping());
        }
    }

    private void cap(Cap cap) {
        String name = "cap \"" + cap.requirement() + "\"";
        if ((cap instanceof Cap.Single single && single.limit() >= 1)
                || (cap instanceof Cap.Group group && group.limit() >= 1)) {
            warn(name, "a limit of 1 is 100%. Write 1% as 0.01.");
        } else if (cap instanceof Cap.Group group) {
            issuers(name, group.by());
            // An issuer may also be named by its default, which is in no cell.
            if (!group.by().equals(ColumnGrouping.ISSUER)
                    || !group.values().stream().allMatch(this::isDefaultIssuer)) {
                absentValues(name, group.by().column(), group.values());
            }
        } else if (cap instanceof Cap.Aggregate sum && sum.sumLimit() >= 1) {
            warn("sum_limit", "a limit of 1 is 100%. Write 40% as 0.4.");
        } else if (cap instanceof Cap.TwoStage two) {
            twoStages(name, two);
        }
    }

    private boolean isDefaultIssuer(String value) {
        return market.find(CellText.symbolOf(value), Math.max(0, market.lastDay()))
                .isPresent();
    }

    private void twoStages(String name, Cap.TwoStage cap) {
        WeightingRule.Trigger trigger = cap.trigger();
        if (trigger != null) {
            boolean largest = trigger.largestAbove() < 1;
            boolean heavy = trigger.heavyAbove() < 1 && trigger.heavySumAbove() < 1;
            if (trigger.needsBoth() ? !(largest && heavy) : !(largest || heavy)) {
                warn(name, "its trigger needs more than 100%. Write fractions, such as 0.25 for 25%.");
            }
        }
        if (cap.second() > cap.first()) {
            warn("second stage of the " + name, "it is above the first. Give the higher limit first.");
        } else if (rules.selection() instanceof SelectionRule.Ranked ranked && cap.keptLargest() >= ranked.count()) {
            warn("second stage of the " + name, "largest_kept covers all the names. Lower it.");
        }
    }

    private void issuers(String rule, ColumnGrouping grouping) {
        if (grouping.equals(ColumnGrouping.ISSUER)
                && cells(grouping.column()).findAny().isEmpty()) {
            warn(
                    "grouping by issuer of the " + rule,
                    "no security has an issuer, so each share class counts alone. Fill in that column.");
        }
    }

    /** A column that no file has is reported as missing instead. */
    private void absentValues(String rule, String column, List<String> values) {
        for (String value : market.columns().contains(column) ? values : List.<String>of()) {
            if (cells(column).noneMatch(cell -> CellText.isAmong(cell, List.of(value)))) {
                List<String> known = cells(column).sorted().toList();
                warn(
                        "value \"" + value + "\" of the " + rule,
                        "no security has that " + column + ". "
                                + SpellingSuggestions.nearest(value, known)
                                        .map(near -> "Did you mean " + near + "?")
                                        .orElse(
                                                known.isEmpty()
                                                        ? "Fill in that column."
                                                        : "Correct or remove it; the data has "
                                                                + EnglishText.andMore(known, 5) + "."));
            }
        }
    }

    /** The distinct values that a column has on any day, as rules spell them. */
    private Stream<String> cells(String column) {
        if (UniverseColumnType.of(column) == UniverseColumnType.YES_NO) {
            return Stream.of("yes", "no");
        }
        return market.securities().stream()
                .flatMap(security -> security.universeRows().stream())
                .map(row -> row.cells().getOrDefault(column, ""))
                .filter(cell -> !cell.isEmpty())
                .distinct();
    }

    private void warn(String setting, String why) {
        problems.add(Problem.warning(
                UnusedSettingChecks.CHECK,
                index.location(),
                "In %s's rule book %s, the %s has no effect: %s".formatted(index.id(), rules.id(), setting, why)));
    }
}
