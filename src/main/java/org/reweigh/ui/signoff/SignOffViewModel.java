package org.reweigh.ui.signoff;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.reweigh.app.committee.Verification;
import org.reweigh.core.analysis.DecisionEffect;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Words;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.ui.model.Bars;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.OptionsViewModel;
import org.reweigh.ui.model.PageViewModel;
import org.reweigh.ui.session.Background;
import org.reweigh.ui.session.Dialogs;
import org.reweigh.ui.session.Lane;
import org.reweigh.ui.session.Session;
import org.reweigh.ui.session.Snapshot;

/** The committee's page. */
public final class SignOffViewModel extends PageViewModel {
    /** What the table lists. */
    public enum Listing {
        DECISIONS,
        EFFECT,
        APPROVALS,
        AUDIT_TRAIL,
        VERIFY
    }

    private record Listed(Grid grid, Bars bars) {}

    private final Session session;
    private final Lane lane;
    private final StringProperty name = new SimpleStringProperty("");
    private final ObjectProperty<List<String>> members = own(List.of());
    private final OptionsViewModel<Listing> listing = new OptionsViewModel<>(Listing.DECISIONS, this::list);
    private final ObjectProperty<Bars> effect = own(Bars.EMPTY);
    private final DecisionViewModel decision;
    private final ApprovalViewModel approval;

    public SignOffViewModel(Background background, Session session, Dialogs dialogs) {
        super(background);
        this.session = session;
        lane = background.lane();
        Saving saving = new Saving(session, background);
        decision = new DecisionViewModel(session, dialogs, saving, name);
        approval = new ApprovalViewModel(session, dialogs, saving, name);
        session.snapshot().addListener((value, before, now) -> lane.cancel());
        listing.offer(List.of(Listing.values()), Words::label);
    }

    /** Who is deciding or approving. */
    public StringProperty name() {
        return name;
    }

    public ReadOnlyObjectProperty<List<String>> members() {
        return members;
    }

    public OptionsViewModel<Listing> listing() {
        return listing;
    }

    /** Empty unless the table is about the decisions, and they move some weight. */
    public ReadOnlyObjectProperty<Bars> effect() {
        return effect;
    }

    public DecisionViewModel decision() {
        return decision;
    }

    public ApprovalViewModel approval() {
        return approval;
    }

    @Override
    public String headline(Snapshot shown) {
        SignOff signOff = shown.marks().signOff();
        if (shown.review().isEmpty() || !shown.marks().scenario().isEmpty()) {
            return "";
        }
        return signOff.approved()
                ? "✓ v" + signOff.frozen().orElseThrow().version()
                : signOff.holding().size() + " of " + signOff.quorum();
    }

    @Override
    public void step(int by) {
        listing.step(by);
    }

    @Override
    protected void fill() {
        setTitle("Sign-off");
        members.set(snapshot().marks().signOff().members());
        list();
    }

    private void list() {
        Review review = review();
        SignOff signOff = snapshot().marks().signOff();
        Path folder = snapshot().workbench().folder();
        Listing chosen = listing.chosen().get();
        table().show(0, () -> Grid.empty(chosen == Listing.VERIFY ? "Verifying…" : ""));
        lane.run(
                "",
                progress -> {
                    Optional<DecisionEffect> all = review.decisions().isEmpty()
                                    || (chosen != Listing.DECISIONS && chosen != Listing.EFFECT)
                            ? Optional.of(new DecisionEffect(List.of()))
                            : DecisionEffect.of(review, review.decisions().keySet());
                    return new Listed(
                            switch (chosen) {
                                case DECISIONS -> SignOffGrids.decisions(review);
                                case EFFECT -> SignOffGrids.effect(review, all);
                                case APPROVALS -> SignOffGrids.approvals(signOff);
                                case AUDIT_TRAIL -> SignOffGrids.trail(AuditTrail.read(folder));
                                case VERIFY -> SignOffGrids.verification(Verification.of(folder, progress));
                            },
                            all.map(EffectBars::of).orElse(Bars.EMPTY));
                },
                listed -> {
                    effect.set(listed.bars());
                    table().show(listed.grid().size(), listed::grid);
                },
                session::report);
    }
}
