package org.reweigh.ui.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.error.DateRangeCheck;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.ImportChecklist;
import org.reweigh.app.importing.ImportEntry;
import org.reweigh.app.importing.NewWorkspaceRequest;
import org.reweigh.app.rulebook.RuleBookChoice;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.ui.session.UserDialogs;

/** What an import asks when it also makes the workspace: the rule book, its waivers, the base date and the folder. */
public final class NewWorkspaceViewModel {
    private final UserDialogs dialogs;
    private final ObjectProperty<Optional<RuleBookChoice>> book = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<String>> waived = new SimpleObjectProperty<>(List.of());
    private final StringProperty baseDate = new SimpleStringProperty("");
    private final StringProperty baseDateNote = new SimpleStringProperty("");
    private final StringProperty folder = new SimpleStringProperty("");
    private String proposed = "";

    /** {@code onChange} runs when any answer changes. */
    NewWorkspaceViewModel(UserDialogs dialogs, Runnable onChange) {
        this.dialogs = dialogs;
        book.addListener((value, before, now) -> {
            waived.set(List.of());
            onChange.run();
        });
        Stream.<ObservableValue<?>>of(waived, baseDate, folder).forEach(answer -> answer.subscribe(onChange));
    }

    /** Empty at first: a default would give plausible figures for the wrong index. */
    public ObjectProperty<Optional<RuleBookChoice>> book() {
        return book;
    }

    public StringProperty baseDate() {
        return baseDate;
    }

    /** Which date the files suggest, and why. */
    public ReadOnlyStringProperty baseDateNote() {
        return baseDateNote;
    }

    public StringProperty folder() {
        return folder;
    }

    public void chooseFolder() {
        dialogs.chooseFolder("Choose an empty folder for the workspace")
                .ifPresent(chosen -> folder.set(chosen.toString()));
    }

    void reset(Path place) {
        proposed = "";
        baseDate.set("");
        waived.set(List.of());
        book.set(Optional.empty());
        folder.set(place.toString());
    }

    void toggleWaiver(String screen) {
        waived.set(Stream.concat(waived.get().stream(), Stream.of(screen))
                .filter(id -> !id.equals(screen) || !waived.get().contains(screen))
                .toList());
    }

    /** Proposes the holdings' date, or else the first close. A date that the user typed stays. */
    void proposeBaseDate(ImportChecklist checklist) {
        List<ImportEntry> holdings = checklist.entries().stream()
                .filter(entry -> entry.gives("constituents"))
                .toList();
        Optional<LocalDate> held =
                holdings.stream().flatMap(entry -> entry.dates().stream()).min(Comparator.naturalOrder());
        String date = held.or(() -> checklist.priceDates().stream().findFirst())
                .map(LocalDate::toString)
                .orElse("");
        baseDateNote.set(
                date.isEmpty()
                        ? "The history's first close. No file suggests one."
                        : held.isPresent()
                                ? date + " is the holdings' date."
                                : date + " is the first day with prices."
                                        + (holdings.isEmpty()
                                                ? ""
                                                : " The holdings have no date: if they are of another day, type that day."));
        if (baseDate.get().equals(proposed)) {
            baseDate.set(date);
        }
        proposed = date;
    }

    /** The index as far as it decides what the data must have. */
    Optional<IndexDefinition> index() {
        return book.get()
                .map(chosen -> new IndexDefinition(
                        "",
                        chosen.rules(),
                        new IndexDefinition.Base(TradingCalendar.FIRST, 1, 1),
                        0,
                        waived.get(),
                        List.of(),
                        List.of(),
                        FileLocation.NOWHERE));
    }

    /** Throws an {@link InvalidRequestException} that says which field to correct. */
    NewWorkspaceRequest request() {
        RuleBookChoice rules = book.get()
                .orElseThrow(() -> new InvalidRequestException("Choose the index's rule book, at the top right."));
        LocalDate date = DateRangeCheck.parseField("base date", baseDate.get());
        try {
            Path place = Path.of(folder.get().strip());
            if (place.isAbsolute()) {
                return new NewWorkspaceRequest(place, rules.name(), date, "", waived.get());
            }
        } catch (InvalidPathException e) {
            // The message below covers it.
        }
        throw new InvalidRequestException("Choose a folder for the workspace, or type its whole path.");
    }
}
