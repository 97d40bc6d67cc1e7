package org.reweigh.ui.page.signoff;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.committee.AuditTrailRow;
import org.reweigh.app.committee.WorkspaceVerification;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.DecisionEffect;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.EnglishText;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.model.SingleChoiceViewModel;
import org.reweigh.ui.model.chart.BarChartData;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.ChangeSaver;
import org.reweigh.ui.session.LatestTaskRunner;
import org.reweigh.ui.session.TaskExecutors;
import org.reweigh.ui.session.UserDialogs;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** The committee's page. */
public final class SignOffViewModel extends PageViewModel {
    /** What the table lists. */
    public enum TableChoice {
        DECISIONS,
        EFFECT,
        CHANGES,
        RECORD,
        AUDIT_TRAIL,
        VERIFY
    }

    private record Listed(TableContent content, BarChartData bars) {}

    private final WorkspaceSession session;
    private final LatestTaskRunner runner;
    private final StringProperty name = new SimpleStringProperty("");
    private final ObjectProperty<List<String>> members = pageProperty(List.of());
    private final SingleChoiceViewModel<TableChoice> tableChoice =
            new SingleChoiceViewModel<>(TableChoice.DECISIONS, this::list);
    private final ObjectProperty<BarChartData> effect = pageProperty(BarChartData.EMPTY);
    private final DecisionViewModel decision;
    private final ApprovalViewModel approval;

    public SignOffViewModel(TaskExecutors executors, WorkspaceSession session, UserDialogs dialogs) {
        super(executors);
        this.session = session;
        runner = executors.newRunner();
        SignOffForm form = new SignOffForm(session, dialogs, new ChangeSaver(session, executors, dialogs), name);
        decision = new DecisionViewModel(form);
        approval = new ApprovalViewModel(form);
        session.snapshot().addListener((value, before, now) -> runner.cancel());
        tableChoice.offer(List.of(TableChoice.values()), EnglishText::label);
    }

    /** Who is deciding or approving. */
    public StringProperty name() {
        return name;
    }

    public ReadOnlyObjectProperty<List<String>> members() {
        return members;
    }

    public SingleChoiceViewModel<TableChoice> tableChoice() {
        return tableChoice;
    }

    /** Empty unless the table is about the decisions, and they move some weight. */
    public ReadOnlyObjectProperty<BarChartData> effect() {
        return effect;
    }

    public DecisionViewModel decision() {
        return decision;
    }

    public ApprovalViewModel approval() {
        return approval;
    }

    @Override
    public String headline(WorkspaceSnapshot shown) {
        SignOffStatus signOff = shown.origin().signOff();
        if (shown.review().isEmpty() || !shown.origin().scenario().isEmpty()) {
            return "";
        }
        return signOff.approved()
                ? "✓ v" + signOff.frozen().orElseThrow().version()
                : signOff.validApprovals().size() + " of " + signOff.quorum();
    }

    @Override
    public void step(int by) {
        tableChoice.step(by);
    }

    @Override
    protected void fill() {
        setTitle("Sign-off");
        members.set(snapshot().origin().signOff().members());
        list();
    }

    private void list() {
        Review review = review();
        SignOffStatus signOff = snapshot().origin().signOff();
        Path folder = snapshot().workbench().folder();
        TableChoice chosen = tableChoice.chosen().get();
        table().show(0, () -> TableContent.empty(chosen == TableChoice.VERIFY ? "Verifying…" : ""));
        runner.run(
                "",
                progress -> {
                    Optional<DecisionEffect> all = review.decisions().isEmpty()
                                    || (chosen != TableChoice.DECISIONS && chosen != TableChoice.EFFECT)
                            ? Optional.of(new DecisionEffect(List.of()))
                            : DecisionEffect.of(review, review.decisions().keySet());
                    return new Listed(
                            switch (chosen) {
                                case DECISIONS -> SignOffPageTables.decisions(review);
                                case EFFECT -> SignOffPageTables.effect(review, all);
                                case CHANGES -> SignOffPageTables.changes(review.market(), review.index());
                                case RECORD -> SignOffPageTables.minutes(signOff);
                                case AUDIT_TRAIL -> SignOffPageTables.trail(AuditTrailRow.readAll(folder));
                                case VERIFY ->
                                    SignOffPageTables.verification(WorkspaceVerification.of(folder, progress));
                            },
                            all.map(DecisionEffectChart::of).orElse(BarChartData.EMPTY));
                },
                listed -> {
                    effect.set(listed.bars());
                    table().show(listed.content().size(), listed::content);
                },
                session::report);
    }
}
