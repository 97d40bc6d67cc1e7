package org.reweigh.core.forecast;

import java.util.List;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.SignOffStatus;

/**
 * What every export says about where it comes from.
 *
 * @param scenario its name, or empty for the real review
 * @param changes what the scenario changes, in sentences
 */
public record PreviewOrigin(String workspace, String scenario, List<String> changes, SignOffStatus signOff) {
    /** Those of a real review. */
    public static PreviewOrigin of(String workspace, SignOffStatus signOff) {
        return new PreviewOrigin(workspace, "", List.of(), signOff);
    }

    /** {@code indicative}, {@code draft} or {@code approved}. A scenario is never approved. */
    public String status(Review review) {
        return scenario.isEmpty() && signOff.approved() ? "approved" : review.status();
    }
}
