package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.reweigh.core.comparison.WeightComparison;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.Security;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.statistics.PerformanceStatistics;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Writes what has changed in an index and its pro-forma since the close before the as-of close, and why. */
public final class SinceLastCloseSentences {
    private SinceLastCloseSentences() {}

    private static final int MOST_EXPLAINED = 3;

    /** A line for each change of membership, up to a few, and last a line on the level and the turnover. */
    public static List<String> of(ProForma proForma, IndexHistory history) {
        Review review = proForma.review();
        int day = review.asOf();
        if (day == history.baseDay()) {
            return List.of("This is the base date, so there is no close before it.");
        }
        List<String> lines = new ArrayList<>(indexChanges(history, day));
        String figures = level(history, day);
        if (review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN) {
            lines.add((lines.isEmpty() ? "Nobody joined or left at the open. " : "") + figures);
            return lines;
        }
        try {
            ProForma before = history.proForma(review.scheduled(), day - 1);
            List<String> outcomes = outcomeChanges(before, proForma);
            lines.addAll(outcomes);
            String was = NumberFormats.percent(before.turnover(), 2);
            String is = NumberFormats.percent(proForma.turnover(), 2);
            lines.add((outcomes.isEmpty() ? "The pro-forma has the same names. " : "")
                    + (was.equals(is) ? "Turnover stayed at " : "Turnover went from " + was + " to ") + is + ". "
                    + figures);
        } catch (ProblemException noResult) {
            lines.add("The review gave no result at that close. " + figures);
        }
        return lines;
    }

    private static String level(IndexHistory history, int day) {
        double move = history.level(day).priceReturn() / history.level(day - 1).priceReturn() - 1;
        if (Tolerance.equal(1 + move, 1)) {
            return "The level didn't move.";
        }
        PerformanceStatistics.Contribution most = Collections.max(
                PerformanceStatistics.contributions(history, day),
                Comparator.comparingDouble(each -> each.points() * move));
        return "The level %s %s, led by %s (%s)."
                .formatted(
                        move > 0 ? "rose" : "fell",
                        NumberFormats.percent(Math.abs(move), 2),
                        most.holding().security().symbol(day),
                        NumberFormats.signedPercent(most.dayReturn(), 1));
    }

    /** Who joined or left the running index at the day's open. */
    private static List<String> indexChanges(IndexHistory history, int day) {
        return firstFew(
                history.eventsOn(day).stream()
                        .map(IndexEvent::change)
                        .filter(change -> change.adds() || change.removes())
                        .toList(),
                change -> change.security().symbol(day) + (change.adds() ? " joined" : " left")
                        + " the index at the open. " + change.detail() + ".",
                change -> change.security().symbol(day),
                "Also joined or left: ");
    }

    /** Who is in one pro-forma and not in the other, the largest weight first. */
    private static List<String> outcomeChanges(ProForma before, ProForma now) {
        Review review = now.review();
        OutcomeSentences reasons = new OutcomeSentences(review);
        EntrySentences entries = new EntrySentences(before.review(), review, "the close before");
        return firstFew(
                WeightComparison.of(review, before.review()).largestFirst().stream()
                        .filter(row -> row.weight() == 0 || row.otherWeight() == 0)
                        .toList(),
                row -> {
                    Security security = review.market()
                            .securities()
                            .get(row.security().orElseThrow().id());
                    String outcome = switch (MembershipOutcome.of(now, security)) {
                        case ADDED -> " now enters. ";
                        case STAYS -> " now stays. ";
                        case DELETED -> " now leaves. ";
                        default -> " is now out of the pro-forma. ";
                    };
                    boolean byRules = row.weight() > 0 && !review.decisions().containsKey(security);
                    return row.symbol()
                            + outcome
                            + priceMove(review, security)
                            + (byRules ? entries.of(security) : Optional.<String>empty())
                                    .orElseGet(() -> reasons.of(security));
                },
                WeightComparison.Row::symbol,
                "Other outcomes that changed: ");
    }

    /** Nothing after the screening date, since prices then no longer decide who is in. */
    private static String priceMove(Review review, Security security) {
        int day = review.asOf();
        double move = security.price(day) / security.adjustedPreviousPrice(day) - 1;
        return day <= review.scheduled().screeningDay() && !security.isGone(day) && Math.abs(move) >= 0.0005
                ? "Its close " + (move > 0 ? "rose " : "fell ") + NumberFormats.percent(Math.abs(move), 1) + ". "
                : "";
    }

    private static <T> List<String> firstFew(
            List<T> all, Function<T, String> sentence, Function<T, String> symbol, String others) {
        List<String> lines =
                new ArrayList<>(all.stream().limit(MOST_EXPLAINED).map(sentence).toList());
        if (all.size() > MOST_EXPLAINED) {
            lines.add(others
                    + EnglishText.andMore(
                            all.stream().skip(MOST_EXPLAINED).map(symbol).toList(), 6) + ".");
        }
        return lines;
    }
}
