package org.reweigh.ui.page.history;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.history.AppliedReview;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.intraday.IntradayLevels;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.statistics.PerformanceStatistics;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.HistorySentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.LabelledAction;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.ShownNotice;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The tables of an index's history. */
final class HistoryPageTables {
    private HistoryPageTables() {}

    /** Latest day first; within a day, the largest move of the divisor first. */
    static TableContent events(IndexHistory history, List<IndexEvent> events, boolean dated, String whenEmpty) {
        TableContent.Builder<IndexEvent> grid = TableContent.of(events.stream()
                        .sorted(Comparator.comparingInt(
                                        (IndexEvent event) -> -event.change().day())
                                .thenComparingDouble(event -> -Math.abs(event.divisorAfter() - event.divisorBefore())))
                        .toList())
                .selects(event -> Optional.of(event.change().security()));
        if (dated) {
            grid.column(
                    "Date",
                    TableContent.Kind.TEXT,
                    event -> history.market().date(event.change().day()));
        }
        return grid.column(
                        "Symbol",
                        TableContent.Kind.KEY,
                        event -> event.change().security().symbol(event.change().day()))
                .column(
                        "Cause",
                        TableContent.Kind.CATEGORY,
                        event -> event.change().cause().label())
                .column("What happened", TableContent.Kind.PROSE, event -> describe(event.change()))
                .number("Value added", event -> event.change().valueAdded(), MeasureUnit.DOLLARS::formatAligned)
                .number(
                        "Divisor change",
                        event -> event.change().valueAdded()
                                / history.level(event.change().day() - 1).marketValue(),
                        move -> NumberFormats.signedPercent(move, 4))
                .build(whenEmpty);
    }

    private static String describe(BasketChange change) {
        if (change.adds() || change.removes()) {
            return (change.adds() ? "Added. " : "Deleted. ") + change.detail();
        }
        double move = change.sharesAfter() / change.sharesBefore() - 1;
        if (change.cause() == BasketChange.Cause.SHARE_POLICY) {
            return change.detail() + " " + NumberFormats.percent(Math.abs(move), 2);
        }
        return change.detail() + (move == 0 ? "" : ", shares " + NumberFormats.signedPercent(move, 2));
    }

    static TableContent constituents(IndexHistory history, int day, boolean byContribution) {
        ToDoubleFunction<PerformanceStatistics.Contribution> size =
                row -> byContribution ? Math.abs(row.points()) : row.holding().weight();
        return TableContent.of(PerformanceStatistics.contributions(history, day).stream()
                        .sorted(Comparator.comparingDouble(size).reversed())
                        .toList())
                .security(row -> row.holding().security(), day)
                .number("Weight", row -> row.holding().weight(), NumberFormats::weight)
                .number("Index shares", row -> row.holding().indexShares(), NumberFormats::count)
                .number("Price", row -> row.holding().price(), NumberFormats::price)
                .number(
                        "Day's return",
                        PerformanceStatistics.Contribution::dayReturn,
                        value -> NumberFormats.signedPercent(value, 2))
                .number(
                        "Index points",
                        PerformanceStatistics.Contribution::points,
                        value -> NumberFormats.signed(value, 3))
                .build("");
    }

    static TableContent quotes(IntradayLevels day, int minute) {
        return TableContent.of(day.quotes(minute))
                .security(IntradayLevels.Quote::security, day.opening().day())
                .number("Weight", IntradayLevels.Quote::weight, NumberFormats::weight)
                .number("Previous price", IntradayLevels.Quote::previous, NumberFormats::price)
                .number("Price", IntradayLevels.Quote::price, NumberFormats::price)
                .number(
                        "Return",
                        quote -> quote.price() / quote.previous() - 1,
                        value -> NumberFormats.signedPercent(value, 2))
                .number("Index points", IntradayLevels.Quote::points, value -> NumberFormats.signed(value, 3))
                .build("");
    }

    static TableContent reviews(IndexHistory history) {
        return TableContent.lastFirst(history.reviews())
                .column(
                        "Effective",
                        TableContent.Kind.TEXT,
                        review -> history.market().date(review.dates().effectiveDay()))
                .column(
                        "Review",
                        TableContent.Kind.KEY,
                        review -> review.dates().name())
                .number("Added", AppliedReview::added, NumberFormats::count)
                .number("Deleted", AppliedReview::deleted, NumberFormats::count)
                .column(
                        "Approval",
                        TableContent.Kind.CATEGORY,
                        review -> new Badge(
                                HistorySentences.approval(review),
                                switch (review.status()) {
                                    case APPROVED -> ColourRole.GOOD;
                                    case APPROVED_DIFFERS -> ColourRole.BAD;
                                    case NEVER_APPROVED -> ColourRole.MUTED;
                                }))
                .column(
                        "What the index holds",
                        TableContent.Kind.PROSE,
                        review -> review.difference()
                                .map(Problem::message)
                                .orElse(
                                        review.version() == 0
                                                ? "What the rules give on today's files."
                                                : "The approved basket, which today's files also give."))
                .build("No review has taken effect yet.");
    }

    static TableContent notices(WorkspaceSnapshot shown, Function<ShownNotice, LabelledAction> remedy) {
        return TableContent.of(shown.notices())
                .selects(ShownNotice::security)
                .column("Date", TableContent.Kind.TEXT, notice -> shown.market().date(notice.day()))
                .column(
                        "Notice",
                        TableContent.Kind.PROSE,
                        notice -> notice.problem().message().replaceFirst("^On [-\\d]+, ", ""))
                .column(
                        "Remedy",
                        TableContent.Kind.TEXT,
                        notice -> notice.settled().isEmpty()
                                ? remedy.apply(notice)
                                : new Badge(notice.settled(), ColourRole.MUTED))
                .build(
                        shown.request().scenario() == null
                                ? "The rule book has had nothing to give notice of."
                                : "This is a scenario. Go back to the real review to see its notices.");
    }

    static TableContent years(IndexHistory history) {
        return TableContent.lastFirst(PerformanceStatistics.byYear(history))
                .column("Year", TableContent.Kind.KEY, PerformanceStatistics.Year::label)
                .number(
                        "Price return",
                        PerformanceStatistics.Year::priceReturn,
                        value -> NumberFormats.signedPercent(value, 2))
                .number(
                        "Total return",
                        PerformanceStatistics.Year::totalReturn,
                        value -> NumberFormats.signedPercent(value, 2))
                .number("Volatility", PerformanceStatistics.Year::volatility, value -> NumberFormats.percent(value, 2))
                .number(
                        "Deepest drawdown",
                        PerformanceStatistics.Year::drawdown,
                        value -> NumberFormats.percent(value, 2))
                .number(
                        "One-way turnover",
                        PerformanceStatistics.Year::turnover,
                        value -> NumberFormats.percent(value, 2))
                .build("The history has only its base date so far. Add later prices.");
    }
}
