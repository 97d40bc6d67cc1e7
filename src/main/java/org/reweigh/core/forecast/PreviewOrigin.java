package org.reweigh.core.forecast;

import java.util.List;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.SignOffStatus;

/**
 * Where a preview comes from, as every export states it: the workspace, any scenario, and the sign-off status.
 *
 * @param scenario its name, or empty for the real review
 * @param changes what the scenario changes, in sentences
 */
public record PreviewOrigin(String workspace, String scenario, List<String> changes, SignOffStatus signOff) {
    /** The origin of a real review, with no scenario. */
    public static PreviewOrigin of(String workspace, SignOffStatus signOff) {
        return new PreviewOrigin(workspace, "", List.of(), signOff);
    }

    /** {@code indicative}, {@code draft} or {@code approved}. A scenario is never approved. */
    public String status(Review review) {
        return scenario.isEmpty() && signOff.approved() ? "approved" : review.status();
    }

    /** The status, with the date of an approval that is of an earlier close. */
    public String describeStatus(Review review) {
        return status(review)
                + signOff.approvedVersion()
                        .filter(version -> scenario.isEmpty() && !signOff.frozenAsShown())
                        .map(version -> " as of " + version.asOf())
                        .orElse("");
    }
}
