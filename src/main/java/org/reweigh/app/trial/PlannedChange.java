package org.reweigh.app.trial;

import java.util.List;
import org.reweigh.app.error.RequiredTextCheck;

/**
 * A change to a workspace's data that has been tried, and isn't saved yet.
 *
 * @param changes what it is, as sentences
 * @param effect what it does to each index's pro-forma and last level
 * @param consequences the approvals that it voids, and the past levels that it moves
 */
public record PlannedChange(List<String> changes, List<String> effect, List<String> consequences, Saver saver) {
    /** Saves a change with its line in the audit trail. */
    public interface Saver {
        /** Returns the id of the edit that it adds, or 0. */
        int save(String reason, String by);
    }

    /** The reason and the name may be empty. */
    public int confirm(String reason, String by) {
        return saver.save(
                reason.isBlank() ? "" : RequiredTextCheck.check(reason, "reason"),
                by.isBlank() ? "" : RequiredTextCheck.check(by, "name"));
    }
}
