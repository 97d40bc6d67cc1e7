package org.reweigh.core.review;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reweigh.core.basket.Incumbents;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.selection.CompanySelector;
import org.reweigh.core.selection.SecuritySelector;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.text.EnglishText;

/** What one review does under its rule book: whom it considers, which screens it runs, and how it selects. */
public record ReviewPlan(IndexDefinition index, RuleBook rules, ReviewDates dates) {
    /** Whether it is a rebalance that ranks the whole universe, drops the incumbents beyond the buffer and fills their places. */
    public boolean isRankReview() {
        return isScheduledRebalance()
                && rules.selection() instanceof SelectionRule.ByCompany rule
                && rule.rankReviews();
    }

    boolean carriesWeights() {
        return isScheduledRebalance() && rules.weighting().carriesRebalances();
    }

    public boolean considersNewcomers() {
        return dates.kind() != ReviewDates.Kind.REBALANCE || isRankReview();
    }

    private boolean isScheduledRebalance() {
        return dates.kind() == ReviewDates.Kind.REBALANCE
                && index.specialReviews().stream()
                        .noneMatch(special -> special.effectiveDate().toString().equals(dates.name()));
    }

    /** The rule book's screens that it runs. In a rank review, incumbents face only those that run every day. */
    List<Screen> screens() {
        return rules.screens().stream()
                .flatMap(screen -> screen.runsAt(dates)
                        ? Stream.of(screen)
                        : isRankReview()
                                        && screen.appliesTo().includes(false)
                                        && screen.reviewMonths().isEmpty()
                                ? Stream.of(screen.forNewcomers())
                                : Stream.empty())
                .toList();
    }

    /**
     * Selects among the context's passing securities: the eligible, and the committee's inclusions.
     *
     * @param failed whether one of them failed a screen
     */
    public SelectionResult select(
            ScreeningContext context,
            Incumbents incumbents,
            Predicate<Security> included,
            Predicate<Security> failed,
            Consumer<String> warnings) {
        if (considersNewcomers() && rules.selection() instanceof SelectionRule.ByCompany rule) {
            CompanySelector selector = new CompanySelector(rule, context, included, failed);
            if (isRankReview()) {
                return selector.reviewRanks(warnings);
            }
            SelectionResult selection =
                    selector.reconstitute(incumbents.marked(rule, context.market(), context.columnDay()), warnings);
            if (incumbents.marksGiven() && !context.market().columns().contains(rule.memoryColumn())) {
                warnOfUnknownPast(rule, selection, incumbents, context.columnDay(), warnings);
            }
            return selection;
        }
        return new SecuritySelector(context, included, warnings)
                .select(considersNewcomers() ? rules.selection() : new SelectionRule.All());
    }

    private static void warnOfUnknownPast(
            SelectionRule.ByCompany rule,
            SelectionResult selection,
            Incumbents incumbents,
            int day,
            Consumer<String> warnings) {
        List<String> kept = selection.ranking().stream()
                .filter(each -> each.basis() == SelectionResult.Basis.BUFFER
                        && incumbents.marks().contains(each.security()))
                .map(each -> each.security().symbol(day))
                .toList();
        if (!kept.isEmpty()) {
            warnings.accept(
                    ("The buffer keeps %s, which is right only for those that were in the top %s at the reconstitution before the base date."
                                    + " No file says which were: set %s to yes for each constituent that was.")
                            .formatted(EnglishText.and(kept), rule.count(), rule.memoryColumn()));
        }
    }
}
