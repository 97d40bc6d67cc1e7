package org.reweigh.ui.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.app.importing.ImportChecklist;
import org.reweigh.app.importing.ImportEntry;
import org.reweigh.app.importing.ImportNeed;
import org.reweigh.app.importing.ImportNeedRemedy;
import org.reweigh.app.importing.RecognisedFile;
import org.reweigh.core.importing.ImportQuestion;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;

/** The entries of an import, the user's answers about each, and what the index still needs. */
public final class ImportEntriesViewModel {
    private final Function<List<ImportEntry>, ImportChecklist> checklistOf;
    private final Runnable onChange;
    private final ObjectProperty<List<ImportEntry>> entries = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<ImportNeed>> needs = new SimpleObjectProperty<>(List.of());
    private final StringProperty passedOver = new SimpleStringProperty("");

    private final IntegerProperty place = new SimpleIntegerProperty();
    private final Map<List<Path>, String> dateMistakes = new HashMap<>();

    ImportEntriesViewModel(Function<List<ImportEntry>, ImportChecklist> checklistOf, Runnable onChange) {
        this.checklistOf = checklistOf;
        this.onChange = onChange;
    }

    public ReadOnlyObjectProperty<List<ImportEntry>> all() {
        return entries;
    }

    public ReadOnlyObjectProperty<List<ImportNeed>> needs() {
        return needs;
    }

    /** The position in the list of the entry on show. */
    public ReadOnlyIntegerProperty place() {
        return place;
    }

    /** A sentence that names the chosen files that are no tables, or empty. */
    public StringProperty passedOver() {
        return passedOver;
    }

    public Optional<ImportEntry> current() {
        return entries.get().stream().skip(place.get()).findFirst();
    }

    public void choose(int entry) {
        if (entry >= 0) {
            place.set(entry);
        }
    }

    ImportChecklist checklist() {
        return checklistOf.apply(entries.get());
    }

    void show(List<ImportEntry> shown) {
        if (shown.isEmpty()) {
            dateMistakes.clear();
            passedOver.set("");
            place.set(0);
        }
        if (shown.stream().allMatch(ImportEntry::isRead)) {
            needs.set(shown.isEmpty() ? List.of() : checklistOf.apply(shown).needs());
        }
        entries.set(new ArrayList<>(shown));
    }

    /** What the user must still settle about an entry; empty if nothing. */
    public String question(ImportEntry entry) {
        if (entry.leftOut()) {
            return "";
        }
        List<String> rivals =
                checklist().rivalsOf(entry).stream().map(ImportEntry::name).toList();
        Stream<String> candidates = remediesFor(entry).stream()
                .filter(remedy -> remedy.kind() == ImportNeedRemedy.Kind.USE_COLUMN)
                .map(remedy -> "The rule book needs \"" + UniverseColumnType.label(remedy.subject())
                        + "\". Its column \"" + remedy.value() + "\" may hold that.");
        Stream<String> asked = entry.surveys().stream()
                .flatMap(survey -> survey.recognition().questions().stream())
                .limit(3)
                .map(ImportEntriesViewModel::words);
        return Stream.of(
                        Stream.of(dateMistakes.getOrDefault(entry.files(), ""), entry.refusal()),
                        asked,
                        candidates,
                        Stream.of(
                                rivals.isEmpty()
                                        ? ""
                                        : EnglishText.and(rivals)
                                                + " would give the constituents too. Use only the holdings of the base date, from before the review that you want to see."))
                .flatMap(Function.identity())
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining("\n"));
    }

    private static String words(ImportQuestion question) {
        return question.kind() != ImportQuestion.Kind.TABLE
                ? question.reason()
                : question.reason().contains("Published levels")
                        ? "These look like published levels, which need no import: leave the file out, and open it later on the Compare page."
                        : "It isn't in a layout that Reweigh knows. Say what it holds, or leave it out.";
    }

    /** The answers on offer to whether a needed column is in an entry. */
    public List<ImportNeedRemedy> remediesFor(ImportEntry entry) {
        return needs.get().stream()
                .flatMap(need -> need.remedies().stream())
                .filter(remedy -> remedy.entry() >= 0
                        && remedy.kind() != ImportNeedRemedy.Kind.SAME_FOR_ALL
                        && remedy.entry() == entries.get().indexOf(entry))
                .toList();
    }

    public Badge state(ImportEntry entry) {
        if (entry.leftOut() || !entry.isRead()) {
            return new Badge(entry.leftOut() ? "Left out" : "Reading", ColourRole.MUTED);
        }
        return !entry.refusal().isEmpty() && entry.surveys().isEmpty()
                ? new Badge("Refused", ColourRole.BAD)
                : question(entry).isEmpty()
                        ? new Badge("Ready", ColourRole.GOOD)
                        : new Badge("Needs you", ColourRole.ACTIVE);
    }

    /** What an entry is, as a heading. */
    public static String title(ImportEntry entry) {
        String kind = entry.recognition().map(RecognisedFile::kind).orElse("");
        return kind.isEmpty()
                ? entry.name()
                : entry.name() + ": " + (kind.equals("a universe") ? "a list" : kind)
                        + (entry.securities() == 0
                                ? ""
                                : (kind.equals("a universe") ? " of " : ", with ")
                                        + NumberFormats.count(entry.securities(), "security", "securities"));
    }

    /** Shows the first entry with an open question, and returns whether there is one. */
    private boolean chooseUnsettled() {
        OptionalInt open = IntStream.range(0, entries.get().size())
                .filter(at -> !question(entries.get().get(at)).isEmpty())
                .findFirst();
        open.ifPresent(place::set);
        return open.isPresent();
    }

    /** Throws an {@link InvalidRequestException} while a question is open, and shows its entry. */
    void checkSettled() {
        List<ImportEntry> all = entries.get();
        if (chooseUnsettled()) {
            throw new InvalidRequestException("First settle "
                    + EnglishText.andMore(
                            all.stream()
                                    .filter(entry -> !question(entry).isEmpty())
                                    .map(ImportEntry::name)
                                    .toList(),
                            4)
                    + ": answer what is asked, or leave the file out.");
        }
        if (all.stream().allMatch(ImportEntry::leftOut)) {
            throw new InvalidRequestException("Every file is left out. Take one back in, or cancel.");
        }
    }

    public void answer(ImportField field, String text) {
        change(place.get(), entry -> {
            try {
                ImportEntry answered = field.answer(entry, text);
                if (field == ImportField.AS_OF) {
                    dateMistakes.remove(entry.files());
                }
                return answered;
            } catch (InvalidRequestException mistake) {
                dateMistakes.put(entry.files(), String.valueOf(mistake.getMessage()));
                return entry.with(entry.options());
            }
        });
    }

    public void map(String theirs, String ours) {
        change(place.get(), entry -> entry.mapping(theirs, ours));
    }

    public void supply(String column, String value) {
        change(place.get(), entry -> column.isBlank() ? entry : entry.supplying(column, value));
    }

    /** Leaves the entry out, and moves on to the next open question; or takes it back in. */
    public void toggleLeftOut() {
        change(place.get(), entry -> entry.leavingOut(!entry.leftOut()));
        if (current().filter(ImportEntry::leftOut).isPresent()) {
            chooseUnsettled();
        }
    }

    public boolean hasRivals(ImportEntry entry) {
        return !checklist().rivalsOf(entry).isEmpty();
    }

    /** Leaves out the other files that give the same constituents. */
    public void leaveOutRivals() {
        List<ImportEntry> rivals = checklist().rivalsOf(current().orElseThrow());
        show(entries.get().stream()
                .map(entry -> rivals.contains(entry) ? entry.leavingOut(true) : entry)
                .toList());
        onChange.run();
        chooseUnsettled();
    }

    /** Makes an entry of each file in a series, so that one can be answered or left out on its own. */
    public void split() {
        ImportEntry series = current().orElseThrow();
        show(entries.get().stream()
                .flatMap(entry -> entry.equals(series) ? series.separated().stream() : Stream.of(entry))
                .toList());
        onChange.run();
    }

    void apply(ImportNeedRemedy remedy) {
        place.set(remedy.entry());
        change(remedy.entry(), entry -> switch (remedy.kind()) {
            case USE_COLUMN -> entry.mapping(remedy.value(), remedy.subject());
            case SAME_FOR_ALL -> entry.supplying(remedy.subject(), remedy.value());
            default -> entry.declining(remedy.subject());
        });
    }

    private void change(int at, UnaryOperator<ImportEntry> edit) {
        List<ImportEntry> all = new ArrayList<>(entries.get());
        all.set(at, edit.apply(all.get(at)));
        show(all);
        onChange.run();
    }
}
