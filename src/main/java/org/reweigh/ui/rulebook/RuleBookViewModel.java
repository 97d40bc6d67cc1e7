package org.reweigh.ui.rulebook;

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
import org.reweigh.app.Shelf;
import org.reweigh.app.drafting.Adoption;
import org.reweigh.app.drafting.Draft;
import org.reweigh.app.drafting.Use;
import org.reweigh.core.analysis.RuleBookText;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.Methodology;
import org.reweigh.core.work.Problem;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.Pick;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Lane;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Snapshot;

/** The rule book that governs the review on show, in sentences; or any other on the shelf. A draft outlasts a reload. */
public final class RuleBookViewModel extends PageViewModel {
    private final Background background;
    private final Session session;
    private final Dialogs dialogs;

    private final Consumer<Methodology> compare;
    private final Lane lane;
    private final ObjectProperty<List<RuleBookText.Section>> sections = own(List.of());
    private final ObjectProperty<Pick> books = own(Pick.NONE);
    private final ObjectProperty<Optional<Methodology>> reading = own(Optional.empty());
    private final ObjectProperty<Optional<DraftViewModel>> draft = new SimpleObjectProperty<>(Optional.empty());
    private List<Shelf.Entry> shelf = List.of();

    /** It hands a rule book to {@code compare} to have its history set beside the index's. */
    public RuleBookViewModel(Background background, Session session, Dialogs dialogs, Consumer<Methodology> compare) {
        super(background);
        this.background = background;
        this.session = session;
        this.dialogs = dialogs;

        this.compare = compare;
        lane = background.lane();
        session.snapshot().addListener((value, before, now) -> {
            lane.cancel();
            if (!folderOf(before).equals(folderOf(now))) {
                draft.set(Optional.empty());
            }
        });
    }

    private static Optional<Path> folderOf(Optional<Snapshot> shown) {
        return shown.map(open -> open.workbench().folder());
    }

    public ReadOnlyObjectProperty<List<RuleBookText.Section>> sections() {
        return sections;
    }

    public ReadOnlyObjectProperty<Pick> books() {
        return books;
    }

    public ReadOnlyObjectProperty<Optional<DraftViewModel>> draft() {
        return draft;
    }

    /** Whether the rule book on show could be read. */
    public ObservableValue<Boolean> readable() {
        return reading.map(Optional::isPresent);
    }

    /** Whether it is a file of the workspace, which can be edited in place. */
    public ObservableValue<Boolean> ownFile() {
        return Bindings.createBooleanBinding(
                () -> entry().filter(entry -> entry.own() && entry.rules().isPresent())
                        .isPresent(),
                books);
    }

    @Override
    public boolean canShow(Snapshot shown) {
        return true;
    }

    @Override
    public String headline(Snapshot shown) {
        return "";
    }

    private Methodology governing() {
        return snapshot()
                .review()
                .map(Review::rules)
                .orElse(snapshot()
                        .index()
                        .rulesOn(snapshot().market().date(snapshot().asOf())));
    }

    @Override
    protected void fill() {
        Methodology governing = governing();
        shelf = List.of();
        show(governing);
        draft.get().ifPresent(open -> open.follow(snapshot()));
        Shelf folder = snapshot().workbench().ruleBooks();
        lane.run(folder::available, entries -> {
            shelf = entries;
            Optional<Shelf.Entry> same = entries.stream()
                    .filter(entry -> entry.rules()
                            .filter(rules -> rules.source().equals(governing.source()))
                            .isPresent())
                    .findFirst();
            List<Pick.Item> items = new ArrayList<>();
            items.add(new Pick.Item(same.map(Shelf.Entry::name).orElse(""), governing.id() + " (in force)"));
            entries.stream()
                    .filter(entry -> !same.equals(Optional.of(entry)))
                    .forEach(entry -> items.add(new Pick.Item(entry.name(), entry.name())));
            books.set(new Pick(items, Optional.of(items.get(0))));
        });
    }

    public void choose(Pick.Item book) {
        books.set(books.get().showing(book.id()));
        Optional<Shelf.Entry> other =
                entry().filter(any -> !book.equals(books.get().items().get(0)));
        if (other.isPresent() && other.get().rules().isEmpty()) {
            reading.set(Optional.empty());
            setTitle(book.id());
            sections.set(List.of(new RuleBookText.Section(
                    "Mistakes",
                    other.get().mistakes().stream().map(Problem::toString).toList())));
        } else {
            show(other.flatMap(Shelf.Entry::rules).orElse(governing()));
        }
    }

    private Optional<Shelf.Entry> entry() {
        return books.get()
                .shown()
                .flatMap(item -> shelf.stream()
                        .filter(entry -> entry.name().equals(item.id()))
                        .findFirst());
    }

    private void show(Methodology rules) {
        reading.set(Optional.of(rules));
        setTitle(rules.title());
        sections.set(
                rules.equals(governing())
                        ? RuleBookText.of(snapshot().index(), rules)
                        : RuleBookText.of(rules, List.of()));
    }

    public void copyText() {
        dialogs.copy(sections.get().stream()
                .map(section -> section.heading() + "\n" + String.join("\n", section.sentences()))
                .collect(Collectors.joining("\n\n", title().get() + "\n\n", "\n")));
        dialogs.tell("Copied the rule book's text.");
    }

    public void editCopy() {
        Predicate<String> free = name -> shelf.stream()
                        .noneMatch(entry -> entry.name().equalsIgnoreCase(name))
                && Adoption.idMistake(name, snapshot().workbench().indexes()).isEmpty();
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? "my-rules" : "my-rules-" + n)
                .filter(free)
                .findFirst()
                .orElseThrow();
        edit(false, new SaveSettings(name, Use.Kind.NEW_INDEX));
    }

    public void editFile() {
        entry().ifPresent(entry -> edit(true, new SaveSettings(entry.name(), Use.Kind.FILE_ONLY)));
    }

    private void edit(boolean replaces, SaveSettings settings) {
        reading.get()
                .ifPresent(rules -> draft.set(Optional.of(new DraftViewModel(
                        session,
                        background,
                        dialogs,
                        snapshot(),
                        new Draft(rules, replaces),
                        settings,
                        () -> draft.set(Optional.empty())))));
    }

    /** Opens Compare on the draft, or else on the rule book on show. */
    public void compare() {
        draft.get().map(DraftViewModel::rules).orElse(reading.get()).ifPresent(compare);
    }

    /** Whether the rule book on show could be read, and isn't the one in force. */
    public ObservableValue<Boolean> comparable() {
        return reading.map(
                rules -> rules.filter(other -> !other.equals(governing())).isPresent());
    }

    /** Asks first if a draft has changes. */
    public boolean mayDiscard() {
        return draft.get().filter(DraftViewModel::isEdited).isEmpty()
                || dialogs.confirm("The draft rule book has changes that aren't saved. Discard them?", "Discard");
    }

    public void discard() {
        if (mayDiscard()) {
            draft.set(Optional.empty());
        }
    }
}
