package org.reweigh.ui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.scenario.ScenarioChange;
import org.reweigh.core.screening.CommitteeDecisions;
import org.reweigh.ui.model.LabelledAction;
import org.reweigh.ui.page.signoff.DecisionViewModel;
import org.reweigh.ui.page.signoff.SignOffViewModel;
import org.reweigh.ui.session.WorkspaceSession;
import org.reweigh.ui.session.WorkspaceSnapshot;

/** What can be done with the selected security. Every menu and the inspector show this one list. */
final class SecurityActionsViewModel {
    private final ShellViewModel shell;
    private final ObservableValue<List<LabelledAction>> actions;

    SecurityActionsViewModel(
            ShellViewModel shell, WorkspaceSession session, ObservableValue<ShellViewModel.Mode> mode) {
        this.shell = shell;
        actions = Bindings.createObjectBinding(
                () -> session.snapshot()
                        .get()
                        .filter(shown -> mode.getValue() == ShellViewModel.Mode.WORKSPACE)
                        .flatMap(shown -> session.selected()
                                .get()
                                .map(security -> list(shown, security))
                                .or(() -> shell.inspector()
                                        .explained()
                                        .map(security -> selectingFirst(list(shown, security)))))
                        .orElse(List.of()),
                session.snapshot(),
                session.selected(),
                shell.inspector().explanation(),
                mode);
    }

    ObservableValue<List<LabelledAction>> actions() {
        return actions;
    }

    private List<LabelledAction> list(WorkspaceSnapshot shown, Security security) {
        List<LabelledAction> list = new ArrayList<>();
        shown.review().ifPresent(review -> {
            boolean scheduled = review.scheduled().kind() != ReviewDates.Kind.NEXT_OPEN;
            list.add(new LabelledAction("Try a price…", shell.scenario()::askForPrice));
            if (scheduled && shown.scenarioCanChangeRules()) {
                opposite(review, security).ifPresent(list::add);
            }
            list.add(new LabelledAction(
                    "Decide…",
                    () -> signOff(
                            shown,
                            scheduled ? DecisionViewModel.Mode.THIS_REVIEW : DecisionViewModel.Mode.BETWEEN_REVIEWS)));
            list.add(new LabelledAction("Comment…", () -> signOff(shown, DecisionViewModel.Mode.COMMENT)));
        });
        list.add(new LabelledAction("Edit data…", shell::editData));
        return list;
    }

    /** Empty if the security isn't listed at this review, when its symbol could name another. */
    private Optional<LabelledAction> opposite(Review review, Security security) {
        ReviewDates dates = review.scheduled();
        String symbol = security.symbol(dates.referenceDay());
        boolean in = review.outcome(security) == Review.Outcome.SELECTED;
        return CommitteeDecisions.securityFor(symbol, dates, dates.referenceDay(), review.market())
                .filter(security::equals)
                .map(named -> new LabelledAction(
                        in ? "Try without it" : "Try with it",
                        () -> shell.scenario()
                                .tryDecision(
                                        symbol,
                                        in
                                                ? ScenarioChange.DecisionOverride.Kind.EXCLUDE
                                                : ScenarioChange.DecisionOverride.Kind.INCLUDE)));
    }

    /** Decisions and comments are about the real review, so it leaves any scenario. */
    private void signOff(WorkspaceSnapshot shown, DecisionViewModel.Mode mode) {
        if (shown.workbench().scenario().isPresent()) {
            shell.scenario().leave();
        }
        shell.goTo(PageId.SIGN_OFF);
        ((SignOffViewModel) shell.model(PageId.SIGN_OFF)).decision().begin(mode);
    }

    /** While nothing is selected, they are for the security that the inspector explains. */
    private List<LabelledAction> selectingFirst(List<LabelledAction> listed) {
        return listed.stream()
                .map(action -> new LabelledAction(action.label(), () -> {
                    shell.inspector().selectExplained();
                    action.run().run();
                }))
                .toList();
    }
}
