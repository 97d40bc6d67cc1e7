package org.reweigh.ui.inspector;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.wording.SecurityExplanation;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** Explains the selected security in the current review. */
public final class InspectorViewModel {
    private final ObjectProperty<Optional<SecurityExplanation>> explanation =
            new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<List<String>> warnings = new SimpleObjectProperty<>(List.of());
    private final StringProperty hint = new SimpleStringProperty("");

    public InspectorViewModel(WorkspaceSession session) {
        Runnable update = () -> {
            Optional<ReviewWithHistory> reviewed = session.snapshot().get().flatMap(WorkspaceSnapshot::reviewed);
            hint.set(
                    reviewed.isPresent()
                            ? "Choose a security in a table or a chart, or find one with Ctrl+F. This panel says why it is in or out, and why it has its weight."
                            : "This panel explains a security once there is a review.");
            explanation.set(reviewed.flatMap(result ->
                    session.selected().get().map(security -> SecurityExplanation.of(result.proForma(), security))));
            warnings.set(explanation.get().stream()
                    .flatMap(shown -> session.snapshot().get().orElseThrow().problems().stream()
                            .filter(problem -> problem.symbol().equals(shown.symbol())))
                    .map(Problem::message)
                    .toList());
        };
        session.snapshot().addListener((value, before, now) -> update.run());
        session.selected().addListener((value, before, now) -> update.run());
        update.run();
    }

    public ReadOnlyObjectProperty<Optional<SecurityExplanation>> explanation() {
        return explanation;
    }

    /** What is probably wrong in the selected security's data. */
    public ReadOnlyObjectProperty<List<String>> warnings() {
        return warnings;
    }

    /** What to do while there is nothing to explain. */
    public ReadOnlyStringProperty hint() {
        return hint;
    }
}
