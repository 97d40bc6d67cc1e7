package org.reweigh.ui.rulebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.drafting.Adoption;
import org.reweigh.app.drafting.Draft;
import org.reweigh.app.drafting.Field;
import org.reweigh.app.drafting.Hints;
import org.reweigh.app.drafting.Use;
import org.reweigh.core.analysis.RuleBookText;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.ui.model.OptionsViewModel;
import org.reweigh.ui.model.Pick;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Choice;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Lane;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Snapshot;
import org.reweigh.ui.session.Trouble;

/** The form that edits a copy of a rule book, with its mistakes and its effect. */
public final class DraftViewModel {
    /** The last tab of the form, after the parts of the rule book. */
    public static final String SAVE = "SAVE";

    private final Session session;
    private final Dialogs dialogs;

    private final Lane saving;
    private final PreviewViewModel preview;
    private final Draft draft;
    private final String untouched;
    private final SaveSettings settings;
    private final Runnable onSaved;
    private final OptionsViewModel<String> tab = new OptionsViewModel<>(Draft.Part.BASICS.name(), this::showFields);
    private final ObjectProperty<List<Field>> fields = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Map<String, String>> mistakes = new SimpleObjectProperty<>(Map.of());

    private final StringProperty sentences = new SimpleStringProperty("");
    private List<Problem> faults = List.of();
    private Optional<Methodology> parsed = Optional.empty();
    private Snapshot shown;
    private Hints hints;

    DraftViewModel(
            Session session,
            Background background,
            Dialogs dialogs,
            Snapshot shown,
            Draft draft,
            SaveSettings settings,
            Runnable onSaved) {
        this.session = session;
        this.dialogs = dialogs;
        this.shown = shown;
        this.draft = draft;
        this.settings = settings;
        this.onSaved = onSaved;
        hints = new Hints(shown.market());
        untouched = draft.toString();

        saving = background.lane();
        preview = new PreviewViewModel(background);
        refresh();
    }

    public OptionsViewModel<String> tab() {
        return tab;
    }

    public ReadOnlyObjectProperty<List<Field>> fields() {
        return fields;
    }

    /** The messages that belong beside the fields on show, by path. */
    public ReadOnlyObjectProperty<Map<String, String>> mistakes() {
        return mistakes;
    }

    /** What the part on show says, in sentences. */
    public ReadOnlyStringProperty sentences() {
        return sentences;
    }

    public PreviewViewModel preview() {
        return preview;
    }

    /** What the draft is to become, which is also what its effect assumes. */
    public ObservableValue<Pick> use() {
        return Bindings.createObjectBinding(() -> FieldPicks.of(settings.useField(shown)), fields);
    }

    public void chooseUse(Pick.Item use) {
        edit(SaveSettings.USE, use.id());
    }

    /** Whether it has mistakes, or no result is known yet. */
    public BooleanBinding blocked() {
        return Bindings.createBooleanBinding(
                () -> preview.sound().get().isEmpty() || saving.activity().get().isPresent(),
                preview.sound(),
                saving.activity());
    }

    Optional<Methodology> rules() {
        return preview.sound().get().map(Adoption::rules);
    }

    boolean isEdited() {
        return !draft.toString().equals(untouched);
    }

    /** Keeps the draft, and sets it against another review, index or reading of the files. */
    void follow(Snapshot other) {
        shown = other;
        hints = new Hints(other.market());
        preview.fail("");
        refresh();
    }

    public void edit(String path, String value) {
        settings.fields(shown).stream()
                .filter(field -> field.path().equals(path))
                .findFirst()
                .ifPresentOrElse(field -> field.edit().accept(value), () -> draft.edit(path, value, hints));
        refresh();
    }

    /** Turns to the last tab, and from there saves. */
    public void save() {
        if (!tab.chosen().get().equals(SAVE)) {
            tab.choose(SAVE);
            return;
        }
        if (shown.workbench().scenario().isPresent()) {
            dialogs.tell("This effect is under a scenario. Go back to the real review to save: the draft stays.");
            return;
        }
        preview.sound().get().filter(this::isAgreed).ifPresent(adoption -> {
            String by = settings.by;
            String why = settings.why;
            saving.run(
                    "Saving",
                    progress -> {
                        adoption.save(by, why);
                        return adoption.use().index();
                    },
                    index -> {
                        onSaved.run();
                        dialogs.tell("Saved the rule book " + adoption.rules().id() + ".");
                        session.reload(new Choice(index, null, null));
                    },
                    failure -> preview.obstacle()
                            .set(Trouble.of("Nothing was saved.", failure)
                                    .text()
                                    .strip()));
        });
    }

    private boolean isAgreed(Adoption adoption) {
        List<String> warnings = new ArrayList<>();
        List<String> followers =
                adoption.followers().stream().map(IndexDefinition::id).toList();
        adoption.replaced()
                .ifPresent(name -> warnings.add("This replaces the rule book " + name
                        + (followers.isEmpty()
                                ? "."
                                : ", and so changes all that " + Words.and(followers) + " calculated under it.")));
        Use use = adoption.use();
        if (use.kind() == Use.Kind.WHOLE_HISTORY) {
            warnings.add("Every past level and review of " + use.index() + " will be calculated under this rule book.");
        } else if (use.kind() == Use.Kind.EDITION
                && !use.date().isAfter(shown.market().date(shown.market().lastDay()))) {
            warnings.add("The levels of " + use.index() + " since " + use.date() + " will change.");
        }
        return warnings.isEmpty() || dialogs.confirm(String.join(" ", warnings), "Save");
    }

    private void refresh() {
        Problems problems = new Problems();
        List<Methodology> rules = new ArrayList<>();
        List<Use> use = new ArrayList<>();
        problems.attempt(() ->
                rules.add(draft.rules(Adoption.nameMistake(settings.name).isEmpty() ? settings.name : "draft", hints)));
        problems.attempt(() -> use.add(settings.use(shown)));
        faults = problems.list();
        parsed = rules.stream().findFirst();

        showFields();
        if (faults.isEmpty()) {
            preview.show(new Adoption(shown.workbench(), shown.index(), rules.get(0), use.get(0)), shown);
        } else {
            preview.fail(tabLabel(tabOf(faults.get(0))) + ": " + faults.get(0).message());
        }
    }

    private void showFields() {
        String chosen = tab.chosen().get();
        Map<String, String> tabs = new LinkedHashMap<>();
        Stream.concat(Stream.of(Draft.Part.values()).map(Enum::name), Stream.of(SAVE))
                .forEach(each -> tabs.put(
                        each,
                        tabLabel(each)
                                + (faults.stream()
                                                .anyMatch(fault -> tabOf(fault).equals(each))
                                        ? " !"
                                        : "")));
        tab.offer(tabs);
        List<Field> now =
                chosen.equals(SAVE) ? settings.fields(shown) : draft.fields(Draft.Part.valueOf(chosen), hints);
        Map<String, String> placed = new HashMap<>();
        faults.stream()
                .filter(fault -> tabOf(fault).equals(chosen))
                .forEach(fault -> placed.putIfAbsent(
                        Field.nearest(now, fault.location().column()).path(), fault.message()));
        fields.set(List.copyOf(now));
        mistakes.set(placed);
        sentences.set(parsed.stream()
                .flatMap(rules -> RuleBookText.of(rules, List.of()).stream())
                .filter(section ->
                        section.heading().equalsIgnoreCase(chosen) && !chosen.equals(Draft.Part.SCREENS.name()))
                .flatMap(section -> section.sentences().stream())
                .collect(Collectors.joining(" ")));
    }

    private static String tabOf(Problem fault) {
        String path = fault.location().column();
        return path.startsWith("save.") ? SAVE : Draft.Part.of(path).name();
    }

    private static String tabLabel(String tab) {
        return tab.equals(SAVE) ? "Saving" : Words.capitalized(tab.toLowerCase(Locale.ROOT));
    }
}
