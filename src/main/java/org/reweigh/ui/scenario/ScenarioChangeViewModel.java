package org.reweigh.ui.scenario;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.scenario.ScenarioMarket;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.ui.model.DropDownChoices;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The form for one change to a scenario. Fields are prefilled with the selected security's current values. */
public final class ScenarioChangeViewModel {
    /** What can be changed. */
    public enum Kind {
        CLOSE("Close"),
        SHARES("Share count"),
        VALUE("Universe value"),
        MARKET("Whole market"),
        INCLUDE("Include"),
        EXCLUDE("Exclude"),
        CLEAR("No decision"),
        RULE("Threshold or cap");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        boolean hasSymbol() {
            return this != MARKET && this != RULE;
        }

        boolean isDecision() {
            return this == INCLUDE || this == EXCLUDE || this == CLEAR;
        }

        boolean hasDate() {
            return !isDecision() && this != RULE;
        }

        @Override
        public String toString() {
            return label;
        }
    }

    private final WorkspaceSession session;
    private final ObjectProperty<List<Kind>> kinds = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Kind> kind = new SimpleObjectProperty<>(Kind.CLOSE);
    private final StringProperty symbol = new SimpleStringProperty("");
    private final ObjectProperty<DropDownChoices> subject = new SimpleObjectProperty<>(DropDownChoices.NONE);
    private final StringProperty value = new SimpleStringProperty("");
    private final ObjectProperty<Optional<LocalDate>> date = new SimpleObjectProperty<>(Optional.empty());
    private Map<String, Double> numbers = Map.of();
    private List<Object> seen = List.of();
    private final BooleanProperty valueWantsFocus = new SimpleBooleanProperty();
    private @Nullable Runnable onceOpen;

    ScenarioChangeViewModel(WorkspaceSession session) {
        this.session = session;
        session.snapshot().addListener((property, before, now) -> follow());
        session.selected().addListener((property, before, now) -> takeSelection());
        symbol.addListener((property, before, now) -> prefill());
    }

    public ObservableValue<DropDownChoices> kinds() {
        return Bindings.createObjectBinding(
                () -> DropDownChoices.of(kinds.get(), Kind::name, Kind::toString, kind.get()), kinds, kind);
    }

    public ReadOnlyObjectProperty<Kind> kind() {
        return kind;
    }

    public StringProperty symbol() {
        return symbol;
    }

    /** The universe columns, or the rule book's numbers. */
    public ReadOnlyObjectProperty<DropDownChoices> subject() {
        return subject;
    }

    public StringProperty value() {
        return value;
    }

    public ReadOnlyObjectProperty<Optional<LocalDate>> date() {
        return date;
    }

    public BooleanProperty valueWantsFocus() {
        return valueWantsFocus;
    }

    /** Sets the fields up so that only the value is left to type: now, or as soon as a scenario is open. */
    void askFor(Kind wanted, String wantedSubject) {
        onceOpen = () -> {
            chooseKind(wanted);
            chooseSubject(wantedSubject);
            takeSelection();
            valueWantsFocus.set(true);
        };
        review().ifPresent(review -> follow());
    }

    public void chooseKind(Kind chosen) {
        kind.set(chosen);
        review().ifPresent(review -> {
            // An index without reviews can react only to a value that starts at the next open.
            boolean nextOpen = review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN;
            int day = !nextOpen
                    ? review.dates().screeningDay()
                    : chosen == Kind.SHARES || chosen == Kind.VALUE ? review.asOf() + 1 : review.asOf();
            date.set(Optional.of(review.market().date(day)));
            List<String> ids = chosen == Kind.RULE
                    ? List.copyOf(numbers.keySet())
                    : chosen == Kind.VALUE ? ScenarioMarket.columns(review.market()) : List.of();
            subject.set(
                    ids.isEmpty()
                            ? DropDownChoices.NONE
                            : DropDownChoices.of(
                                    ids,
                                    id -> id,
                                    id -> chosen == Kind.RULE ? ScenarioChange.RuleSetting.label(id) : id,
                                    ids.get(0)));
        });
        prefill();
    }

    public void chooseSubject(String id) {
        subject.set(subject.get().showing(id));
        prefill();
    }

    public void chooseDate(LocalDate chosen) {
        date.set(Optional.of(chosen));
        prefill();
    }

    public boolean allows(LocalDate day) {
        return review().filter(review -> review.market().calendar().isOpen(day)).isPresent();
    }

    /** The change that the fields describe. Throws an {@link InvalidRequestException} that says what to correct. */
    ScenarioChange change() {
        Review review = review().orElseThrow(() -> new InvalidRequestException("There is no review to change."));
        return new ScenarioChangeInput(kind.get(), symbol.get(), subjectId(), value.get(), date.get())
                .toChange(review, kind.get() == Kind.SHARES ? shown(Security::shares) : shown(Security::price));
    }

    private String subjectId() {
        return subject.get().shown().map(DropDownChoices.Item::id).orElse("");
    }

    private Optional<Review> review() {
        return session.snapshot()
                .get()
                .filter(shown -> shown.workbench().scenario().isPresent())
                .flatMap(WorkspaceSnapshot::review);
    }

    /** The fields keep their choices from one change to the next, and start afresh for another review. */
    private void follow() {
        Optional<Review> shown = review();
        List<Object> now = shown.map(review -> List.<Object>of(
                        review.index().id(), review.dates(), review.ruleBook().id()))
                .orElse(List.of());
        shown.ifPresent(review -> {
            numbers = session.snapshot().get().orElseThrow().ruleNumbers();
            boolean scheduled = review.scheduled().kind() != ReviewDates.Kind.NEXT_OPEN;
            boolean own = session.snapshot().get().orElseThrow().scenarioCanChangeRules();
            kinds.set(Stream.of(Kind.values())
                    .filter(each ->
                            each.isDecision() ? scheduled && own : each != Kind.RULE || (own && !numbers.isEmpty()))
                    .toList());
            if (!now.equals(seen)) {
                chooseKind(kinds.get().contains(kind.get()) ? kind.get() : Kind.CLOSE);
                takeSelection();
            }
            prefill();
            Optional.ofNullable(onceOpen).ifPresent(Runnable::run);
        });
        onceOpen = null;
        seen = now;
    }

    private void takeSelection() {
        review().ifPresent(review ->
                session.selected().get().ifPresent(security -> symbol.set(security.symbol(day(review)))));
    }

    private int day(Review review) {
        return date.get()
                .filter(TradingCalendar::covers)
                .map(review.market().calendar()::onOrAfter)
                .orElse(review.asOf());
    }

    private <T> Optional<T> ofSecurity(BiFunction<Security, Integer, T> part) {
        return review().flatMap(review -> review.market()
                .find(CellText.symbolOf(symbol.get()), day(review))
                .map(security -> part.apply(security, day(review))));
    }

    private double shown(BiFunction<Security, Integer, Double> part) {
        return ofSecurity(part).orElse(Double.NaN);
    }

    private void prefill() {
        DoubleFunction<String> figure =
                number -> Double.isNaN(number) ? "" : NumberFormats.withoutTrailingZeros(number, 8);
        value.set(
                switch (kind.get()) {
                    case CLOSE -> figure.apply(shown(Security::price));
                    case SHARES -> figure.apply(Math.rint(shown(Security::shares)));
                    case VALUE ->
                        ofSecurity((security, day) -> UniverseColumnType.of(subjectId()) == UniverseColumnType.YES_NO
                                        ? security.flag(subjectId(), day) ? "yes" : "no"
                                        : security.text(subjectId(), day))
                                .orElse("");
                    case MARKET -> "-10%";
                    case RULE -> figure.apply(numbers.getOrDefault(subjectId(), Double.NaN));
                    case INCLUDE, EXCLUDE, CLEAR -> "";
                });
    }
}
