package org.reweigh.ui.page.rulebook;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.rulebook.RuleBookCatalog;
import org.reweigh.app.rulebook.RuleBookSaver;
import org.reweigh.app.rulebook.RuleBookTarget;
import org.reweigh.app.rulebook.form.RuleBookDraft;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.wording.RuleBookDescription;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The Rule book page's state: the rule book in force or any other, in sentences, and a draft that survives reloads. */
public final class RuleBookViewModel extends PageViewModel {
    private final TaskExecutors executors;
    private final WorkspaceSession session;
    private final UserDialogs dialogs;

    private final Consumer<RuleBookSaver> compare;
    private final LatestTaskRunner runner;
    private final ObjectProperty<List<RuleBookDescription.Section>> sections = pageProperty(List.of());
    private final ObjectProperty<DropDownChoices> books = pageProperty(DropDownChoices.NONE);
    private final ObjectProperty<Optional<RuleBook>> reading = pageProperty(Optional.empty());
    private final ObjectProperty<Optional<RuleBookDraftViewModel>> draft = new SimpleObjectProperty<>(Optional.empty());
    private List<RuleBookCatalog.Entry> catalogEntries = List.of();

    /** {@code compare} opens the Compare page on a rule book's history. */
    public RuleBookViewModel(
            TaskExecutors executors, WorkspaceSession session, UserDialogs dialogs, Consumer<RuleBookSaver> compare) {
        super(executors);
        this.executors = executors;
        this.session = session;
        this.dialogs = dialogs;

        this.compare = compare;
        runner = executors.newRunner();
        session.snapshot().addListener((value, before, now) -> {
            runner.cancel();
            if (!folderOf(before).equals(folderOf(now))) {
                draft.set(Optional.empty());
            }
        });
    }

    private static Optional<Path> folderOf(Optional<WorkspaceSnapshot> shown) {
        return shown.map(open -> open.workbench().folder());
    }

    public ReadOnlyObjectProperty<List<RuleBookDescription.Section>> sections() {
        return sections;
    }

    public ReadOnlyObjectProperty<DropDownChoices> books() {
        return books;
    }

    public ReadOnlyObjectProperty<Optional<RuleBookDraftViewModel>> draft() {
        return draft;
    }

    /** Whether the displayed rule book could be read. */
    public ObservableValue<Boolean> readable() {
        return reading.map(Optional::isPresent);
    }

    /** Whether it is a file of the workspace, which can be edited in place. */
    public ObservableValue<Boolean> ownFile() {
        return Bindings.createBooleanBinding(
                () -> entry().filter(entry -> entry.own() && entry.ruleBook().isPresent())
                        .isPresent(),
                books);
    }

    @Override
    public boolean canShow(WorkspaceSnapshot shown) {
        return true;
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        return "";
    }

    private RuleBook governing() {
        return snapshot()
                .review()
                .map(Review::ruleBook)
                .orElse(snapshot()
                        .index()
                        .ruleBookOn(snapshot().market().date(snapshot().asOf())));
    }

    @Override
    protected void fill() {
        RuleBook governing = governing();
        catalogEntries = List.of();
        show(governing);
        draft.get().ifPresent(open -> open.follow(snapshot()));
        RuleBookCatalog folder = new RuleBookCatalog(snapshot().workbench().folder());
        runner.run(folder::available, entries -> {
            catalogEntries = entries;
            Optional<RuleBookCatalog.Entry> same = entries.stream()
                    .filter(entry -> entry.ruleBook()
                            .filter(rules -> rules.source().equals(governing.source()))
                            .isPresent())
                    .findFirst();
            List<DropDownChoices.Item> items = new ArrayList<>();
            items.add(new DropDownChoices.Item(
                    same.map(RuleBookCatalog.Entry::name).orElse(""), governing.id() + " (in force)"));
            entries.stream()
                    .filter(entry -> !same.equals(Optional.of(entry)))
                    .forEach(entry -> items.add(new DropDownChoices.Item(entry.name(), entry.name())));
            books.set(new DropDownChoices(items, Optional.of(items.get(0))));
        });
    }

    public void choose(DropDownChoices.Item book) {
        books.set(books.get().showing(book.id()));
        Optional<RuleBookCatalog.Entry> other =
                entry().filter(any -> !book.equals(books.get().items().get(0)));
        if (other.isPresent() && other.get().ruleBook().isEmpty()) {
            reading.set(Optional.empty());
            setTitle(book.id());
            sections.set(List.of(new RuleBookDescription.Section(
                    "Mistakes",
                    other.get().mistakes().stream().map(Problem::toString).toList())));
        } else {
            show(other.flatMap(RuleBookCatalog.Entry::ruleBook).orElse(governing()));
        }
    }

    private Optional<RuleBookCatalog.Entry> entry() {
        return books.get()
                .shown()
                .flatMap(item -> catalogEntries.stream()
                        .filter(entry -> entry.name().equals(item.id()))
                        .findFirst());
    }

    private void show(RuleBook rules) {
        reading.set(Optional.of(rules));
        setTitle(rules.title());
        sections.set(
                rules.equals(governing())
                        ? RuleBookDescription.of(snapshot().index(), rules)
                        : RuleBookDescription.of(rules, List.of()));
    }

    public void copyText() {
        dialogs.copy(sections.get().stream()
                .map(section -> section.heading() + "\n" + String.join("\n", section.sentences()))
                .collect(Collectors.joining("\n\n", title().get() + "\n\n", "\n")));
        dialogs.notifyUser("Copied the rule book's text.");
    }

    public void editCopy() {
        Predicate<String> free =
                name -> catalogEntries.stream().noneMatch(entry -> entry.name().equalsIgnoreCase(name))
                        && RuleBookSaver.idMistake(name, snapshot().workbench().indexes())
                                .isEmpty();
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? "my-rules" : "my-rules-" + n)
                .filter(free)
                .findFirst()
                .orElseThrow();
        edit(false, new DraftSaveForm(name, RuleBookTarget.Kind.NEW_INDEX));
    }

    public void editFile() {
        entry().ifPresent(entry -> edit(true, new DraftSaveForm(entry.name(), RuleBookTarget.Kind.FILE_ONLY)));
    }

    private void edit(boolean replaces, DraftSaveForm settings) {
        reading.get()
                .ifPresent(rules -> draft.set(Optional.of(new RuleBookDraftViewModel(
                        session,
                        executors,
                        dialogs,
                        snapshot(),
                        new RuleBookDraft(rules, replaces),
                        settings,
                        () -> draft.set(Optional.empty())))));
    }

    /** Opens Compare on the index that saving the draft would give, or else on this index under the displayed rule book. */
    public void compare() {
        IndexDefinition index = snapshot().index();
        RuleBookTarget trial = new RuleBookTarget(
                RuleBookTarget.Kind.FILE_ONLY, index.id(), index.base().date());
        draft.get()
                .map(open -> open.preview().validDraft().get())
                .orElseGet(() ->
                        reading.get().map(rules -> new RuleBookSaver(snapshot().workbench(), index, rules, trial)))
                .ifPresent(compare);
    }

    /** Whether the displayed rule book could be read, and isn't the one in force. */
    public ObservableValue<Boolean> comparable() {
        return reading.map(
                rules -> rules.filter(other -> !other.equals(governing())).isPresent());
    }

    /** Asks first if a draft has changes. Save goes to its Saving tab. */
    public boolean mayDiscard() {
        UserDialogs.UnsavedChoice choice =
                draft.get().filter(RuleBookDraftViewModel::isEdited).isEmpty()
                        ? UserDialogs.UnsavedChoice.DISCARD
                        : dialogs.askToSave("The draft rule book has changes that aren't saved.");
        if (choice == UserDialogs.UnsavedChoice.SAVE) {
            draft.get().ifPresent(open -> open.tab().choose(RuleBookDraftViewModel.SAVE));
        }
        return choice == UserDialogs.UnsavedChoice.DISCARD;
    }

    public void discard() {
        if (mayDiscard()) {
            draft.set(Optional.empty());
        }
    }
}
