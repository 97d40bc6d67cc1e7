package org.reweigh.ui.shell;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.model.DropDownChoices.Item;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The choice of index, review and as-of date, and the status of what they give. */
public final class TopBarViewModel {
    private final WorkspaceSession session;

    TopBarViewModel(WorkspaceSession session) {
        this.session = session;
    }

    public ObservableValue<String> name() {
        return of(shown -> shown.workbench().name(), "");
    }

    public ObservableValue<DropDownChoices> indexes() {
        Function<IndexDefinition, Item> item = index -> new Item(index.id(), index.id());
        return of(
                shown -> new DropDownChoices(
                        shown.workbench().indexes().stream().map(item).toList(),
                        Optional.of(item.apply(shown.index()))),
                DropDownChoices.NONE);
    }

    /** Latest first. */
    public ObservableValue<DropDownChoices> reviews() {
        Function<ReviewDates, Item> item = dates -> new Item(dates.name(), dates.title());
        return of(
                shown -> {
                    Optional<ReviewDates> current = shown.review().map(Review::scheduled);
                    return new DropDownChoices(
                            Stream.concat(shown.workbench().reviews(shown.index()).stream(), current.stream())
                                    .distinct()
                                    .sorted(Comparator.comparingInt(dates -> -dates.effectiveDay()))
                                    .map(item)
                                    .toList(),
                            current.map(item));
                },
                DropDownChoices.NONE);
    }

    public ObservableValue<Optional<LocalDate>> asOf() {
        return of(shown -> Optional.of(shown.market().date(shown.asOf())), Optional.empty());
    }

    public ObservableValue<Badge> status() {
        return Bindings.createObjectBinding(
                () -> session.stale().get()
                        ? new Badge("Stale", ColourRole.BAD)
                        : session.snapshot()
                                .get()
                                .flatMap(shown -> shown.review().map(review -> Badge.of(review, shown.origin())))
                                .orElse(new Badge("No result", ColourRole.BAD)),
                session.snapshot(),
                session.stale());
    }

    public boolean allows(LocalDate date) {
        return session.snapshot().get().filter(shown -> shown.hasClose(date)).isPresent();
    }

    /** The other index is seen from the same close, if it has that one. */
    public void chooseIndex(Item index) {
        session.snapshot().get().ifPresent(shown -> {
            LocalDate asOf = shown.market().date(shown.asOf());
            boolean keeps = shown.asOf() < shown.market().lastDay()
                    && !asOf.isBefore(shown.workbench().index(index.id()).base().date());
            session.choose("change of index", shown.request().at(index.id(), null, keeps ? asOf : null));
        });
    }

    public void chooseReview(Item review) {
        session.snapshot()
                .get()
                .ifPresent(shown -> session.choose(
                        "change of review", shown.request().at(shown.index().id(), review.id(), null)));
    }

    /** The review stays unless it has taken effect by that date. */
    public void chooseAsOf(LocalDate date) {
        session.snapshot().get().ifPresent(shown -> {
            Optional<String> review = shown.review()
                    .map(Review::scheduled)
                    .filter(dates -> dates.kind() != ReviewDates.Kind.NEXT_OPEN
                            && date.isBefore(shown.market().date(dates.effectiveDay())))
                    .map(ReviewDates::name);
            session.choose(
                    "change of as-of date", shown.request().at(shown.index().id(), review.orElse(null), date));
        });
    }

    private <T> ObservableValue<T> of(Function<WorkspaceSnapshot, T> part, T closed) {
        return session.snapshot().map(shown -> shown.map(part).orElse(closed));
    }
}
