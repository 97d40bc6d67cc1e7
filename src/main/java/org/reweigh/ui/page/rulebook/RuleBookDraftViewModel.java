package org.reweigh.ui.page.rulebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.reweigh.app.rulebook.RuleBookSaver;
import org.reweigh.app.rulebook.RuleBookTarget;
import org.reweigh.app.rulebook.form.FormField;
import org.reweigh.app.rulebook.form.RuleBookDraft;
import org.reweigh.app.rulebook.form.UniverseSuggestions;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.wording.RuleBookDescription;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.ReviewRequest;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The form that edits a copy of a rule book, with its mistakes and its effect. */
public final class RuleBookDraftViewModel {
    /** The last tab of the form, after the parts of the rule book. */
    public static final String SAVE = "SAVE";

    private final WorkspaceSession session;
    private final UserDialogs dialogs;

    private final LatestTaskRunner saving;
    private final DraftEffectViewModel preview;
    private final RuleBookDraft draft;
    private final String untouched;
    private final DraftSaveForm settings;
    private final Runnable onSaved;
    private final SingleChoiceViewModel<String> tab =
            new SingleChoiceViewModel<>(RuleBookDraft.Part.BASICS.name(), this::showFields);
    private final ObjectProperty<List<FormField>> fields = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Map<String, String>> mistakes = new SimpleObjectProperty<>(Map.of());

    private final StringProperty sentences = new SimpleStringProperty("");
    private List<Problem> faults = List.of();
    private Optional<RuleBook> parsed = Optional.empty();
    private WorkspaceSnapshot shown;
    private UniverseSuggestions suggestions;

    RuleBookDraftViewModel(
            WorkspaceSession session,
            TaskExecutors executors,
            UserDialogs dialogs,
            WorkspaceSnapshot shown,
            RuleBookDraft draft,
            DraftSaveForm settings,
            Runnable onSaved) {
        this.session = session;
        this.dialogs = dialogs;
        this.shown = shown;
        this.draft = draft;
        this.settings = settings;
        this.onSaved = onSaved;
        suggestions = new UniverseSuggestions(shown.market());
        untouched = draft.toString();

        saving = executors.newRunner();
        preview = new DraftEffectViewModel(executors);
        refresh();
    }

    public SingleChoiceViewModel<String> tab() {
        return tab;
    }

    public ReadOnlyObjectProperty<List<FormField>> fields() {
        return fields;
    }

    /** The error messages for the visible fields, by path. */
    public ReadOnlyObjectProperty<Map<String, String>> mistakes() {
        return mistakes;
    }

    /** The current tab's settings, described in sentences. */
    public ReadOnlyStringProperty sentences() {
        return sentences;
    }

    public DraftEffectViewModel preview() {
        return preview;
    }

    /** The choice of what to save the draft as. The effect is calculated for the same choice. */
    public ObservableValue<DropDownChoices> use() {
        return Bindings.createObjectBinding(() -> FormFieldChoices.of(settings.useField(shown)), fields);
    }

    public void chooseUse(DropDownChoices.Item use) {
        edit(DraftSaveForm.USE, use.id());
    }

    /** True while the draft has mistakes, or its effect isn't calculated yet. */
    public BooleanBinding blocked() {
        return Bindings.createBooleanBinding(
                () -> preview.validDraft().get().isEmpty()
                        || saving.activity().get().isPresent(),
                preview.validDraft(),
                saving.activity());
    }

    boolean isEdited() {
        return !draft.toString().equals(untouched);
    }

    /** Keeps the draft, and recalculates its effect against another snapshot. */
    void follow(WorkspaceSnapshot other) {
        shown = other;
        suggestions = new UniverseSuggestions(other.market());
        preview.fail("");
        refresh();
    }

    public void edit(String path, String value) {
        settings.fields(shown).stream()
                .filter(field -> field.path().equals(path))
                .findFirst()
                .ifPresentOrElse(field -> field.edit().accept(value), () -> draft.edit(path, value, suggestions));
        refresh();
    }

    /** Goes to the Saving tab; on that tab, saves. */
    public void save() {
        if (!tab.chosen().get().equals(SAVE)) {
            tab.choose(SAVE);
            return;
        }
        if (shown.workbench().scenario().isPresent()) {
            dialogs.notifyUser("This effect is under a scenario. Go back to the real review to save: the draft stays.");
            return;
        }
        preview.validDraft()
                .get()
                .ifPresent(saver -> run(saver::consequences, consequences -> {
                    Stream<String> replacing = Stream.concat(
                            saver.replaced().stream().map(name -> "This replaces the rule book " + name + "."),
                            Stream.of("This puts all of " + saver.target().index() + "'s history under this rule book.")
                                    .filter(sentence -> saver.target().kind() == RuleBookTarget.Kind.WHOLE_HISTORY));
                    if (dialogs.confirmConsequences(
                            Stream.concat(replacing, consequences.stream()).toList(), "Save")) {
                        write(saver);
                    }
                }));
    }

    private void write(RuleBookSaver saver) {
        String by = settings.by;
        String why = settings.why;
        run(
                progress -> {
                    saver.save(by, why);
                    return saver.target().index();
                },
                index -> {
                    onSaved.run();
                    dialogs.notifyUser("Saved the rule book " + saver.ruleBook().id() + ".");
                    session.reload(new ReviewRequest(index, null, null));
                });
    }

    private <T> void run(Function<ProgressListener, T> job, Consumer<T> done) {
        saving.run(
                "Saving",
                job,
                done,
                failure -> preview.error()
                        .set(ErrorReport.of("Nothing was saved.", failure)
                                .text()
                                .strip()));
    }

    private void refresh() {
        ProblemCollector problems = new ProblemCollector();
        List<RuleBook> rules = new ArrayList<>();
        List<RuleBookTarget> use = new ArrayList<>();
        problems.collectFrom(() -> rules.add(draft.toRuleBook(
                RuleBookSaver.nameMistake(settings.name).isEmpty() ? settings.name : "draft", suggestions)));
        problems.collectFrom(() -> use.add(settings.use(shown)));
        faults = problems.list();
        parsed = rules.stream().findFirst();

        showFields();
        if (faults.isEmpty()) {
            preview.show(new RuleBookSaver(shown.workbench(), shown.index(), rules.get(0), use.get(0)), shown);
        } else {
            preview.fail(tabLabel(tabOf(faults.get(0))) + ": " + faults.get(0).message());
        }
    }

    private void showFields() {
        String chosen = tab.chosen().get();
        Map<String, String> tabs = new LinkedHashMap<>();
        Stream.concat(Stream.of(RuleBookDraft.Part.values()).map(Enum::name), Stream.of(SAVE))
                .forEach(each -> tabs.put(
                        each,
                        tabLabel(each)
                                + (faults.stream()
                                                .anyMatch(fault -> tabOf(fault).equals(each))
                                        ? " !"
                                        : "")));
        tab.offer(tabs);
        List<FormField> now = chosen.equals(SAVE)
                ? settings.fields(shown)
                : draft.fields(RuleBookDraft.Part.valueOf(chosen), suggestions);
        Map<String, String> placed = new HashMap<>();
        faults.stream()
                .filter(fault -> tabOf(fault).equals(chosen))
                .forEach(fault -> placed.putIfAbsent(
                        FormField.nearest(now, fault.location().column()).path(), fault.message()));
        fields.set(List.copyOf(now));
        mistakes.set(placed);
        sentences.set(parsed.stream()
                .flatMap(rules -> RuleBookDescription.of(rules, List.of()).stream())
                .filter(section ->
                        section.heading().equalsIgnoreCase(chosen) && !chosen.equals(RuleBookDraft.Part.SCREENS.name()))
                .flatMap(section -> section.sentences().stream())
                .collect(Collectors.joining(" ")));
    }

    private static String tabOf(Problem fault) {
        String path = fault.location().column();
        return path.startsWith("save.") ? SAVE : RuleBookDraft.Part.of(path).name();
    }

    private static String tabLabel(String tab) {
        return tab.equals(SAVE) ? "Saving" : EnglishText.capitalized(tab.toLowerCase(Locale.ROOT));
    }
}
