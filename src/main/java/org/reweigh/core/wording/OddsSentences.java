package org.reweigh.core.wording;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.odds.DecidingMeasure;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.TrackRecord;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Writes the sentences about the chances of a review's outcomes. */
public final class OddsSentences {
    private OddsSentences() {}

    public static final String LEFT_OUT =
            "The odds move only prices and volumes. They leave out news, new share counts, and what the committee has yet to decide.";

    public static final String HINDSIGHT =
            "What happened is this workspace's own history, and the committee's decisions count as known beforehand. A change is called if it was likelier than not.";

    /** {@code 15 trading days to the reference date: 6 names are in doubt} */
    public static String headline(Odds odds) {
        int doubtful = odds.inDoubt().size();
        if (odds.settled()) {
            return "The result is settled";
        }
        ReviewDates dates = odds.today().scheduled();
        boolean screensFirst = odds.namesAreOpen() && dates.screeningDay() < dates.referenceDay();
        return NumberFormats.count(
                        screensFirst ? dates.screeningDay() - odds.today().asOf() : odds.daysToCome(),
                        "trading day",
                        "trading days")
                + (screensFirst ? " to the screening date: " : " to the reference date: ")
                + (doubtful > 0
                        ? NumberFormats.count(doubtful, "name is", "names are") + " in doubt"
                        : odds.namesAreOpen() ? "prices leave no name in doubt" : "prices now move only the weights");
    }

    /** How the odds were found, or why there are none to find. */
    public static String method(Odds odds) {
        Review today = odds.today();
        if (today.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN) {
            return "This index has no reviews: its next open follows from the close of " + today.asOfDate() + ".";
        }
        String reference = today.market().date(today.scheduled().referenceDay()).toString();
        if (odds.settled()) {
            return "The reference date, " + reference + ", has closed, so no price can change who is selected.";
        }
        return "The review was run on %s from %s to %s, each of days drawn from the last %s.%s"
                .formatted(
                        NumberFormats.count(odds.paths(), "path of prices", "paths of prices"),
                        today.asOfDate(),
                        reference,
                        odds.pastDays(),
                        odds.namesAreOpen()
                                ? ""
                                : " The screens' measures were taken on "
                                        + today.market().date(today.scheduled().screeningDay())
                                        + ", so only corrections and news can change a name.");
    }

    /** A sentence on the possible changes that have a data warning, with a space after it; empty if none has. */
    public static String doubtfulData(Odds odds, List<Problem> warnings) {
        Set<String> warned = warnings.stream().map(Problem::symbol).collect(Collectors.toSet());
        List<String> symbols = odds.possibleChanges().stream()
                .map(row -> odds.today().symbol(row.security()))
                .filter(warned::contains)
                .toList();
        return symbols.isEmpty()
                ? ""
                : "Check the warnings on " + EnglishText.andMore(symbols, 5)
                        + " first: these figures take the data as right. ";
    }

    /** The method, what it leaves out, and any warning. */
    public static String footnote(Odds odds) {
        return Stream.concat(
                        Stream.of(method(odds), LEFT_OUT),
                        odds.warnings().stream().map(Problem::message))
                .collect(Collectors.joining(" "));
    }

    /** {@code 44%}. Only a chance of exactly 0 or 1 is written as that. */
    public static String chance(double probability) {
        if (probability > 0 && probability < 0.005) {
            return "<1%";
        }
        return probability >= 0.995 && probability < 1 ? ">99%" : NumberFormats.percent(probability, 0);
    }

    /** A chance for one security. Until the result is settled, news can overturn it, so it is never written as certain. */
    public static String chance(Odds odds, double probability) {
        return chance(odds.settled() ? probability : Math.max(0.001, Math.min(0.999, probability)));
    }

    /** {@code 44% to stay} or {@code 71% to enter} */
    public static String chanceOf(Odds odds, Odds.Row row) {
        return chance(odds, row.probability()) + (row.member() ? " to stay" : " to enter");
    }

    /** A security's chance, what most often keeps it out, the close that decides it, and its likely weight. */
    public static String ofSecurity(Odds odds, WatchList near, Odds.Row row) {
        Review today = odds.today();
        String flip = near.rows().stream()
                .filter(watched -> watched.security().equals(row.security())
                        && Double.isFinite(watched.flipPrice())
                        && odds.namesAreOpen())
                .findFirst()
                .map(watched -> " If nothing else moves, it is in at a close %s %s on %s."
                        .formatted(
                                (watched.flipPrice() < watched.close()) == watched.selected() ? "above" : "below",
                                ForecastSentences.flipPrice(watched.flipPrice()),
                                today.market().date(today.scheduled().screeningDay())))
                .orElse("");
        return chanceOf(odds, row)
                + why(odds, row)
                + caution(odds, near, row)
                + flip
                + (Double.isNaN(row.weight().low())
                        ? ""
                        : " Where it is in, it weighs " + percents(row.weight(), 2) + " on 9 paths of 10.");
    }

    private static String why(Odds odds, Odds.Row row) {
        String obstacle = EnglishText.uncapitalized(decidedBy(odds, row));
        return obstacle.isEmpty()
                ? "."
                : row.decidedBy().isEmpty()
                        ? ", though " + obstacle + " keeps it out today."
                        : ", decided by " + obstacle + ".";
    }

    /** What a reader would otherwise miss: the rivals for a place, or that volumes come from the whole year. */
    private static String caution(Odds odds, WatchList near, Odds.Row row) {
        if (!row.inDoubt()) {
            return "";
        }
        if (odds.obstacle(row).equals(WatchList.SELECTION)) {
            List<String> rivals = odds.inDoubt().stream()
                    .filter(other -> !other.equals(row))
                    .map(other ->
                            odds.today().symbol(other.security()) + " (" + chance(odds, other.probability()) + ")")
                    .toList();
            return rivals.isEmpty() ? "" : " It competes with " + EnglishText.andMore(rivals, 3) + ".";
        }
        return DecidingMeasure.of(odds, near, row)
                .filter(deciding -> deciding.measure().columns().contains(MarketTables.VOLUME))
                .map(deciding -> " The paths draw on all " + odds.pastDays()
                        + " days' volumes, so this is too high if its trading has lately dried up.")
                .orElse("");
    }

    /** The chances of the changes in doubt, in one line. */
    public static String inBrief(Odds odds) {
        List<String> doubtful = odds.inDoubt().stream()
                .map(row -> odds.today().symbol(row.security()) + " " + chanceOf(odds, row))
                .toList();
        return headline(odds) + (doubtful.isEmpty() ? "" : " (" + EnglishText.andMore(doubtful, 6) + ")") + ".";
    }

    /** {@code 3 to 5}, or one number if that is both ends. */
    public static String counts(Odds.Range range) {
        return span(NumberFormats.count(range.low()), NumberFormats.count(range.high()));
    }

    /** {@code 5.9% to 8.8%}; empty if there are no values. */
    public static String percents(Odds.Range range, int decimals) {
        return Double.isNaN(range.low())
                ? ""
                : span(NumberFormats.percent(range.low(), decimals), NumberFormats.percent(range.high(), decimals));
    }

    private static String span(String low, String high) {
        return low.equals(high) ? low : low + " to " + high;
    }

    /** The ranges of additions, deletions and turnover, and the chance that the caps apply. */
    public static String ranges(Odds odds) {
        return "%s adds %s and deletes %s, and one-way turnover is %s. %s"
                .formatted(
                        odds.settled() ? "The review" : "On 9 paths of 10, the review",
                        counts(odds.additions()),
                        counts(odds.deletions()),
                        Double.isNaN(odds.turnover().low()) ? "unknown" : percents(odds.turnover(), 1),
                        caps(odds));
    }

    private static String caps(Odds odds) {
        if (odds.today().ruleBook().weighting().caps().isEmpty()) {
            return "The rule book has no caps.";
        }
        if (odds.settled()) {
            return odds.capChance() > 0 ? "The caps apply." : "No cap applies.";
        }
        return Double.isNaN(odds.capChance())
                ? "No path meets the caps."
                : "The caps apply on " + chance(odds.capChance()) + " of paths.";
    }

    /** The name of {@link Odds#obstacle}. */
    public static String decidedBy(Odds odds, Odds.Row row) {
        String obstacle = odds.obstacle(row);
        return odds.today().screening().steps().stream()
                .map(ScreenStep::screen)
                .filter(screen -> screen.id().equals(obstacle))
                .map(Screen::label)
                .findFirst()
                .orElse(obstacle.equals(WatchList.SELECTION) ? "Ranking" : obstacle.isEmpty() ? "" : "Dropped out");
    }

    /** How past odds scored, or why there are none. */
    public static String trackRecord(TrackRecord past) {
        return score(past)
                + (past.refusals().isEmpty()
                        ? ""
                        : " The rules give no review on "
                                + NumberFormats.count(past.refusals().size(), "day", "days") + ". "
                                + past.refusals().get(0));
    }

    private static String score(TrackRecord past) {
        if (past.rows().isEmpty()) {
            return "There is no past review to score. That needs a reconstitution whose reference date has closed, at least 5 trading days after the base date and 45 after the first price.";
        }
        double odds = past.mean(TrackRecord.Row::brier);
        double stands = past.mean(TrackRecord.Row::brierIfItStands);
        return "Over %s, the odds' Brier score is %s, against %s if each day's outcome had stood. Lower is better%s.%s"
                .formatted(
                        NumberFormats.count(
                                (int) past.rows().stream()
                                        .map(TrackRecord.Row::review)
                                        .distinct()
                                        .count(),
                                "review",
                                "reviews"),
                        brier(odds),
                        brier(stands),
                        brier(odds).equals(brier(stands))
                                ? ""
                                : odds < stands ? ", so the odds win" : ", so the odds lose",
                        past.leftOut() == 0
                                ? ""
                                : " " + NumberFormats.count(past.leftOut(), "earlier day is", "earlier days are")
                                        + " left out, for want of an earlier base date or prices.");
    }

    public static String brier(double score) {
        return NumberFormats.withDecimals(score, 4);
    }
}
