package org.reweigh.ui.page.signoff;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.Workbench;
import org.reweigh.app.committee.ChangeRecorder;
import org.reweigh.core.basket.ChangesByHand;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.market.Security;
import org.reweigh.core.text.EnglishText;

/** Removes the selected security from the index between reviews, or adds it. */
public final class ChangeByHandViewModel {
    private final SignOffForm page;
    private final StringProperty reason;
    private final StringProperty error;
    private final ObjectProperty<Optional<LocalDate>> date = new SimpleObjectProperty<>(Optional.empty());

    ChangeByHandViewModel(SignOffForm page, StringProperty reason, StringProperty error) {
        this.page = page;
        this.reason = reason;
        this.error = error;
        page.session()
                .snapshot()
                .subscribe(shown -> date.set(
                        shown.map(open -> open.market().date(open.market().lastDay() + 1))));
    }

    /** The day at whose open it happens; at first, the next open. */
    public ObjectProperty<Optional<LocalDate>> date() {
        return date;
    }

    public boolean allows(LocalDate day) {
        return TradingCalendar.covers(day)
                && day.isAfter(page.shown().index().base().date());
    }

    Optional<ChangeByHand> latest(Security security) {
        return new ChangesByHand(page.shown().market(), page.shown().index())
                .all().stream()
                        .filter(change ->
                                !change.atSpecialReview() && change.security().equals(Optional.of(security)))
                        .map(ChangesByHand.Dated::row)
                        .reduce((earlier, later) -> later);
    }

    boolean isMember(Security security) {
        return page.shown()
                .history()
                .filter(history -> history.basketAt(history.lastDay()).contains(security))
                .isPresent();
    }

    String describe(Security security) {
        return (isMember(security) ? "It is in the index now." : "It isn't in the index now.")
                + latest(security)
                        .map(row -> " " + row.describe() + " is recorded.")
                        .orElse("");
    }

    public void change(ChangeByHand.Kind kind) {
        LocalDate day = date.get().orElseThrow();
        String symbol = selected().symbol(page.shown().market().calendar().onOrAfter(day));
        page.signer(error)
                .ifPresent(by -> record(request(symbol, Optional.of(kind), day, reason.get(), by), error::set, () -> {
                    reason.set("");
                    ChangeRecorder.Request undo = request(symbol, Optional.empty(), day, "Undo of this change", by);
                    page.session()
                            .addUndoableEdit("change of " + symbol, () -> record(undo, page::undoFailed, () -> {}));
                }));
    }

    /** Takes back the security's latest change. */
    public void takeBack() {
        ChangeByHand row = latest(selected()).orElseThrow();
        page.signer(error)
                .ifPresent(by -> record(
                        request(row.symbol(), Optional.empty(), row.date(), reason.get(), by),
                        error::set,
                        () -> reason.set("")));
    }

    private Security selected() {
        return page.session().selected().get().orElseThrow();
    }

    private ChangeRecorder.Request request(
            String symbol, Optional<ChangeByHand.Kind> kind, LocalDate day, String why, String by) {
        return new ChangeRecorder.Request(page.shown().index().id(), symbol, kind, day, why, by);
    }

    /** It always asks first, since a change by hand takes effect without a vote. */
    private void record(ChangeRecorder.Request request, Consumer<String> refused, Runnable then) {
        Path folder = page.shown().workbench().folder();
        page.saver()
                .askAndSave(
                        progress -> ChangeRecorder.tryOut(
                                        Workbench.openFor(folder, request.index(), progress), request, progress)
                                .sentences(),
                        request.kind()
                                .map(kind -> EnglishText.label(kind) + " " + request.symbol())
                                .orElse("Take it back"),
                        progress -> ChangeRecorder.record(folder, request, progress),
                        made -> {
                            page.dialogs().notifyUser(made.sentence());
                            then.run();
                        },
                        refused);
    }
}
