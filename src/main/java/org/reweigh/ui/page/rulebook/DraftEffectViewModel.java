package org.reweigh.ui.page.rulebook;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.reweigh.app.rulebook.RuleBookSaver;
import org.reweigh.core.problem.Problem;
import org.reweigh.ui.model.table.TableViewModel;
import org.reweigh.ui.session.ErrorReport;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** What a draft would do, worked out in the background each time that it changes. */
public final class DraftEffectViewModel {
    private static final int MOST_ERRORS = 3;

    private final LatestTaskRunner runner;
    private final TableViewModel table;
    private final ObjectProperty<Optional<RuleBookSaver>> validDraft = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty sentence = new SimpleStringProperty("");
    private final StringProperty error = new SimpleStringProperty("");
    private List<Object> asked = List.of();

    DraftEffectViewModel(TaskExecutors executors) {
        runner = executors.newRunner();
        table = new TableViewModel(executors);
    }

    public ObservableValue<String> sentence() {
        return Bindings.createStringBinding(
                () -> runner.activity().get().isPresent() ? "Calculating…" : sentence.get(),
                runner.activity(),
                sentence);
    }

    /** Why there is no effect to show, or why nothing was saved; else empty. */
    public StringProperty error() {
        return error;
    }

    public TableViewModel table() {
        return table;
    }

    /** The current draft, once its effect has been calculated without errors. */
    ReadOnlyObjectProperty<Optional<RuleBookSaver>> validDraft() {
        return validDraft;
    }

    /** Calculates the effect, unless the rule book and its target are the same as last time. */
    void show(RuleBookSaver saver, WorkspaceSnapshot against) {
        List<Object> question = List.of(saver.ruleBook().source(), saver.target());
        if (question.equals(asked)) {
            return;
        }
        asked = question;
        validDraft.set(Optional.empty());
        error.set("");
        runner.run(
                "Calculating",
                progress -> DraftEffect.of(
                        saver,
                        saver.preview(against.market().date(against.asOf()), against.history(), progress),
                        against.review()),
                done -> {
                    validDraft.set(Optional.of(saver));
                    sentence.set(done.sentence());
                    table.show(done.content().size(), done::content);
                },
                failure -> fail(ErrorReport.of("", failure).errors().stream()
                        .limit(MOST_ERRORS)
                        .map(Problem::message)
                        .collect(Collectors.joining("\n"))));
    }

    /** Clears the effect, so that an outdated one is never shown. */
    void fail(String why) {
        runner.cancel();
        asked = List.of();
        validDraft.set(Optional.empty());
        sentence.set("");
        error.set(why);
        table.clear();
    }
}
