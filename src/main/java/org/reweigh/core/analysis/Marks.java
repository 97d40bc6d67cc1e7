package org.reweigh.core.analysis;

import java.util.List;
import org.reweigh.core.review.Review;

/**
 * What every export says about where it comes from.
 *
 * @param scenario its name, or empty for the real review
 * @param changes what the scenario changes, in sentences
 */
public record Marks(String workspace, String scenario, List<String> changes, SignOff signOff) {
    /** Those of a real review. */
    public static Marks of(String workspace, SignOff signOff) {
        return new Marks(workspace, "", List.of(), signOff);
    }

    /** {@code indicative}, {@code draft} or {@code approved}. A scenario is never approved. */
    public String status(Review review) {
        return scenario.isEmpty() && signOff.approved() ? "approved" : review.status();
    }
}
