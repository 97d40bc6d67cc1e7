package org.reweigh.core.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.text.Figures;

/** Gathers the problems of one pass. Past a limit, those of one kind in one place are counted instead of kept. */
public final class Problems {
    private static final int MOST_OF_A_KIND = 200;

    private record Kind(Problem.Severity severity, String check, Location place) {}

    private final List<Problem> kept = new ArrayList<>();
    private final Map<Kind, Integer> counts = new LinkedHashMap<>();

    public void add(Problem problem) {
        Location place = Location.of(problem.location().file())
                .inColumn(problem.location().column());
        if (counts.merge(new Kind(problem.severity(), problem.check(), place), 1, Integer::sum) <= MOST_OF_A_KIND) {
            kept.add(problem);
        }
    }

    public void error(String check, Location location, String message) {
        add(Problem.error(check, location, message));
    }

    /** Runs a step, and keeps its problems if it refuses. */
    public void attempt(Runnable step) {
        try {
            step.run();
        } catch (Refusal refusal) {
            refusal.problems().forEach(this::add);
        }
    }

    /** Errors first, each kind in the order found. */
    public List<Problem> list() {
        List<Problem> all = new ArrayList<>(kept);
        counts.forEach((kind, count) -> {
            if (count > MOST_OF_A_KIND) {
                String message = "And " + Figures.count(count - MOST_OF_A_KIND) + " more of the same kind.";
                all.add(new Problem(kind.severity(), kind.check(), kind.place(), "", null, message));
            }
        });
        all.sort(Comparator.comparing(Problem::severity));
        return List.copyOf(all);
    }

    public void refuseOnError() {
        if (kept.stream().anyMatch(Problem::isError)) {
            throw new Refusal(list());
        }
    }
}
