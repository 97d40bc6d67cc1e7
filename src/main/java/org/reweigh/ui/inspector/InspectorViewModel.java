package org.reweigh.ui.inspector;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.wording.SecurityExplanation;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Explains the selected security in the current review. While none is selected, it explains the largest change. */
public final class InspectorViewModel {
    private final ObjectProperty<Optional<SecurityExplanation>> explanation =
            new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<String>> warnings = new SimpleObjectProperty<>(List.of());
    private final StringProperty hint = new SimpleStringProperty("");
    private final WorkspaceSession session;
    private final LatestTaskRunner runner;
    private final InspectorOddsViewModel odds;
    private Optional<Security> explained = Optional.empty();

    public InspectorViewModel(WorkspaceSession session, TaskExecutors executors) {
        this.session = session;
        runner = executors.newRunner();
        odds = new InspectorOddsViewModel(executors);
        session.odds().progress().addListener((value, before, now) -> odds.show(now, explained));
        session.snapshot().addListener((value, before, now) -> update());
        session.selected().addListener((value, before, now) -> update());
        update();
    }

    public ReadOnlyObjectProperty<Optional<SecurityExplanation>> explanation() {
        return explanation;
    }

    public InspectorOddsViewModel odds() {
        return odds;
    }

    /** What is probably wrong in the explained security's data. */
    public ReadOnlyObjectProperty<List<String>> warnings() {
        return warnings;
    }

    /** Why there is nothing to explain, or why this security is explained though the user didn't select it; else empty. */
    public ReadOnlyStringProperty hint() {
        return hint;
    }

    /** The selected security, or else the one with the largest change. */
    public Optional<Security> explained() {
        return explained;
    }

    /** Selects the explained security, so that what the user does in the panel applies to it. */
    public void selectExplained() {
        if (explained.isPresent()) {
            session.selected().set(explained);
        }
    }

    private void update() {
        runner.cancel();
        WorkspaceSnapshot shown = session.snapshot().get().orElse(null);
        if (shown == null || shown.reviewed().isEmpty()) {
            explained = Optional.empty();
            hint.set("This panel explains a security once there is a review.");
            explanation.set(Optional.empty());
            warnings.set(List.of());
            return;
        }
        ReviewWithHistory reviewed = shown.reviewed().get();
        ProForma proForma = reviewed.proForma();
        List<Security> market = reviewed.review().market().securities();
        Optional<Security> selected = session.selected()
                .get()
                .filter(chosen -> chosen.id() < market.size()
                        && market.get(chosen.id()).symbols().equals(chosen.symbols()));
        ToDoubleFunction<ProForma.Row> size =
                proForma.changesWeights() ? row -> Math.abs(row.difference()) : ProForma.Row::weight;
        Security security =
                selected.orElseGet(() -> proForma.largest(1, size).get(0).security());
        explained = Optional.of(security);
        odds.show(session.odds().progress().get(), explained);
        hint.set(
                selected.isPresent()
                        ? ""
                        : proForma.changesWeights() ? "The largest change of weight" : "The largest weight");
        Supplier<SecurityExplanation> explain = () -> SecurityExplanation.of(proForma, reviewed.reasons(), security);
        if (reviewed.review().incumbents().contains(security)
                || reviewed.review().outcome(security) != Review.Outcome.SELECTED) {
            show(explain.get(), shown);
        } else {
            // A newcomer's reason may need an earlier review to be run again.
            runner.run(explain, found -> show(found, shown));
        }
    }

    private void show(SecurityExplanation found, WorkspaceSnapshot shown) {
        explanation.set(Optional.of(found));
        warnings.set(shown.problems().stream()
                .filter(problem -> problem.symbol().equals(found.symbol()))
                .map(problem -> shown.messages().reword(problem, problem.message()))
                .toList());
    }
}
