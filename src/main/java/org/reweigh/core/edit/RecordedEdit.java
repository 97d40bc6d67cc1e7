package org.reweigh.core.edit;

import java.util.List;
import java.util.stream.Stream;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.text.NumberFormats;

/**
 * The changes that a user saved in one step, and can take back in one.
 *
 * @param id from 1, and never used twice in a workspace
 */
public record RecordedEdit(int id, List<DataEdit> changes, String reason, String by, FileLocation location) {
    public String describe() {
        return changes.get(0).describe()
                + (changes.size() == 1 ? "" : ", and " + NumberFormats.count(changes.size() - 1) + " more");
    }

    public <T extends DataEdit> Stream<T> changes(Class<T> kind) {
        return changes.stream().filter(kind::isInstance).map(kind::cast);
    }
}
