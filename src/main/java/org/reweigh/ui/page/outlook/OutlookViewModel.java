package org.reweigh.ui.page.outlook;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.export.Report;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.OddsSimulation;
import org.reweigh.core.odds.TrackRecord;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.OddsSentences;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.ReviewOddsRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The chances of a review's outcomes while its reference date is to come, and how past chances turned out. */
public final class OutlookViewModel extends PageViewModel {
    static final int STATS = 4;

    private static final int WEEK = 5;
    private static final int TRACK_RECORD_PATHS = 500;

    /** What the page lists. */
    public enum TableChoice {
        IN_DOUBT,
        ALL,
        TRACK_RECORD
    }

    private final WorkspaceSession session;
    private final Consumer<Supplier<Report>> exporter;
    private final LatestTaskRunner weekRunner;
    private final LatestTaskRunner pastRunner;
    private final SingleChoiceViewModel<TableChoice> tableChoice =
            new SingleChoiceViewModel<>(TableChoice.IN_DOUBT, this::update);
    private final ObjectProperty<List<HeadlineFigure>> stats = pageProperty(OutlookChartsAndTables.NO_STATS);
    private final ObjectProperty<String> chartTitle = pageProperty("");
    private final ObjectProperty<HorizontalBarChartData> chart = pageProperty(HorizontalBarChartData.EMPTY);
    private final ObjectProperty<String> sentence = pageProperty("");
    private final ObjectProperty<Optional<LocalDate>> earlierDay = pageProperty(Optional.empty());
    private final ObjectProperty<Optional<Supplier<Report>>> report = pageProperty(Optional.empty());
    private final ObjectProperty<Optional<Odds>> weekAgo = pageProperty(Optional.empty());
    private final ObjectProperty<Optional<TrackRecord>> past = pageProperty(Optional.empty());

    private boolean weekAsked;

    public OutlookViewModel(TaskExecutors executors, WorkspaceSession session, Consumer<Supplier<Report>> exporter) {
        super(executors);
        this.session = session;
        this.exporter = exporter;
        weekRunner = executors.newRunner();
        pastRunner = executors.newRunner();
        session.odds().progress().addListener((value, before, now) -> now.ifPresent(so -> update()));
        session.odds().refusal().addListener((value, before, now) -> {
            if (!now.isEmpty()) {
                update();
            }
        });
    }

    public SingleChoiceViewModel<TableChoice> tableChoice() {
        return tableChoice;
    }

    public ReadOnlyObjectProperty<List<HeadlineFigure>> stats() {
        return stats;
    }

    public ReadOnlyObjectProperty<String> chartTitle() {
        return chartTitle;
    }

    public ReadOnlyObjectProperty<HorizontalBarChartData> chart() {
        return chart;
    }

    /** How the figures on show were found, and what they leave out. */
    public ReadOnlyObjectProperty<String> sentence() {
        return sentence;
    }

    /** How far the track record has come; empty unless it is being run. */
    public ObservableValue<String> busy() {
        return pastRunner
                .activity()
                .map(running -> running.map(each ->
                                "Running past reviews: " + NumberFormats.percent(Math.max(0, each.fraction()), 0))
                        .orElse(""));
    }

    /** Once prices can change no name, a close from which they still could. */
    public ReadOnlyObjectProperty<Optional<LocalDate>> earlierDay() {
        return earlierDay;
    }

    public void goToEarlierDay() {
        earlierDay
                .get()
                .ifPresent(day -> session.choose(
                        "change of as-of date",
                        snapshot()
                                .request()
                                .at(
                                        snapshot().index().id(),
                                        review().scheduled().name(),
                                        day)));
    }

    public ObservableValue<Boolean> canExport() {
        return report.map(Optional::isPresent);
    }

    /** Exports the odds or the track record, whichever is on show. */
    public void export() {
        report.get().ifPresent(exporter);
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        return shown.review()
                .map(review -> review.indicative()
                        ? session.odds()
                                .progress()
                                .get()
                                .map(so -> so.odds().inDoubt().size() + " in doubt")
                                .orElse("")
                        : "settled")
                .orElse("");
    }

    @Override
    public void step(int by) {
        tableChoice.step(by);
    }

    @Override
    protected void forget() {
        weekRunner.cancel();
        pastRunner.cancel();
    }

    @Override
    protected void fill() {
        forget();
        weekAgo.set(Optional.empty());
        past.set(Optional.empty());
        earlierDay.set(IntStream.of(3 * WEEK, 2 * WEEK, WEEK, 1)
                .map(days -> review().scheduled().screeningDay() - days)
                .filter(day -> review().asOf() >= review().scheduled().screeningDay()
                        && review().scheduled().kind() != ReviewDates.Kind.NEXT_OPEN
                        && OddsSimulation.canStartAt(reviewed().history(), day))
                .mapToObj(review().market()::date)
                .findFirst());
        weekAsked = false;
        update();
        session.odds().start(reviewed());
    }

    private ReviewWithHistory reviewed() {
        return snapshot().reviewed().orElseThrow();
    }

    private void update() {
        if (!isFilled()) {
            return;
        }
        Optional<ReviewOddsRunner.Progress> progress = session.odds().progress().get();
        String refusal = session.odds().refusal().get();
        setTitle(progress.map(so -> OddsSentences.headline(so.odds()))
                .orElse(refusal.isEmpty() ? "Running the review on paths of prices…" : "There are no odds"));
        stats.set(progress.map(so -> OutlookChartsAndTables.stats(so.odds())).orElse(OutlookChartsAndTables.NO_STATS));
        tableChoice.offer(List.of(TableChoice.values()), choice -> switch (choice) {
            case IN_DOUBT ->
                progress.map(so -> (so.odds().inDoubt().isEmpty() ? "Changes " : "In doubt ")
                                + OutlookChartsAndTables.chosen(so.odds()).size())
                        .orElse(review().indicative() ? "In doubt" : "Changes");
            case ALL ->
                "All"
                        + progress.map(so -> " "
                                        + NumberFormats.count(so.odds().rows().size()))
                                .orElse("");
            case TRACK_RECORD -> "Track record";
        });
        report.set(Optional.empty());
        if (tableChoice.chosen().get() == TableChoice.TRACK_RECORD) {
            showTrackRecord();
        } else if (progress.isPresent()) {
            showOdds(progress.get());
        } else {
            showNothing(refusal);
        }
    }

    private void showNothing(String why) {
        sentence.set("");
        chart.set(HorizontalBarChartData.EMPTY);
        table().show(0, () -> TableContent.empty(why.isEmpty() ? "Calculating…" : why));
    }

    private void showOdds(ReviewOddsRunner.Progress so) {
        Odds odds = so.odds();
        List<Odds.Row> rows =
                tableChoice.chosen().get() == TableChoice.ALL ? odds.rows() : OutlookChartsAndTables.chosen(odds);
        Optional<Odds> before = weekAgo.get();
        chartTitle.set("Chance of being in the index after the review"
                + (odds.inDoubt().size() > OutlookChartsAndTables.MOST_BARS
                        ? ": the " + OutlookChartsAndTables.MOST_BARS + " nearest to even"
                        : ""));
        chart.set(OutlookChartsAndTables.chances(odds));
        sentence.set(OddsSentences.doubtfulData(odds, snapshot().touching())
                + (odds.settled() ? OddsSentences.method(odds) : OddsSentences.footnote(odds)));
        table().show(rows.size(), () -> OutlookChartsAndTables.table(so, rows, before));
        if (so.finished()) {
            ReportExporter exports = new ReportExporter(snapshot().workbench());
            ReviewWithHistory reviewed = reviewed();
            report.set(Optional.of(() -> exports.of(odds, reviewed)));
            runWeekAgo();
            if (session.selected().get().isEmpty()) {
                session.selected()
                        .set(odds.inDoubt().stream()
                                .min(OutlookChartsAndTables.NEAREST_TO_EVEN)
                                .map(Odds.Row::security));
            }
        }
    }

    private void runWeekAgo() {
        if (weekAsked || !review().indicative()) {
            return;
        }
        weekAsked = true;
        ReviewWithHistory reviewed = reviewed();
        weekRunner.run(
                "",
                progress -> OddsSimulation.asOf(
                                reviewed.history(),
                                reviewed.review().scheduled(),
                                reviewed.review().asOf() - WEEK,
                                OddsSimulation.USUAL_SEED)
                        .map(simulation -> {
                            simulation.runUntil(OddsSimulation.USUAL_PATHS, false, progress);
                            return simulation.result();
                        }),
                found -> {
                    weekAgo.set(found);
                    update();
                },
                failure -> sentence.set(sentence.get() + " The odds of a week before can't be run."));
    }

    private void showTrackRecord() {
        IndexHistory history = snapshot().history().orElseThrow();
        if (past.get().isEmpty()) {
            showNothing("");
            if (pastRunner.activity().get().isEmpty()) {
                pastRunner.run(
                        "",
                        progress ->
                                TrackRecord.of(history, TRACK_RECORD_PATHS, OddsSimulation.USUAL_SEED, false, progress),
                        found -> {
                            past.set(Optional.of(found));
                            update();
                        },
                        failure -> session.report(ErrorReport.of("The past reviews can't be run.", failure)));
            }
            return;
        }
        TrackRecord found = past.get().orElseThrow();
        chartTitle.set("How often a change happened, by the chance that it was given");
        chart.set(OutlookChartsAndTables.bands(found));
        sentence.set(OddsSentences.trackRecord(found) + (found.rows().isEmpty() ? "" : " " + OddsSentences.HINDSIGHT));
        table().show(found.rows().size(), () -> OutlookChartsAndTables.table(found));
        ReportExporter exports = new ReportExporter(snapshot().workbench());
        report.set(Optional.of(() -> exports.of(history, found, OddsSimulation.USUAL_SEED)));
    }
}
