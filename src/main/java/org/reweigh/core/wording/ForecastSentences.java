package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/**
 * Writes the sentences about what may still change in a review: the cap trigger, the watch list and a fund's trades.
 */
public final class ForecastSentences {
    private ForecastSentences() {}

    /** Whether caps apply, and how far the initial weights are from the trigger if there is one. */
    public static String trigger(Review review) {
        return ReviewSentences.trigger(review)
                + review.weighting()
                        .trigger()
                        .map(test -> {
                            double points = Math.abs(test.distanceToTrigger()) * 100;
                            return " The index is " + NumberFormats.withDecimals(points, points < 0.01 ? 4 : 2)
                                    + " points " + (test.fires() ? "past" : "short of") + " the capping trigger.";
                        })
                        .orElse("");
    }

    public static String watchList(Review review, WatchList list) {
        String condition = " if one measure moved by " + NumberFormats.percent(WatchList.MAX_MOVE) + " or less.";
        if (list.rows().isEmpty()) {
            return "No outcome would change" + condition;
        }
        List<String> parts = new ArrayList<>();
        list.rows().stream()
                .collect(Collectors.groupingBy(
                        WatchList.Row::effect,
                        TreeMap::new,
                        Collectors.mapping(WatchList.Row::security, Collectors.toSet())))
                .forEach((effect, securities) ->
                        parts.add(NumberFormats.count(securities.size(), "security", "securities") + " " + effect));
        return EnglishText.and(parts)
                + condition
                + (review.asOf() < review.scheduled().screeningDay()
                        ? ""
                        : " The measures were taken on " + review.market().date(list.day())
                                + ", so later prices no longer move them.");
    }

    /** {@code $12.3456}: a flip price is seldom whole cents, and the nearest cent may be on the wrong side. */
    public static String flipPrice(double price) {
        return NumberFormats.withDollarSign(NumberFormats.withDecimals(price, 4));
    }

    /** {@code A fund of $2B buys $52M and sells as much. …} */
    public static String trades(Review review, FundTrades trades) {
        List<FundTrades.Trade> real = trades.hardestFirst();
        String fund = "A fund of " + NumberFormats.money(trades.fundSize());
        if (real.isEmpty()) {
            return fund + " has nothing to trade.";
        }
        List<String> unknown = real.stream()
                .filter(trade -> Double.isNaN(trade.daysOfVolume()))
                .map(trade -> review.symbol(trade.security()))
                .toList();
        return fund + " buys " + NumberFormats.money(trades.bought()) + " and sells as much."
                + real.stream()
                        .skip(unknown.size())
                        .findFirst()
                        .map(trade -> " The hardest trade is " + review.symbol(trade.security()) + ", at "
                                + NumberFormats.withDecimals(trade.daysOfVolume(), 2) + " days of volume.")
                        .orElse("")
                + (unknown.isEmpty() ? "" : " No volume is known for " + EnglishText.andMore(unknown, 3) + ".");
    }

    /** Present while the members are those that the rules chose on the base date, since no holdings were given. */
    public static Optional<String> membersChosenByRules(IndexHistory history, Review review) {
        boolean chosen = review.index().constituents().isEmpty()
                && review.scheduled().kind() != ReviewDates.Kind.NEXT_OPEN
                && history.reviews().stream()
                        .noneMatch(past -> past.dates().kind() == ReviewDates.Kind.RECONSTITUTION
                                && past.dates().effectiveDay() <= review.asOf());
        return Optional.of("These changes are against the members that the rules chose on "
                        + review.index().base().date() + ".")
                .filter(sentence -> chosen);
    }
}
