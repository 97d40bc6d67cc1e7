package org.reweigh.api;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;

/**
 * A workspace as it was when it was opened. It gives the same figures as the commands, and any number of threads may use
 * it.
 *
 * <p>Each method throws {@link NoResultException} if the data or the rules give no result, and {@link
 * IllegalArgumentException} for an index, review or date that the workspace doesn't have.
 */
public final class Reweigh {
    private final Workbench workbench;

    private Reweigh(Workbench workbench) {
        this.workbench = workbench;
    }

    /** Reads a workspace's folder. Open it again to see later changes to its files. */
    public static Reweigh open(Path workspace) {
        return answer(() -> new Reweigh(Workbench.open(workspace, ProgressListener.NONE)));
    }

    /** The ids of its indexes, in the order of {@code workspace.json}. */
    public List<String> indexes() {
        return workbench.indexes().stream().map(IndexDefinition::id).toList();
    }

    /** An index's next review, as seen from the last price date. One without reviews gives its next open. */
    public ReviewResult review(String index) {
        return review(index, null, null);
    }

    /**
     * A review, as seen from a close.
     *
     * @param review its name, such as {@code 2026-12}; null for the first that takes effect after the as-of date
     * @param asOf null for the last price date. A later date than that, or than the last close before the review takes
     *     effect, means that close
     */
    public ReviewResult review(String index, @Nullable String review, @Nullable LocalDate asOf) {
        return answer(() -> {
            Workbench own = holding(index);
            return ReviewResult.of(own, own.review(own.index(index), review, asOf, ProgressListener.NONE));
        });
    }

    /** An index from its base date to the last price date. */
    public HistoryResult history(String index) {
        return history(index, null);
    }

    /** An index from its base date to the last close on or before a date; with null, to the last price date. */
    public HistoryResult history(String index, @Nullable LocalDate to) {
        return answer(() -> {
            Workbench own = holding(index);
            return HistoryResult.of(own, own.history(own.index(index), to, ProgressListener.NONE));
        });
    }

    /** The workbench on the index's own calendar, since the data checks depend on the calendar. */
    private Workbench holding(String index) {
        return workbench.onCalendarOf(workbench.index(Objects.requireNonNull(index, "index")), ProgressListener.NONE);
    }

    private static <T> T answer(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProblemException refusal) {
            throw new NoResultException(
                    String.valueOf(refusal.getMessage()), Finding.of(refusal.problems(), List.of()));
        } catch (InvalidRequestException wrong) {
            throw new IllegalArgumentException(wrong.getMessage());
        }
    }
}
