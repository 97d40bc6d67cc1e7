package org.reweigh.app;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.history.History;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.work.Progress;
import org.reweigh.core.work.Refusal;

/** The histories that a workbench has run lately. Every earlier review of an index can be read from its longest. */
final class Histories {
    private static final int MOST = 8;

    /** How a history that isn't at hand is made. */
    interface Source {
        History run(IndexDefinition index, int lastDay, Progress progress);
    }

    private final Source source;
    private final Map<IndexDefinition, History> longest = new LinkedHashMap<>(MOST, 1, true);
    private final Map<List<Object>, Refusal> refused = new HashMap<>();

    private volatile @Nullable Reviewed lastReviewed;

    Histories(Source source) {
        this.source = source;
    }

    /** The history that ends at a close. */
    History until(IndexDefinition index, int lastDay, Progress progress) {
        Optional<History> known = known(index);
        if (known.isPresent() && known.get().lastDay() == lastDay) {
            return known.get();
        }
        synchronized (this) {
            Refusal earlier = refused.get(List.of(index, lastDay));
            if (earlier != null) {
                throw earlier;
            }
        }
        try {
            History history = source.run(index, lastDay, progress);
            keep(index, history);
            return history;
        } catch (Refusal refusal) {
            synchronized (this) {
                refused.put(List.of(index, lastDay), refusal);
            }
            throw refusal;
        }
    }

    /** A review from a close. The last one is kept, since each change of a scenario is set against the same real one. */
    Reviewed review(IndexDefinition index, ReviewDates dates, int asOf, Progress progress) {
        Reviewed last = lastReviewed;
        if (last != null
                && last.review().asOf() == asOf
                && last.review().scheduled().equals(dates)
                && last.review().index().equals(index)) {
            return last;
        }
        History history =
                known(index).filter(known -> known.lastDay() >= asOf).orElseGet(() -> until(index, asOf, progress));
        Reviewed reviewed = Reviewed.of(index, history, dates, asOf);
        lastReviewed = reviewed;
        return reviewed;
    }

    synchronized Optional<History> known(IndexDefinition index) {
        return Optional.ofNullable(longest.get(index));
    }

    private synchronized void keep(IndexDefinition index, History history) {
        longest.merge(index, history, BinaryOperator.maxBy(Comparator.comparingInt(History::lastDay)));
        if (longest.size() > MOST) {
            longest.remove(longest.keySet().iterator().next());
        }
    }
}
