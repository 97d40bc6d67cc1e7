package org.reweigh.app;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    /** The most lately used first. A map would hash whole rule books, which Java does slowly the first time. */
    private final List<History> longest = new ArrayList<>();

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
            keep(history);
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
        for (int place = 0; place < longest.size(); place++) {
            if (Objects.equals(longest.get(place).index(), index)) {
                longest.add(0, longest.remove(place));
                return Optional.of(longest.get(0));
            }
        }
        return Optional.empty();
    }

    private synchronized void keep(History history) {
        Optional<History> known = known(history.index());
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
