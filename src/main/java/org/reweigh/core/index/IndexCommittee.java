package org.reweigh.core.index;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An index's committee, with what it has approved and what it has changed between reviews.
 *
 * @param members empty if the index names no committee
 */
public record IndexCommittee(List<String> members, List<ChangeByHand> changes, List<ApprovedBasket> approved) {
    public static final IndexCommittee NONE = new IndexCommittee(List.of(), List.of(), List.of());

    public Optional<ApprovedBasket> approved(String review) {
        return approved.stream()
                .filter(basket -> basket.review().equals(review))
                .findFirst();
    }

    public IndexCommittee withChanges(List<ChangeByHand> rows) {
        return new IndexCommittee(members, rows, approved);
    }

    public IndexCommittee withApproved(List<ApprovedBasket> baskets) {
        return new IndexCommittee(members, changes, baskets);
    }

    /** For a what-if: only some approvals bind, and nothing is expected to be approved. */
    public IndexCommittee bindingOnly(Predicate<ApprovedBasket> kept) {
        return new IndexCommittee(
                List.of(), changes, approved.stream().filter(kept).toList());
    }
}
