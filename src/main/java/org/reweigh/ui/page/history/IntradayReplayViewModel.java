package org.reweigh.ui.page.history;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.Workbench;
import org.reweigh.app.export.ExportFormat;
import org.reweigh.app.export.ReportExporter;
import org.reweigh.app.intraday.IntradayReplay;
import org.reweigh.core.intraday.IntradayLevels;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.DateParser;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.model.chart.LineChartData;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** One day of an index, played from a file of trades. It steps by the minute; the chart has every second. */
public final class IntradayReplayViewModel {
    private static final Pattern DATE_IN_NAME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d{8}");
    private static final List<String> MINUTES = IntStream.rangeClosed(0, IntradayLevels.LAST_SECOND / 60)
            .mapToObj(minute -> IntradayLevels.time(minute * 60))
            .toList();

    private final UserDialogs dialogs;
    private final LatestTaskRunner runner;
    private final LatestTaskRunner writing;
    private final TableViewModel table;
    private final StepperViewModel stepper = new StepperViewModel(this::showMinute);
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<LocalDate>> date = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<IntradayReplay>> replay = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<LineChartData.Span> span = new SimpleObjectProperty<>(LineChartData.Span.ALL);
    private final StringProperty sentence = new SimpleStringProperty("");
    private final StringProperty notes = new SimpleStringProperty("");
    private final Supplier<WorkspaceSnapshot> shown;

    IntradayReplayViewModel(TaskExecutors executors, UserDialogs dialogs, Supplier<WorkspaceSnapshot> shown) {
        this.dialogs = dialogs;
        this.shown = shown;
        runner = executors.newRunner();
        writing = executors.newRunner();
        table = new TableViewModel(executors);
    }

    /** Whether the replay is shown instead of the history. */
    public ObservableValue<Boolean> active() {
        return file.map(Optional::isPresent);
    }

    public ObservableValue<Boolean> ready() {
        return replay.map(Optional::isPresent);
    }

    public ObservableValue<String> title() {
        return file.map(
                path -> path.map(chosen -> "Replay of " + chosen.getFileName()).orElse(""));
    }

    public ReadOnlyObjectProperty<Optional<LocalDate>> date() {
        return date;
    }

    public ObservableValue<LineChartData> levels() {
        return replay.map(done -> done.map(IntradayReplay::day)
                .map(IntradayReplayViewModel::lines)
                .orElse(LineChartData.EMPTY));
    }

    public ObjectProperty<LineChartData.Span> span() {
        return span;
    }

    public StepperViewModel stepper() {
        return stepper;
    }

    public TableViewModel table() {
        return table;
    }

    /** The level at the chosen minute; or how far the reading is; or why there is no result. */
    public ObservableValue<String> sentence() {
        return Bindings.createStringBinding(
                () -> runner.activity()
                        .get()
                        .map(busy -> busy.task()
                                + (busy.fraction() > 0 ? ": " + NumberFormats.percent(busy.fraction(), 0) : "…"))
                        .orElse(sentence.get()),
                runner.activity(),
                sentence);
    }

    /** What became of the file's rows, with the warnings or the errors. */
    public ReadOnlyStringProperty notes() {
        return notes;
    }

    public boolean allows(LocalDate day) {
        return IntradayReplay.whyUnavailable(shown.get().market(), shown.get().index(), day)
                .isEmpty();
    }

    /** Asks for a file, and replays it on the date in its name, or else on {@code otherwise}. */
    void start(LocalDate otherwise) {
        dialogs.chooseFiles("Choose a day's trades").stream().findFirst().ifPresent(path -> {
            Matcher named = DATE_IN_NAME.matcher(String.valueOf(path.getFileName()));
            file.set(Optional.of(path));
            chooseDate((named.find() ? DateParser.unambiguous(named.group()) : Optional.<LocalDate>empty())
                    .orElse(otherwise));
        });
    }

    public void chooseOtherFile() {
        date.get().ifPresent(this::start);
    }

    public void chooseDate(LocalDate day) {
        WorkspaceSnapshot snapshot = shown.get();
        Path trades = file.get().orElseThrow();
        forgetResult();
        date.set(Optional.of(day));
        runner.run(
                "Reading " + trades.getFileName(),
                progress -> IntradayReplay.of(snapshot.workbench(), snapshot.index(), day, trades, progress),
                done -> {
                    replay.set(Optional.of(done));
                    notes.set((done.describeCounts() + "\n" + firstOf(done.warnings())).strip());
                    stepper.offer(MINUTES);
                    stepper.goTo(MINUTES.size() - 1);
                },
                failure -> {
                    sentence.set("These trades can't be replayed on " + DateFormats.longDate(day) + ".");
                    notes.set(firstOf(ErrorReport.of("", failure).errors()));
                });
    }

    /** Goes to the whole minute nearest to a second. */
    public void chooseSecond(int second) {
        stepper.goTo((second + 30) / 60);
    }

    /** Writes the files of {@code reweigh intraday}. */
    public void export() {
        Workbench workbench = shown.get().workbench();
        replay.get()
                .ifPresent(done -> dialogs.chooseExportFolder("Export the day's levels")
                        .ifPresent(folder -> writing.run(
                                "Exporting",
                                progress -> new ReportExporter(workbench)
                                        .write(done.report(workbench), folder, ExportFormat.CSV),
                                files -> dialogs.notifyWritten(
                                        "Wrote intraday.csv and summary.csv to " + folder + ".", folder),
                                failure -> dialogs.notifyUser(ErrorReport.of("Nothing was exported.", failure)
                                        .text()))));
    }

    /** Ends the replay, and shows the history again. */
    public void close() {
        runner.cancel();
        forgetResult();
        file.set(Optional.empty());
    }

    private void forgetResult() {
        stepper.offer(List.of());
        replay.set(Optional.empty());
        span.set(LineChartData.Span.ALL);
        sentence.set("");
        notes.set("");
        table.clear();
    }

    private static String firstOf(List<Problem> problems) {
        return problems.stream().limit(3).map(Problem::toString).collect(Collectors.joining("\n"))
                + (problems.size() > 3 ? "\nThere are " + NumberFormats.count(problems.size() - 3) + " more." : "");
    }

    private static LineChartData lines(IntradayLevels day) {
        int size = IntradayLevels.LAST_SECOND + 1;
        double previous = day.opening().previous().priceReturn();
        return new LineChartData(
                List.of(
                        new LineChartData.Line(
                                "Price return", ColourRole.NORMAL, LineChartData.Stroke.SOLID, size, day::priceReturn),
                        new LineChartData.Line(
                                "Previous close",
                                ColourRole.MUTED,
                                LineChartData.Stroke.DASHED,
                                size,
                                second -> previous)),
                IntradayLevels::time,
                Optional.empty(),
                level -> NumberFormats.withoutTrailingZeros(level, 2),
                level -> NumberFormats.withDecimals(level, 2),
                Map.of());
    }

    private void showMinute() {
        IntradayLevels day = replay.get().orElseThrow().day();
        int minute = stepper.index().get();
        double level = day.priceReturn(minute * 60);
        sentence.set("At %s on %s, %s stood at %s, %s on the previous close. The total return was %s."
                .formatted(
                        MINUTES.get(minute),
                        DateFormats.longDate(day.opening().date()),
                        day.opening().index().id(),
                        NumberFormats.withDecimals(level, 2),
                        NumberFormats.signedPercent(
                                level / day.opening().previous().priceReturn() - 1, 2),
                        NumberFormats.withDecimals(day.totalReturn(minute * 60), 2)));
        table.show(day.opening().holdings().size(), () -> HistoryPageTables.quotes(day, minute));
    }
}
