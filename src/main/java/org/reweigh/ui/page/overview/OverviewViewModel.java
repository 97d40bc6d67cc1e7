package org.reweigh.ui.page.overview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.model.table.TableContentRow;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The state of an index and its next review, at a glance. */
public final class OverviewViewModel extends PageViewModel {
    /** How many tiles follow the level's. */
    static final int FIGURES = 5;

    private static final int SPARK_DAYS = 252;

    /** What the table lists. */
    public enum TableChoice {
        CHANGES,
        CALENDAR
    }

    /** The index's level at the as-of close, and a year of levels that ends with it. */
    public record Trend(HeadlineFigure level, List<Double> levels) {}

    private final ObjectProperty<Trend> trend = pageProperty(new Trend(new HeadlineFigure("", "", ""), List.of()));
    private final ObjectProperty<List<HeadlineFigure>> figures =
            pageProperty(Collections.nCopies(FIGURES, new HeadlineFigure("", "", "")));
    private final SingleChoiceViewModel<TableChoice> tableChoice =
            new SingleChoiceViewModel<>(TableChoice.CHANGES, this::list);
    private final WorkspaceSession session;

    public OverviewViewModel(TaskExecutors executors, WorkspaceSession session) {
        super(executors);
        this.session = session;
    }

    public ReadOnlyObjectProperty<Trend> trend() {
        return trend;
    }

    public ReadOnlyObjectProperty<List<HeadlineFigure>> figures() {
        return figures;
    }

    public SingleChoiceViewModel<TableChoice> tableChoice() {
        return tableChoice;
    }

    /** Goes to the review that a row of the calendar is. */
    public void open(TableContentRow row) {
        if (tableChoice.chosen().get() == TableChoice.CALENDAR) {
            session.choose(
                    "change of review",
                    snapshot()
                            .request()
                            .at(
                                    review().index().id(),
                                    calendar().get(row.index()).name(),
                                    null));
        }
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        return "";
    }

    @Override
    protected void fill() {
        Review review = review();
        setTitle(review.ruleBook().title());
        trend.set(trend(snapshot().reviewed().orElseThrow().history(), review.asOf()));
        int added = proForma().rows(ProForma.Move.ADD).size();
        int deleted = proForma().rows(ProForma.Move.DELETE).size();
        figures.set(List.of(
                announcement(review),
                new HeadlineFigure(
                        "Additions and deletions",
                        "+" + NumberFormats.count(added) + "  −" + NumberFormats.count(deleted),
                        NumberFormats.count(review.holdings().size()) + " constituents after"),
                new HeadlineFigure(
                        "One-way turnover",
                        NumberFormats.percent(proForma().turnover(), 2),
                        "of the index's value changes hands"),
                trigger(review),
                problems(snapshot().problems())));
        Map<TableChoice, String> options = new EnumMap<>(Map.of(TableChoice.CHANGES, "Who enters and leaves"));
        if (!calendar().isEmpty()) {
            options.put(TableChoice.CALENDAR, "Review calendar");
        }
        tableChoice.offer(options);
        list();
    }

    private static Trend trend(IndexHistory history, int asOf) {
        int days = Math.min(SPARK_DAYS, asOf - history.baseDay());
        List<Double> levels = IntStream.rangeClosed(asOf - days, asOf)
                .mapToObj(day -> history.level(day).priceReturn())
                .toList();
        double level = history.level(asOf).priceReturn();
        String note = NumberFormats.signedPercent(level / levels.get(0) - 1, 1) + " since "
                + history.market().date(asOf - days);
        return new Trend(new HeadlineFigure("Level", NumberFormats.withDecimals(level, 2), note), levels);
    }

    private static HeadlineFigure announcement(Review review) {
        ReviewDates dates = review.scheduled();
        if (dates.kind() == ReviewDates.Kind.NEXT_OPEN) {
            return new HeadlineFigure(
                    "Next open",
                    review.market().date(dates.effectiveDay()).toString(),
                    "it changes daily, with no reviews");
        }
        int days = dates.announcementDay() - review.asOf();
        String value = days > 0 ? NumberFormats.count(days, "day", "days") : days == 0 ? "That day" : "Announced";
        return new HeadlineFigure(
                days > 0 ? "Trading days to announcement" : "Announcement",
                value,
                "on " + DateFormats.longDate(review.market().date(dates.announcementDay())));
    }

    private static HeadlineFigure trigger(Review review) {
        int passes = review.weighting().passes().size() - 1;
        String capping =
                passes == 0 ? "no weight is capped" : "caps apply in " + NumberFormats.count(passes, "pass", "passes");
        return review.weighting()
                .trigger()
                .map(test -> new HeadlineFigure(
                        "Room to the capping trigger",
                        test.fires()
                                ? NumberFormats.withDecimals(-test.distanceToTrigger() * 100, 2) + " over"
                                : NumberFormats.withDecimals(test.distanceToTrigger() * 100, 2),
                        "points; " + capping))
                .orElseGet(() -> new HeadlineFigure(
                        "Capping", review.ruleBook().weighting().caps().isEmpty() ? "No caps" : "Always", capping));
    }

    private static HeadlineFigure problems(List<Problem> problems) {
        return new HeadlineFigure(
                "Data problems",
                problems.isEmpty() ? "None" : NumberFormats.count(problems.size()),
                problems.isEmpty() ? "every check passes" : "listed on the Data page");
    }

    private void list() {
        if (tableChoice.chosen().get() == TableChoice.CALENDAR) {
            TableContent content = calendarGrid();
            table().show(0, () -> content);
            return;
        }
        Review review = review();
        List<ProForma.Row> rows = Stream.of(ProForma.Move.DELETE, ProForma.Move.ADD)
                .flatMap(move -> proForma().largestFirst(row -> Math.abs(row.difference())).stream()
                        .filter(row -> row.move() == move))
                .toList();
        table().show(rows.size(), () -> {
            OutcomeSentences reasons = new OutcomeSentences(review);
            return TableContent.of(rows)
                    .security(ProForma.Row::security, review)
                    .column("Change", TableContent.Kind.CATEGORY, row -> Badge.of(MembershipOutcome.of(row.move())))
                    .number("Weight", row -> Math.abs(row.difference()), NumberFormats::weight)
                    .column("Why", TableContent.Kind.PROSE, row -> reasons.of(row.security()))
                    .build("Nobody enters and nobody leaves. The Pro-forma page shows how the weights change.");
        });
    }

    /** The reviews of the coming year, then those that the history has, latest first. */
    private List<ReviewDates> calendar() {
        Market market = review().market();
        ReviewCalendar reviews = new ReviewCalendar(review().index(), market.calendar());
        int coming = Math.max(
                1,
                reviews.between(
                                market.lastDay(),
                                market.calendar()
                                        .onOrBefore(
                                                market.date(market.lastDay()).plusYears(1)))
                        .size());
        List<ReviewDates> past = new ArrayList<>(snapshot().workbench().reviews(review().index()));
        past.removeIf(dates -> dates.effectiveDay() > market.lastDay());
        Collections.reverse(past);
        return Stream.concat(reviews.next(market.lastDay(), coming).stream(), past.stream())
                .toList();
    }

    private TableContent calendarGrid() {
        Market market = review().market();
        ReviewDates shown = review().scheduled();
        return TableContent.of(calendar())
                .column("Review", TableContent.Kind.KEY, ReviewDates::title)
                .column(
                        "Status",
                        TableContent.Kind.CATEGORY,
                        dates -> dates.equals(shown)
                                ? new Badge("On show", ColourRole.ACTIVE)
                                : dates.effectiveDay() > market.lastDay()
                                        ? new Badge("To come", ColourRole.MUTED)
                                        : new Badge("Applied", ColourRole.GOOD))
                .column("Screening", TableContent.Kind.TEXT, dates -> market.date(dates.screeningDay()))
                .column("Reference", TableContent.Kind.TEXT, dates -> market.date(dates.referenceDay()))
                .column("Announcement", TableContent.Kind.TEXT, dates -> market.date(dates.announcementDay()))
                .column("Effective", TableContent.Kind.TEXT, dates -> market.date(dates.effectiveDay()))
                .build("");
    }
}
