package org.reweigh.ui.page.overview;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.forecast.PendingCorporateAction;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.ReviewCalendar;
import org.reweigh.core.market.Market;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.core.wording.SinceLastCloseSentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.model.table.TableContentRow;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.page.proforma.ProFormaCharts;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.ReviewOddsRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The state of an index and its next review, at a glance. */
public final class OverviewViewModel extends PageViewModel {

    private static final int MOST_ACTIONS = 4;
    private static final double LEAST_CHARTED_TURNOVER = 0.0005;

    /** What the table lists. */
    public enum TableChoice {
        CHANGES,
        CALENDAR
    }

    /** The index's level at the as-of close, and a year of levels that ends with it. */
    public record Trend(HeadlineFigure level, List<Double> levels) {}

    private final ObjectProperty<Trend> trend = pageProperty(new Trend(new HeadlineFigure("", "", ""), List.of()));
    private final SingleChoiceViewModel<TableChoice> tableChoice =
            new SingleChoiceViewModel<>(TableChoice.CHANGES, this::list);
    private final ObjectProperty<List<ReviewStage>> stages = pageProperty(List.of());
    private final ObjectProperty<HeadlineFigure> constituents = pageProperty(new HeadlineFigure("", "", ""));
    private final ObjectProperty<OverviewGauge> turnover = pageProperty(OverviewGauge.EMPTY);
    private final ObjectProperty<OverviewGauge> concentration = pageProperty(OverviewGauge.EMPTY);
    private final ObjectProperty<String> chartTitle = pageProperty("");
    private final ObjectProperty<BarChartData> largest = pageProperty(BarChartData.EMPTY);
    private final ObjectProperty<String> sinceLastClose = pageProperty("");
    private final ObjectProperty<String> comingActions = pageProperty("");
    private final ObjectProperty<String> baseNote = pageProperty("");
    private final TableViewModel weights;
    private final LatestTaskRunner runner;
    private final WorkspaceSession session;

    public OverviewViewModel(TaskExecutors executors, WorkspaceSession session) {
        super(executors);
        this.session = session;
        weights = new TableViewModel(executors);
        runner = executors.newRunner();
        session.odds().progress().addListener((value, before, now) -> {
            if (isFilled() && now.filter(ReviewOddsRunner.Progress::finished).isPresent()) {
                list();
            }
        });
    }

    public ReadOnlyObjectProperty<Trend> trend() {
        return trend;
    }

    /** Empty in a scenario, which is never approved or announced. */
    public ReadOnlyObjectProperty<List<ReviewStage>> stages() {
        return stages;
    }

    public ReadOnlyObjectProperty<HeadlineFigure> constituents() {
        return constituents;
    }

    public ReadOnlyObjectProperty<OverviewGauge> turnover() {
        return turnover;
    }

    public ReadOnlyObjectProperty<OverviewGauge> concentration() {
        return concentration;
    }

    public ReadOnlyObjectProperty<String> chartTitle() {
        return chartTitle;
    }

    /** The largest changes of weight; if hardly any weight changes, the day's largest contributions to the level. */
    public ReadOnlyObjectProperty<BarChartData> largest() {
        return largest;
    }

    public ReadOnlyObjectProperty<String> sinceLastClose() {
        return sinceLastClose;
    }

    /** A line for each of the next few corporate actions up to the effective date, other than dividends and share counts. */
    public ReadOnlyObjectProperty<String> comingActions() {
        return comingActions;
    }

    /** While the members are still those that the rules chose on the base date, a line that says so; else empty. */
    public ReadOnlyObjectProperty<String> baseNote() {
        return baseNote;
    }

    public TableViewModel weights() {
        return weights;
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
    protected void forget() {
        runner.cancel();
        weights.clear();
    }

    @Override
    protected void fill() {
        ProForma proForma = proForma();
        Review review = review();
        IndexHistory history = snapshot().reviewed().orElseThrow().history();
        setTitle(review.ruleBook().title());
        stages.set(snapshot().origin().scenario().isEmpty() ? ReviewStage.of(snapshot()) : List.of());
        trend.set(trend(history, review.asOf()));
        constituents.set(constituents(proForma));
        baseNote.set(ForecastSentences.membersChosenByRules(history, review)
                .map(sentence -> sentence + " For a published index's, import a fund's holdings.")
                .orElse(""));
        turnover.set(OverviewGauge.turnover(proForma, history));
        concentration.set(OverviewGauge.concentration(proForma));
        boolean changes = proForma.turnover() >= LEAST_CHARTED_TURNOVER;
        chartTitle.set(changes ? "Largest changes, in points" : "The day's moves, in index points");
        comingActions.set("");
        sinceLastClose.set("Calculating…");
        largest.set(BarChartData.EMPTY);
        record Details(BarChartData bars, String since, String coming) {}
        runner.run(
                () -> new Details(
                        changes
                                ? ProFormaCharts.changes(proForma)
                                : OverviewChartsAndTables.contributions(history, review.asOf()),
                        String.join("\n", SinceLastCloseSentences.of(proForma, history)),
                        comingActions(proForma)),
                details -> {
                    largest.set(details.bars());
                    sinceLastClose.set(details.since());
                    comingActions.set(details.coming());
                    if (review.indicative()) {
                        session.odds().start(snapshot().reviewed().orElseThrow());
                    }
                });
        weights.show(proForma.rows().size(), () -> OverviewChartsAndTables.weights(proForma));
        Map<TableChoice, String> options = new EnumMap<>(Map.of(TableChoice.CHANGES, "Who enters and leaves"));
        if (!calendar().isEmpty()) {
            options.put(TableChoice.CALENDAR, "Calendar");
        }
        tableChoice.offer(options);
        list();
    }

    private static HeadlineFigure constituents(ProForma proForma) {
        int added = proForma.rows(ProForma.Move.ADD).size();
        int deleted = proForma.rows(ProForma.Move.DELETE).size();
        int after = proForma.review().holdings().size();
        int dropped = proForma.review().droppedOut().size();
        return new HeadlineFigure(
                "Constituents",
                added + deleted == 0
                        ? NumberFormats.count(after)
                        : NumberFormats.count(after - added + deleted) + " → " + NumberFormats.count(after),
                NumberFormats.count(added, "enters", "enter") + ", " + NumberFormats.count(deleted, "leaves", "leave")
                        + (dropped == 0
                                ? ""
                                : "\n" + dropped + " of "
                                        + NumberFormats.count(proForma.review()
                                                .selection()
                                                .selected()
                                                .size()) + " dropped out"));
    }

    private static String comingActions(ProForma proForma) {
        Review review = proForma.review();
        LocalDate effective = review.market().date(review.scheduled().effectiveDay());
        List<String> lines = PendingCorporateAction.of(proForma).stream()
                .filter(pending ->
                        !pending.routine() && !pending.action().exDate().isAfter(effective))
                .map(pending -> pending.action().exDate() + "  "
                        + review.symbol(pending.row().security()) + ": "
                        + EnglishText.uncapitalized(pending.action().describe()))
                .toList();
        return lines.stream().limit(MOST_ACTIONS).collect(Collectors.joining("\n"))
                + (lines.size() > MOST_ACTIONS
                        ? "\nand " + NumberFormats.count(lines.size() - MOST_ACTIONS) + " more"
                        : "");
    }

    private static Trend trend(IndexHistory history, int asOf) {
        Market market = history.market();
        int year = asOf - market.calendar().onOrBefore(market.date(asOf).minusYears(1));
        int days = Math.min(year, asOf - history.baseDay());
        List<Double> levels = IntStream.rangeClosed(asOf - days, asOf)
                .mapToObj(day -> history.level(day).priceReturn())
                .toList();
        double level = history.level(asOf).priceReturn();
        String note = NumberFormats.signedPercent(level / levels.get(0) - 1, 1)
                + (days == year ? " in a year" : " since " + market.date(asOf - days));
        return new Trend(new HeadlineFigure("Level, price return", NumberFormats.withDecimals(level, 2), note), levels);
    }

    private void list() {
        if (tableChoice.chosen().get() == TableChoice.CALENDAR) {
            TableContent content = calendarGrid();
            table().show(0, () -> content);
            return;
        }
        ReviewWithHistory reviewed = snapshot().reviewed().orElseThrow();
        Optional<Odds> odds = session.odds()
                .progress()
                .get()
                .filter(ReviewOddsRunner.Progress::finished)
                .map(ReviewOddsRunner.Progress::odds)
                .filter(found -> !found.settled());
        List<Problem> warnings = snapshot().touching();
        // The reasons run an earlier review again, so the work grows with the market and not with the rows.
        table().show(
                        review().market().securities().size(),
                        () -> OverviewChartsAndTables.changes(reviewed, odds, warnings));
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
