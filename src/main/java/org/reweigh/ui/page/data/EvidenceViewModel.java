package org.reweigh.ui.page.data;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.edit.DataEvidence;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;

/** The chart and the rows beside a form of the Data page. */
public final class EvidenceViewModel {
    /** How the evidence is shown. */
    public enum Style {
        CHART,
        ROWS
    }

    private final LatestTaskRunner runner;
    private final TableViewModel table;
    private final SingleChoiceViewModel<Style> style = new SingleChoiceViewModel<>(Style.CHART, () -> {});
    private final StringProperty title = new SimpleStringProperty("");
    private final ObjectProperty<LineChartData> chart = new SimpleObjectProperty<>(LineChartData.EMPTY);

    EvidenceViewModel(TaskExecutors executors) {
        runner = executors.newRunner();
        table = new TableViewModel(executors);
    }

    /** Empty if there is no evidence. */
    public ReadOnlyStringProperty title() {
        return title;
    }

    public TableViewModel table() {
        return table;
    }

    public ReadOnlyObjectProperty<LineChartData> chart() {
        return chart;
    }

    public SingleChoiceViewModel<Style> style() {
        return style;
    }

    void clear() {
        runner.cancel();
        title.set("");
        chart.set(LineChartData.EMPTY);
        table.clear();
    }

    void show(TradingCalendar calendar, Supplier<DataEvidence> finder) {
        runner.run(finder, found -> {
            title.set(found.title());
            style.offer(found.series().isEmpty() ? List.of(Style.ROWS) : List.of(Style.values()), EnglishText::label);
            style.preset(found.series().isEmpty() ? Style.ROWS : Style.CHART);
            chart.set(lines(found, calendar));
            table.show(found.rows().size(), () -> rows(found));
        });
    }

    private static LineChartData lines(DataEvidence found, TradingCalendar calendar) {
        List<LineChartData.Line> lines = new ArrayList<>();
        found.series()
                .forEach((name, values) -> lines.add(
                        lines.isEmpty()
                                ? LineChartData.Line.of(name, ColourRole.NORMAL, LineChartData.Stroke.SOLID, values)
                                : LineChartData.Line.of(name, ColourRole.ACTIVE, LineChartData.Stroke.DASHED, values)));
        IntFunction<LocalDate> dates = at -> calendar.date(found.firstDay() + at);
        return new LineChartData(
                lines,
                at -> DateFormats.longDate(dates.apply(at)),
                Optional.of(dates),
                value -> NumberFormats.withoutTrailingZeros(value, 4),
                value -> NumberFormats.withoutTrailingZeros(value, 6),
                Map.of());
    }

    private static TableContent rows(DataEvidence found) {
        List<List<String>> rows = new ArrayList<>();
        for (List<String> cells : found.rows()) {
            rows.add(Stream.concat(
                            Stream.of((rows.size() == found.marked() ? "▶ " : "") + cells.get(0)),
                            cells.stream().skip(1))
                    .toList());
        }
        return TableContent.ofText(found.columns(), rows, "There is none so far.");
    }
}
