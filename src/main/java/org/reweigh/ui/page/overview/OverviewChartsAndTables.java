package org.reweigh.ui.page.overview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.market.Security;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.statistics.PerformanceStatistics;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.OddsSentences;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.table.TableContent;

/** The data of the Overview's charts and tables. */
final class OverviewChartsAndTables {
    private OverviewChartsAndTables() {}

    private static final int MOST_WEIGHTS = 50;

    /** Who leaves and who enters, each the largest first; then the others in doubt, the selected names that have dropped out, and those that left between the reviews. */
    static TableContent changes(ReviewWithHistory reviewed, Optional<Odds> odds, List<Problem> warnings) {
        record Change(Security security, Badge outcome, double weight, String why) {}
        ProForma proForma = reviewed.proForma();
        Review review = reviewed.review();
        OutcomeSentences reasons = reviewed.reasons();
        Set<String> warned = warnings.stream().map(Problem::symbol).collect(Collectors.toSet());
        Stream<Change> moves = Stream.of(ProForma.Move.DELETE, ProForma.Move.ADD)
                .flatMap(move -> proForma.largestFirst(row -> Math.abs(row.difference())).stream()
                        .filter(row -> row.move() == move))
                .map(row -> new Change(
                        row.security(),
                        row.move() == ProForma.Move.ADD
                                ? new Badge("Enters", ColourRole.GOOD)
                                : new Badge("Leaves", ColourRole.BAD),
                        Math.abs(row.difference()),
                        reasons.of(row.security())));
        Stream<Change> dropped = review.droppedOut().stream()
                .filter(security -> proForma.row(security).isEmpty())
                .map(security -> new Change(
                        security, new Badge("Dropped", ColourRole.ACTIVE), Double.NaN, reasons.of(security)));
        Stream<Change> gone = leftSinceLastReview(reviewed)
                .map(exit -> new Change(
                        exit.security(),
                        new Badge("Has left", ColourRole.MUTED),
                        Double.NaN,
                        "It left the index on " + review.market().date(exit.day()) + ". " + exit.detail() + "."));
        Stream<Change> doubtful = odds.stream()
                .flatMap(found -> found.possibleChanges().stream())
                .filter(row -> proForma.row(row.security())
                        .filter(now -> now.move() != ProForma.Move.KEEP)
                        .isEmpty())
                .map(row -> new Change(
                        row.security(),
                        new Badge(row.member() ? "May leave" : "May enter", ColourRole.NORMAL),
                        Double.NaN,
                        "Today: " + reasons.of(row.security())));
        TableContent.Builder<Change> table = TableContent.of(Stream.of(moves, doubtful, dropped, gone)
                        .flatMap(Function.identity())
                        .toList())
                .selects(change -> Optional.of(change.security()))
                .column("Symbol", TableContent.Kind.KEY, change -> review.symbol(change.security()))
                .column("Change", TableContent.Kind.CATEGORY, Change::outcome);
        odds.ifPresent(found -> table.number(
                "Chance",
                change ->
                        found.row(change.security()).map(Odds.Row::changeChance).orElse(Double.NaN),
                chance -> OddsSentences.chance(found, chance)));
        return table.number("Weight", Change::weight, NumberFormats::weight)
                .column(
                        "Why",
                        TableContent.Kind.PROSE,
                        change -> (warned.contains(review.symbol(change.security()))
                                        ? "Check its data, which has a warning. "
                                        : "")
                                + change.why())
                .build("Nobody enters and nobody leaves.");
    }

    /** An index without reviews has none. */
    private static Stream<BasketChange> leftSinceLastReview(ReviewWithHistory reviewed) {
        Review review = reviewed.review();
        IndexHistory history = reviewed.history();
        int last = history.lastReviewDay(review.asOf());
        List<Security> dropped = review.droppedOut();
        return IntStream.rangeClosed(
                        last + 1, review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN ? last : review.asOf())
                .mapToObj(history::eventsOn)
                .flatMap(List::stream)
                .map(IndexEvent::change)
                .filter(change -> change.removes()
                        && reviewed.proForma().row(change.security()).isEmpty()
                        && !dropped.contains(change.security()));
    }

    static TableContent weights(ProForma proForma) {
        return TableContent.of(proForma.largestFirst(ProForma.Row::weight).stream()
                        .filter(row -> row.weight() > 0)
                        .limit(MOST_WEIGHTS)
                        .toList())
                .security(ProForma.Row::security, proForma.review())
                .number("Index now", ProForma.Row::currentWeight, NumberFormats::weight)
                .number("Target", ProForma.Row::targetWeight, NumberFormats::weight)
                .number("Pro-forma", ProForma.Row::weight, NumberFormats::weight)
                .build("");
    }

    /** The index points that each constituent added at a close. */
    static BarChartData contributions(IndexHistory history, int day) {
        return BarChartData.changes(
                PerformanceStatistics.contributions(history, day).stream()
                        .sorted(Comparator.comparingDouble(each -> -Math.abs(each.points())))
                        .map(each -> {
                            Security security = each.holding().security();
                            return new BarChartData.Bar(
                                    security,
                                    security.symbol(day),
                                    each.points(),
                                    Double.NaN,
                                    ColourRole.NORMAL,
                                    () -> security.symbol(day) + " " + security.name(day) + "\n"
                                            + NumberFormats.signedPercent(each.dayReturn(), 2) + " on "
                                            + history.market().date(day));
                        }),
                "",
                List.of());
    }
}
