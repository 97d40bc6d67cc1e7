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

/** The histories that a workbench has run lately. Every earlier review of an index can be read from its longest. */
public final class HistoryCache {
    private static final int MOST = 8;

    /** How a history that isn't at hand is made. */
    public interface Source {
        IndexHistory run(IndexDefinition index, int lastDay, ProgressListener progress);
    }

    private final Source source;
    /** The most lately used first. A map would hash whole rule books, which Java does slowly the first time. */
    private final List<IndexHistory> longest = new ArrayList<>();

    private final Map<List<Object>, ProblemException> refused = new HashMap<>();

    private volatile @Nullable ReviewRun lastReviewed;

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

    /** A review from a close. The last one is kept, since each change of a scenario is set against the same real one. */
    public ReviewRun review(IndexDefinition index, ReviewDates dates, int asOf, ProgressListener progress) {
        ReviewRun last = lastReviewed;
        if (last != null
                && last.review().asOf() == asOf
                && last.review().scheduled().equals(dates)
                && last.review().index().equals(index)) {
            return last;
        }
        IndexHistory history =
                known(index).filter(known -> known.lastDay() >= asOf).orElseGet(() -> until(index, asOf, progress));
        ReviewRun reviewed = ReviewRun.of(index, history, dates, asOf);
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
