package org.reweigh.ui.history;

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
import org.reweigh.app.Replay;
import org.reweigh.app.Workbench;
import org.reweigh.core.history.Intraday;
import org.reweigh.core.text.Figures;
import org.reweigh.core.work.Problem;
import org.reweigh.files.export.ExportFormat;
import org.reweigh.files.table.Dates;
import org.reweigh.ui.model.GridViewModel;
import org.reweigh.ui.model.Lines;
import org.reweigh.ui.model.StepperViewModel;
import org.reweigh.ui.model.Tone;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Lane;
import org.reweigh.ui.session.Snapshot;
import org.reweigh.ui.session.Trouble;

/** One day of an index, played from a file of trades. It steps by the minute; the chart has every second. */
public final class ReplayViewModel {
    private static final Pattern DATE_IN_NAME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d|\\d{8}");
    private static final List<String> MINUTES = IntStream.rangeClosed(0, Intraday.LAST_SECOND / 60)
            .mapToObj(minute -> Intraday.time(minute * 60))
            .toList();

    private final Dialogs dialogs;
    private final Lane lane;
    private final Lane writing;
    private final GridViewModel table;
    private final StepperViewModel stepper = new StepperViewModel(this::showMinute);
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<LocalDate>> date = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Replay>> replay = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Lines.Span> span = new SimpleObjectProperty<>(Lines.Span.ALL);
    private final StringProperty sentence = new SimpleStringProperty("");
    private final StringProperty notes = new SimpleStringProperty("");
    private final Supplier<Snapshot> shown;

    ReplayViewModel(Background background, Dialogs dialogs, Supplier<Snapshot> shown) {
        this.dialogs = dialogs;
        this.shown = shown;
        lane = background.lane();
        writing = background.lane();
        table = new GridViewModel(background);
    }

    /** Whether it has the page. */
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

    public ObservableValue<Lines> levels() {
        return replay.map(
                done -> done.map(Replay::day).map(ReplayViewModel::lines).orElse(Lines.EMPTY));
    }

    public ObjectProperty<Lines.Span> span() {
        return span;
    }

    public StepperViewModel stepper() {
        return stepper;
    }

    public GridViewModel table() {
        return table;
    }

    /** The level at the chosen minute; or how far the reading is; or why there is no result. */
    public ObservableValue<String> sentence() {
        return Bindings.createStringBinding(
                () -> lane.activity()
                        .get()
                        .map(busy ->
                                busy.task() + (busy.fraction() > 0 ? ": " + Figures.percent(busy.fraction(), 0) : "…"))
                        .orElse(sentence.get()),
                lane.activity(),
                sentence);
    }

    /** What became of the file's rows, with the warnings or the errors. */
    public ReadOnlyStringProperty notes() {
        return notes;
    }

    public boolean allows(LocalDate day) {
        return Replay.obstacle(shown.get().market(), shown.get().index(), day).isEmpty();
    }

    /** Asks for a file, and replays it on the date in its name, or else on this one. */
    void start(LocalDate otherwise) {
        dialogs.chooseFiles("Choose a day's trades").stream().findFirst().ifPresent(path -> {
            Matcher named = DATE_IN_NAME.matcher(String.valueOf(path.getFileName()));
            file.set(Optional.of(path));
            chooseDate((named.find() ? Dates.certain(named.group()) : Optional.<LocalDate>empty()).orElse(otherwise));
        });
    }

    public void chooseOtherFile() {
        date.get().ifPresent(this::start);
    }

    public void chooseDate(LocalDate day) {
        Snapshot snapshot = shown.get();
        Path trades = file.get().orElseThrow();
        forgetResult();
        date.set(Optional.of(day));
        lane.run(
                "Reading " + trades.getFileName(),
                progress -> Replay.of(snapshot.workbench(), snapshot.index(), day, trades, progress),
                done -> {
                    replay.set(Optional.of(done));
                    notes.set((done.describeCounts() + "\n" + firstOf(done.warnings())).strip());
                    stepper.offer(MINUTES);
                    stepper.goTo(MINUTES.size() - 1);
                },
                failure -> {
                    sentence.set("These trades can't be replayed on " + Figures.longDate(day) + ".");
                    notes.set(firstOf(Trouble.of("", failure).errors()));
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
                                progress -> workbench.exports().write(done.report(workbench), folder, ExportFormat.CSV),
                                files -> dialogs.tell("Wrote intraday.csv and summary.csv to " + folder + "."),
                                failure -> dialogs.tell(Trouble.of("Nothing was exported.", failure)
                                        .text()))));
    }

    /** Gives the page back to the history. */
    public void close() {
        lane.cancel();
        forgetResult();
        file.set(Optional.empty());
    }

    private void forgetResult() {
        stepper.offer(List.of());
        replay.set(Optional.empty());
        span.set(Lines.Span.ALL);
        sentence.set("");
        notes.set("");
        table.clear();
    }

    private static String firstOf(List<Problem> problems) {
        return problems.stream().limit(3).map(Problem::toString).collect(Collectors.joining("\n"))
                + (problems.size() > 3 ? "\nThere are more: reweigh intraday lists them." : "");
    }

    private static Lines lines(Intraday day) {
        int size = Intraday.LAST_SECOND + 1;
        double previous = day.opening().previous().priceReturn();
        return new Lines(
                List.of(
                        new Lines.Line("Price return", Tone.NORMAL, Lines.Stroke.SOLID, size, day::priceReturn),
                        new Lines.Line("Previous close", Tone.MUTED, Lines.Stroke.DASHED, size, second -> previous)),
                Intraday::time,
                Optional.empty(),
                level -> Figures.trimmed(level, 2),
                level -> Figures.fixed(level, 2),
                Map.of());
    }

    private void showMinute() {
        Intraday day = replay.get().orElseThrow().day();
        int minute = stepper.index().get();
        double level = day.priceReturn(minute * 60);
        sentence.set("At %s on %s, %s stood at %s, %s on the previous close. The total return was %s."
                .formatted(
                        MINUTES.get(minute),
                        Figures.longDate(day.opening().date()),
                        day.opening().index().id(),
                        Figures.fixed(level, 2),
                        Figures.signedPercent(level / day.opening().previous().priceReturn() - 1, 2),
                        Figures.fixed(day.totalReturn(minute * 60), 2)));
        table.show(day.opening().holdings().size(), () -> HistoryGrids.quotes(day, minute));
    }
}
