package org.reweigh.core.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.WatchList;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;

/** Says in sentences what may still change in a review. */
public final class Outlook {
    private Outlook() {}

    /** Whether caps apply, and how far the initial weights are from the trigger if there is one. */
    public static String trigger(Review review) {
        return Narration.trigger(review)
                + review.weighting()
                        .triggerTest()
                        .map(test -> {
                            double points = Math.abs(test.room()) * 100;
                            return " The index is " + Figures.fixed(points, points < 0.01 ? 4 : 2) + " points "
                                    + (test.fires() ? "past" : "short of") + " the capping trigger.";
                        })
                        .orElse("");
    }

    public static String watchList(Review review, WatchList list) {
        String condition = " if one measure moved by " + Figures.percent(WatchList.REACH) + " or less.";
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
                        parts.add(Figures.count(securities.size(), "security", "securities") + " " + effect));
        return Words.and(parts)
                + condition
                + (review.asOf() < review.scheduled().screeningDay()
                        ? ""
                        : " The measures were taken on " + review.market().date(list.day())
                                + ", so later prices no longer move them.");
    }

    /** {@code $12.3456}: a flip price is seldom whole cents, and the nearest cent may be on the wrong side. */
    public static String flipPrice(double price) {
        return Figures.dollars(Figures.fixed(price, 4));
    }
}
