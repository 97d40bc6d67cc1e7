package org.reweigh.app.review;

import java.util.List;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;

/**
 * The data warnings that concern one result.
 *
 * @param touching warnings about whole days or files, then about its securities, largest impact first
 * @param others how many more the workspace has
 */
public record RelevantWarnings(List<Problem> touching, int others) {
    private static final RelevantWarnings NONE = new RelevantWarnings(List.of(), 0);

    /** A review also counts would-be members, since a fault may be what keeps one out. */
    public static RelevantWarnings of(List<Problem> warnings, ProForma proForma) {
        return warnings.isEmpty() ? NONE : of(warnings, WarningImpact.on(proForma), true);
    }

    public static RelevantWarnings of(List<Problem> warnings, IndexHistory history) {
        return warnings.isEmpty() ? NONE : of(warnings, WarningImpact.on(history), false);
    }

    private static RelevantWarnings of(List<Problem> warnings, WarningImpact impact, boolean outsiders) {
        List<Problem> seen = warnings.stream()
                .filter(warning -> !impact.isAfterLastClose(warning))
                .toList();
        List<Problem> touching = WarningImpact.rank(seen, List.of(impact)).stream()
                .filter(warning -> warning.symbol().isEmpty()
                        ? warning.impact() != 0
                        : impact.isAboutAMember(warning) || (outsiders && warning.impact() > 0))
                .toList();
        return new RelevantWarnings(touching, warnings.size() - touching.size());
    }
}
