package org.reweigh.ui.overview;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.core.analysis.Reasons;
import org.reweigh.core.analysis.Standing;
import org.reweigh.core.history.History;
import org.reweigh.core.market.Market;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.ReviewCalendar;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.text.Figures;
import org.reweigh.core.work.Problem;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.GridRow;
import org.reweigh.ui.model.OptionsViewModel;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.Stat;
import org.reweigh.ui.model.Tone;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Snapshot;

/** The state of an index and its next review, at a glance. */
public final class OverviewViewModel extends PageViewModel {
    /** How many tiles follow the level's. */
    static final int FIGURES = 5;

    private static final int SPARK_DAYS = 252;

    /** What the table lists. */
    public enum Listing {
        CHANGES,
        CALENDAR
    }

    /** The index's level at the as-of close, and a year of levels that ends with it. */
    public record Trend(Stat level, List<Double> levels) {}

    private final ObjectProperty<Trend> trend = own(new Trend(new Stat("", "", ""), List.of()));
    private final ObjectProperty<List<Stat>> figures = own(Collections.nCopies(FIGURES, new Stat("", "", "")));
    private final OptionsViewModel<Listing> listing = new OptionsViewModel<>(Listing.CHANGES, this::list);
    private final Session session;

    public OverviewViewModel(Background background, Session session) {
        super(background);
        this.session = session;
    }

    public ReadOnlyObjectProperty<Trend> trend() {
        return trend;
    }

    public ReadOnlyObjectProperty<List<Stat>> figures() {
        return figures;
    }

    public OptionsViewModel<Listing> listing() {
        return listing;
    }

    /** Goes to the review that a row of the calendar is. */
    public void open(GridRow row) {
        if (listing.chosen().get() == Listing.CALENDAR) {
            session.choose(
                    "change of review",
                    snapshot()
                            .choice()
                            .at(
                                    review().index().id(),
                                    calendar().get(row.index()).name(),
                                    null));
        }
    }

    @Override
    public String headline(Snapshot shown) {
        return "";
    }

    @Override
    protected void fill() {
        Review review = review();
        setTitle(review.rules().title());
        trend.set(trend(snapshot().reviewed().orElseThrow().history(), review.asOf()));
        int added = proForma().rows(ProForma.Move.ADD).size();
        int deleted = proForma().rows(ProForma.Move.DELETE).size();
        figures.set(List.of(
                announcement(review),
                new Stat(
                        "Additions and deletions",
                        "+" + Figures.count(added) + "  −" + Figures.count(deleted),
                        Figures.count(review.holdings().size()) + " constituents after"),
                new Stat(
                        "One-way turnover",
                        Figures.percent(proForma().turnover(), 2),
                        "of the index's value changes hands"),
                trigger(review),
                problems(snapshot().problems())));
        Map<Listing, String> options = new EnumMap<>(Map.of(Listing.CHANGES, "Who enters and leaves"));
        if (!calendar().isEmpty()) {
            options.put(Listing.CALENDAR, "Review calendar");
        }
        listing.offer(options);
        list();
    }

    private static Trend trend(History history, int asOf) {
        int days = Math.min(SPARK_DAYS, asOf - history.baseDay());
        List<Double> levels = IntStream.rangeClosed(asOf - days, asOf)
                .mapToObj(day -> history.level(day).priceReturn())
                .toList();
        double level = history.level(asOf).priceReturn();
        String note = Figures.signedPercent(level / levels.get(0) - 1, 1) + " since "
                + history.market().date(asOf - days);
        return new Trend(new Stat("Level", Figures.fixed(level, 2), note), levels);
    }

    private static Stat announcement(Review review) {
        ReviewDates dates = review.scheduled();
        if (dates.kind() == ReviewDates.Kind.NEXT_OPEN) {
            return new Stat(
                    "Next open",
                    review.market().date(dates.effectiveDay()).toString(),
                    "it changes daily, with no reviews");
        }
        int days = dates.announcementDay() - review.asOf();
        String value = days > 0 ? Figures.count(days, "day", "days") : days == 0 ? "That day" : "Announced";
        return new Stat(
                days > 0 ? "Trading days to announcement" : "Announcement",
                value,
                "on " + Figures.longDate(review.market().date(dates.announcementDay())));
    }

    private static Stat trigger(Review review) {
        int passes = review.weighting().passes().size() - 1;
        String capping =
                passes == 0 ? "no weight is capped" : "caps apply in " + Figures.count(passes, "pass", "passes");
        return review.weighting()
                .triggerTest()
                .map(test -> new Stat(
                        "Room to the capping trigger",
                        test.fires()
                                ? Figures.fixed(-test.room() * 100, 2) + " over"
                                : Figures.fixed(test.room() * 100, 2),
                        "points; " + capping))
                .orElseGet(() -> new Stat(
                        "Capping", review.rules().weighting().caps().isEmpty() ? "No caps" : "Always", capping));
    }

    private static Stat problems(List<Problem> problems) {
        return new Stat(
                "Data problems",
                problems.isEmpty() ? "None" : Figures.count(problems.size()),
                problems.isEmpty() ? "every check passes" : "listed on the Data page");
    }

    private void list() {
        if (listing.chosen().get() == Listing.CALENDAR) {
            Grid grid = calendarGrid();
            table().show(0, () -> grid);
            return;
        }
        Review review = review();
        List<ProForma.Row> rows = Stream.of(ProForma.Move.DELETE, ProForma.Move.ADD)
                .flatMap(move -> proForma().largestFirst(row -> Math.abs(row.difference())).stream()
                        .filter(row -> row.move() == move))
                .toList();
        table().show(rows.size(), () -> {
            Reasons reasons = new Reasons(review);
            return Grid.of(rows)
                    .security(ProForma.Row::security, review)
                    .column("Change", Grid.Kind.CATEGORY, row -> Badge.of(Standing.of(row.move())))
                    .number("Weight", row -> Math.abs(row.difference()), Figures::weight)
                    .column("Why", Grid.Kind.PROSE, row -> reasons.of(row.security()))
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

    private Grid calendarGrid() {
        Market market = review().market();
        ReviewDates shown = review().scheduled();
        return Grid.of(calendar())
                .column("Review", Grid.Kind.KEY, ReviewDates::title)
                .column(
                        "Status",
                        Grid.Kind.CATEGORY,
                        dates -> dates.equals(shown)
                                ? new Badge("On show", Tone.ACTIVE)
                                : dates.effectiveDay() > market.lastDay()
                                        ? new Badge("To come", Tone.MUTED)
                                        : new Badge("Applied", Tone.GOOD))
                .column("Screening", Grid.Kind.TEXT, dates -> market.date(dates.screeningDay()))
                .column("Reference", Grid.Kind.TEXT, dates -> market.date(dates.referenceDay()))
                .column("Announcement", Grid.Kind.TEXT, dates -> market.date(dates.announcementDay()))
                .column("Effective", Grid.Kind.TEXT, dates -> market.date(dates.effectiveDay()))
                .build("");
    }
}
