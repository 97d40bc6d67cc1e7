package org.reweigh.ui.page.proforma;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.model.chart.TreemapData;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** A review's pro-forma against the running index. */
public final class ProFormaViewModel extends PageViewModel {
    static final int STATS = 4;

    /** What the upper panel shows. */
    public enum ChartChoice {
        CHANGES,
        TREEMAP,
        CONCENTRATION,
        INDUSTRIES,
        ANNOUNCEMENT
    }

    private final SingleChoiceViewModel<ChartChoice> chartChoice =
            new SingleChoiceViewModel<>(ChartChoice.CHANGES, this::draw);
    private final ObjectProperty<List<HeadlineFigure>> stats =
            pageProperty(Collections.nCopies(STATS, new HeadlineFigure("", "", "")));
    private final ObjectProperty<String> note = pageProperty("");
    private final ObjectProperty<String> caption = pageProperty("");
    private final ObjectProperty<BarChartData> changes = pageProperty(BarChartData.EMPTY);
    private final ObjectProperty<TreemapData> treemap = pageProperty(TreemapData.EMPTY);
    private final ObjectProperty<LineChartData> concentration = pageProperty(LineChartData.EMPTY);
    private final ObjectProperty<LineChartData.Span> span = pageProperty(LineChartData.Span.ALL);
    private final ObjectProperty<HorizontalBarChartData> industries = pageProperty(HorizontalBarChartData.EMPTY);

    private final ObjectProperty<String> announcement = pageProperty("");
    private final ObjectProperty<Optional<ProForma>> listed = pageProperty(Optional.empty());
    private final FundSizeViewModel fund;
    private final ProFormaTablesViewModel tables;
    private final UserDialogs dialogs;
    private final LatestTaskRunner announcing;

    public ProFormaViewModel(TaskExecutors executors, UserDialogs dialogs, FundSizeViewModel fund) {
        super(executors);
        this.dialogs = dialogs;
        this.fund = fund;
        tables = new ProFormaTablesViewModel(executors, table(), fund, listed);
        announcing = executors.newRunner();
        listed.addListener((value, before, now) -> {
            if (now.isEmpty()) {
                announcing.cancel();
            }
        });
    }

    public FundSizeViewModel fund() {
        return fund;
    }

    public ProFormaTablesViewModel tables() {
        return tables;
    }

    public ReadOnlyObjectProperty<String> announcement() {
        return announcement;
    }

    public void copyAnnouncement() {
        if (!announcement.get().isEmpty()) {
            dialogs.copy(announcement.get());
            dialogs.notifyUser("Copied the announcement.");
        }
    }

    public SingleChoiceViewModel<ChartChoice> chartChoice() {
        return chartChoice;
    }

    public ReadOnlyObjectProperty<List<HeadlineFigure>> stats() {
        return stats;
    }

    /** Why there are fewer constituents than were selected, or that nothing changes; mostly empty. */
    public ReadOnlyObjectProperty<String> note() {
        return note;
    }

    public ReadOnlyObjectProperty<String> caption() {
        return caption;
    }

    public ReadOnlyObjectProperty<BarChartData> changes() {
        return changes;
    }

    public ReadOnlyObjectProperty<TreemapData> treemap() {
        return treemap;
    }

    public ReadOnlyObjectProperty<LineChartData> concentration() {
        return concentration;
    }

    public ObjectProperty<LineChartData.Span> span() {
        return span;
    }

    public ReadOnlyObjectProperty<HorizontalBarChartData> industries() {
        return industries;
    }

    @Override
    public void step(int by) {
        if (tables.options().chosen().get() == ProFormaTablesViewModel.TableChoice.WEIGHTS) {
            chartChoice.step(by);
        }
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        return shown.reviewed()
                .map(ReviewWithHistory::proForma)
                .map(result -> "+" + result.rows(ProForma.Move.ADD).size() + " −"
                        + result.rows(ProForma.Move.DELETE).size())
                .orElse("");
    }

    @Override
    protected void fill() {
        ProForma proForma = proForma();
        Review review = review();
        setTitle("Pro-forma for "
                + DateFormats.longDate(review.market().date(review.scheduled().effectiveDay())));
        List<String> lost = review.droppedOut().stream().map(review::symbol).toList();
        boolean anyChange = proForma.changesWeights();
        note.set(
                !lost.isEmpty()
                        ? EnglishText.andMore(lost, 3) + " dropped out after being selected."
                        : anyChange ? "" : "No weight changes at this open.");
        stats.set(List.of(
                new HeadlineFigure(
                        "Constituents",
                        NumberFormats.count(review.holdings().size()),
                        proForma.rows(ProForma.Move.ADD).size() + " added, "
                                + proForma.rows(ProForma.Move.DELETE).size() + " deleted"),
                new HeadlineFigure(
                        "One-way turnover",
                        NumberFormats.percent(proForma.turnover(), 2),
                        "at " + review.asOfDate() + " prices"),
                largest("Largest pro-forma weight", 1),
                largest("Five largest", 5)));
        chartChoice.offer(
                Stream.of(ChartChoice.values())
                        .filter(option -> option != ChartChoice.INDUSTRIES
                                || review.market().columns().contains(UniverseColumnType.INDUSTRY))
                        .filter(option -> option != ChartChoice.CHANGES || anyChange)
                        .toList(),
                EnglishText::label);
        draw();
        listed.set(Optional.of(proForma));
    }

    private HeadlineFigure largest(String name, int count) {
        return new HeadlineFigure(
                name,
                NumberFormats.percent(proForma().sumOfLargest(count, Row::weight), 2),
                ReviewSentences.largestWeightsNote(proForma(), count));
    }

    private void draw() {
        switch (chartChoice.chosen().get()) {
            case CHANGES -> {
                caption.set("Largest changes, in points");
                changes.set(ProFormaCharts.changes(proForma()));
            }
            case TREEMAP -> {
                caption.set("Area is weight, colour its change");
                treemap.set(ProFormaCharts.treemap(proForma()));
            }
            case CONCENTRATION -> {
                caption.set("Weight of the largest names");
                concentration.set(ProFormaCharts.concentration(proForma()));
            }
            case ANNOUNCEMENT -> {
                WorkspaceSnapshot shown = snapshot();
                caption.set("For the market");
                announcement.set("");
                announcing.run(
                        () -> new ReportExporter(shown.workbench())
                                .announcement(shown.reviewed().orElseThrow()),
                        announcement::set);
            }
            case INDUSTRIES -> {
                caption.set("Weight, and change in points");
                industries.set(ProFormaCharts.industries(proForma()));
            }
        }
    }
}
