package org.reweigh.app;

import org.reweigh.app.review.ReviewWithHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.signoff.ReviewId;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.files.audit.AuditTrail;
import org.reweigh.files.committee.ReviewMinutes;

/** Works out a review's {@link SignOffStatus} from the audit trail on disk. */
public final class SignOffReader {
    private final Workbench workbench;

    SignOffReader(Workbench workbench) {
        this.workbench = workbench;
    }

    /** A run with another rule book or more waivers shows the real review's record only if its approvals hold for that run too. */
    public SignOffStatus of(ReviewWithHistory reviewed) {
        Review review = reviewed.review();
        SignOffStatus signOff =
                of(reviewed, ReviewMinutes.in(AuditTrail.read(workbench.folder()), ReviewId.of(review)));
        IndexDefinition own = workbench.index(review.index().id());
        RuleBook rules = own.ruleBookOn(review.market().date(review.scheduled().effectiveDay()));
        boolean sameName = rules.id().equals(review.ruleBook().id())
                && rules.title().equals(review.ruleBook().title());
        return own.equals(review.index())
                        || (sameName && !signOff.validApprovals().isEmpty())
                ? signOff
                : signOff.withoutRecord();
    }

    public SignOffStatus of(ReviewWithHistory reviewed, ReviewMinutes minutes) {
        return new VoteEvaluator(workbench, reviewed, minutes).status();
    }
}
