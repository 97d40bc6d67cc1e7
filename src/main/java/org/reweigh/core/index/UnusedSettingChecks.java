package org.reweigh.core.index;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.NumberFormats;

/** Warns of an index's editions, reviews, decisions, waivers and base rows that are accepted and then have no effect. */
final class UnusedSettingChecks {
    static final String CHECK = "unused_setting";

    /** Index shares within this factor of the market's count are on its scale. */
    private static final double SAME_SCALE = 1.1;

    /** Room for the rounding of stated weights. */
    private static final double SAME_WEIGHT = 1.02;

    private final IndexDefinition index;
    private final Market market;
    private final TradingCalendar calendar;
    private final ReviewCalendar reviews;
    private final ProblemCollector problems;
    private final int base;

    private UnusedSettingChecks(IndexDefinition index, Market market, ProblemCollector problems) {
        this.index = index;
        this.market = market;
        this.problems = problems;
        calendar = market.calendar();
        reviews = new ReviewCalendar(index, calendar);
        base = calendar.onOrBefore(index.base().date());
    }

    static void run(IndexDefinition index, Market market, ProblemCollector problems) {
        UnusedSettingChecks checks = new UnusedSettingChecks(index, market, problems);
        checks.waivers(checks.ruleBooks());
        checks.specialReviewsAndDecisions();
    }

    /** Checks each rule book over the days that it governs, and returns those that govern any. */
    private List<RuleBook> ruleBooks() {
        List<RuleBook> all = index.ruleBooks();
        List<RuleBook> used = new ArrayList<>();
        int first = base;
        for (int i = 0; i < all.size(); i++) {
            RuleBook rules = all.get(i);
            int end = i + 1 < all.size()
                    ? calendar.onOrAfter(index.editions().get(i).from())
                    : Integer.MAX_VALUE;
            if (end <= first) {
                warn(
                        index.location(),
                        "rule book %s never applies: the edition from %s replaces it by its first day, %s. Check that date, or remove the rule book."
                                .formatted(rules.id(), index.editions().get(i).from(), calendar.date(first)));
                continue;
            }
            boolean reviewed = rules.schedule().hasReviews()
                    || !reviews.between(Math.max(base, first - 1), end - 1).isEmpty();
            new UnusedRuleChecks(index, rules, market, problems).run(used.isEmpty(), reviewed);
            if (used.isEmpty()) {
                pricesAsWeights(rules);
            } else {
                reviewsAroundChange(used.get(used.size() - 1), rules, first);
            }
            used.add(rules);
            if (rules.maintenance().addsDaily()
                    && reviews.between(base, first).isEmpty()
                    && used.stream().allMatch(each -> each.maintenance().needsShareCounts())) {
                scaleOfIndexShares(rules);
            }
            first = end;
        }
        HeldBaseCountCheck.of(index, market, baseRows().keySet(), base).forEach(problems::add);
        return used;
    }

    /** Warns of a review that is lost between two schedules, or undone by the new one. */
    private void reviewsAroundChange(RuleBook before, RuleBook after, int first) {
        before.schedule()
                .effectiveAfter(first - 1, calendar)
                .limit(before.schedule().hasReviews() ? 1 : 0)
                .forEach(lost -> {
                    boolean due = lost.referenceDay() < first
                            || after.schedule().named(lost.name(), calendar).isPresent();
                    if (due && reviews.named(lost.name()).isEmpty()) {
                        warn(
                                index.location(),
                                "%s never takes effect: %s has it on %s, but from %s the rule book is %s, which has none left in that month. Start that edition after the review, or add a special review."
                                        .formatted(
                                                lost.title(),
                                                before.id(),
                                                calendar.date(lost.effectiveDay()),
                                                calendar.date(first),
                                                after.id()));
                    }
                });
        after.schedule()
                .effectiveAfter(first - 1, calendar)
                .limit(after.schedule().hasReviews() ? 1 : 0)
                .filter(next -> next.kind() == ReviewDates.Kind.REBALANCE)
                .forEach(next -> reviews.between(Math.max(base, next.referenceDay()), first - 1).stream()
                        .filter(undone -> undone.kind() == ReviewDates.Kind.RECONSTITUTION)
                        .forEach(undone -> warn(
                                index.location(),
                                "%s is undone on %s, when %s reweights the constituents of %s. Start that edition later."
                                        .formatted(
                                                undone.title(),
                                                calendar.date(next.effectiveDay()),
                                                after.id(),
                                                calendar.date(next.referenceDay())))));
    }

    private void waivers(List<RuleBook> used) {
        List<String> screens = IndexDefinition.screenIds(used);
        index.waived().stream()
                .filter(screen -> !screens.contains(screen))
                .forEach(screen -> warn(
                        index.location(),
                        "waiver of \"" + screen
                                + "\" has no effect: no rule book that applies has that screen. Remove it."));
    }

    private void specialReviewsAndDecisions() {
        String tooEarly = "has no effect: the index starts at the close of "
                + index.base().date() + ". Check its date, or remove it.";
        index.specialReviews().stream()
                .filter(special -> special.dates(calendar).effectiveDay() <= base)
                .forEach(special ->
                        warn(special.location(), "special review of " + special.effectiveDate() + " " + tooEarly));
        for (Decision decision : index.decisions()) {
            Optional<ReviewDates> review = reviews.named(decision.review());
            if (review.isEmpty() || review.get().effectiveDay() <= base) {
                warn(
                        decision.location(),
                        "decision on %s at the review %s %s"
                                .formatted(
                                        decision.symbol(),
                                        decision.review(),
                                        review.isEmpty()
                                                ? "has no effect: under this rule book there is no such review. Decide again for one that it has."
                                                : tooEarly));
            } else if (decision.kind() == Decision.Kind.EXCLUDE) {
                exclusionOfGone(decision, review.get());
            }
        }
    }

    /** The symbol may have been meant for another security, such as the buyer. */
    private void exclusionOfGone(Decision decision, ReviewDates review) {
        boolean listed = IntStream.of(review.referenceDay(), review.effectiveDay())
                .anyMatch(day -> market.find(decision.symbol(), day)
                        .filter(security -> security.exists(day))
                        .isPresent());
        market.find(decision.symbol(), review.referenceDay())
                .flatMap(security -> security.exit(review.referenceDay()))
                .filter(exit -> !listed)
                .ifPresent(exit -> warn(
                        decision.location(),
                        "exclusion of %s at the review %s has no effect: it leaves the market on %s. Check the symbol, or remove the decision."
                                .formatted(decision.symbol(), decision.review(), exit.exDate())));
    }

    /** A price-weighted index holds one share of each, whatever its base rows give. */
    private void pricesAsWeights(RuleBook rules) {
        if (rules.maintenance().needsShareCounts()) {
            return;
        }
        DoubleSummaryStatistics shares = baseRows().entrySet().stream()
                .mapToDouble(row -> Double.isNaN(row.getValue().weight())
                        ? row.getValue().indexShares()
                        : row.getValue().weight() / row.getKey().price(base))
                .filter(Double::isFinite)
                .summaryStatistics();
        if (shares.getMax() > SAME_WEIGHT * shares.getMin()) {
            BaseConstituent row = index.constituents().get(0);
            String column = Double.isNaN(row.weight()) ? "index_shares" : "weight";
            warn(
                    FileLocation.of(row.location().file()).inColumn(column),
                    "%s column has no effect: %s holds one share of each. Give the symbols alone, or use another rule book."
                            .formatted(column, rules.id()));
        }
    }

    /** Daily additions enter with all their shares outstanding, so given index shares must be on that scale. */
    private void scaleOfIndexShares(RuleBook rules) {
        double held = 0;
        double marketCap = 0;
        for (Map.Entry<Security, BaseConstituent> row : baseRows().entrySet()) {
            if (row.getKey().marketCap(base) > 0) {
                held += row.getValue().indexShares() * row.getKey().price(base);
                marketCap += row.getKey().marketCap(base);
            }
        }
        if (held > SAME_SCALE * marketCap || marketCap > SAME_SCALE * held) {
            problems.add(Problem.warning(
                    "index_share_scale",
                    FileLocation.of(index.constituents().get(0).location().file())
                            .inColumn("index_shares"),
                    "%s's index_shares are worth %s, and its constituents' market caps %s. %s adds each newcomer with all its shares, so newcomers weigh too %s. Give each row a weight instead, or index_shares on the scale of shares outstanding."
                            .formatted(
                                    index.id(),
                                    NumberFormats.money(held),
                                    NumberFormats.money(marketCap),
                                    rules.id(),
                                    held < marketCap ? "much" : "little")));
        }
    }

    /** The base rows that give a number, by security. */
    private Map<Security, BaseConstituent> baseRows() {
        Map<String, BaseConstituent> bySymbol = new HashMap<>();
        index.constituents().stream()
                .filter(row -> row.indexShares() > 0 || row.weight() > 0)
                .forEach(row -> bySymbol.put(row.symbol(), row));
        Map<Security, BaseConstituent> rows = new LinkedHashMap<>();
        for (Security security : bySymbol.isEmpty() ? List.<Security>of() : market.securities()) {
            BaseConstituent row = bySymbol.get(security.symbol(base));
            if (row != null && security.exists(base)) {
                rows.put(security, row);
            }
        }
        return rows;
    }

    private void warn(FileLocation location, String finding) {
        problems.add(Problem.warning(CHECK, location, index.id() + "'s " + finding));
    }
}
