package org.reweigh.app.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.task.ProgressListener;

/**
 * Caches the histories that a workbench ran recently, keeping the longest of each index. Earlier reviews are read from
 * it.
 */
public final class HistoryCache {
    private static final int MOST = 8;

    /** Calculates a history that isn't cached. */
    public interface Source {
        IndexHistory run(IndexDefinition index, int lastDay, ProgressListener progress);
    }

    private final Source source;
    /** Most recently used first. A map would hash whole rule books, which is slow the first time. */
    private final List<IndexHistory> longest = new ArrayList<>();

    private final Map<List<Object>, ProblemException> refused = new HashMap<>();

    private volatile @Nullable ReviewWithHistory lastReviewed;

    public HistoryCache(Source source) {
        this.source = source;
    }

    /** The history that ends at a close. */
    public IndexHistory until(IndexDefinition index, int lastDay, ProgressListener progress) {
        Optional<IndexHistory> known = known(index);
        if (known.isPresent() && known.get().lastDay() == lastDay) {
            return known.get();
        }
        synchronized (this) {
            ProblemException earlier = refused.get(List.of(index, lastDay));
            if (earlier != null) {
                throw earlier;
            }
        }
        try {
            IndexHistory history = source.run(index, lastDay, progress);
            keep(history);
            return history;
        } catch (ProblemException refusal) {
            synchronized (this) {
                refused.put(List.of(index, lastDay), refusal);
            }
            throw refusal;
        }
    }

    /**
     * A review as of a close. The last result is cached, since every scenario edit is compared with the same real
     * review.
     */
    public ReviewWithHistory review(IndexDefinition index, ReviewDates dates, int asOf, ProgressListener progress) {
        ReviewWithHistory last = lastReviewed;
        if (last != null
                && last.review().asOf() == asOf
                && last.review().scheduled().equals(dates)
                && last.review().index().equals(index)) {
            return last;
        }
        IndexHistory history =
                known(index).filter(known -> known.lastDay() >= asOf).orElseGet(() -> until(index, asOf, progress));
        ReviewWithHistory reviewed = ReviewWithHistory.of(index, history, dates, asOf);
        lastReviewed = reviewed;
        return reviewed;
    }

    public synchronized Optional<IndexHistory> known(IndexDefinition index) {
        for (int place = 0; place < longest.size(); place++) {
            if (Objects.equals(longest.get(place).index(), index)) {
                longest.add(0, longest.remove(place));
                return Optional.of(longest.get(0));
            }
        }
        return Optional.empty();
    }

    private synchronized void keep(IndexHistory history) {
        Optional<IndexHistory> known = known(history.index());
        if (known.isEmpty()) {
            longest.add(0, history);
        } else if (known.get().lastDay() < history.lastDay()) {
            longest.set(0, history);
        }
        if (longest.size() > MOST) {
            longest.remove(MOST);
        }
    }
}
