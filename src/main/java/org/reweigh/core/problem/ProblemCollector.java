package org.reweigh.core.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.text.NumberFormats;

/** Collects errors and warnings. Past a limit, further problems of the same kind and place are only counted. */
public final class ProblemCollector {
    private static final int MOST_IN_A_PLACE = 200;

    /** One mistake can repeat in thousands of files or columns. */
    private static final int MOST_ERRORS_OF_A_CHECK = 1_000;

    /** A warning about a security is worth reading on its own, so far more of those are kept. */
    private static final int MOST_ABOUT_SECURITIES = 50_000;

    private record Kind(Problem.Severity severity, String check, FileLocation place) {}

    private final List<Problem> kept = new ArrayList<>();
    private final Map<Kind, Integer> counts = new HashMap<>();
    private final Map<Kind, Integer> leftOut = new LinkedHashMap<>();

    public void add(Problem problem) {
        FileLocation place = FileLocation.of(problem.location().file())
                .inColumn(problem.location().column());
        Kind here = new Kind(problem.severity(), problem.check(), place);
        Kind anywhere = new Kind(problem.severity(), problem.check(), FileLocation.of("*"));
        boolean individual = !problem.isError() && !problem.symbol().isEmpty();
        if (!individual && counts.getOrDefault(here, 0) >= MOST_IN_A_PLACE) {
            leftOut.merge(here, 1, Integer::sum);
        } else if (counts.getOrDefault(anywhere, 0) >= (individual ? MOST_ABOUT_SECURITIES : MOST_ERRORS_OF_A_CHECK)) {
            leftOut.merge(new Kind(problem.severity(), problem.check(), FileLocation.NOWHERE), 1, Integer::sum);
        } else {
            counts.merge(here, 1, Integer::sum);
            counts.merge(anywhere, 1, Integer::sum);
            kept.add(problem);
        }
    }

    /** Adds another collector's problems, including those that it only counted. */
    public void addAll(ProblemCollector other) {
        other.kept.forEach(this::add);
        other.leftOut.forEach((kind, count) -> leftOut.merge(kind, count, Integer::sum));
    }

    /** The problems kept in full, in the order found. */
    public List<Problem> kept() {
        return Collections.unmodifiableList(kept);
    }

    /** The number of problems that were only counted. Each key is a placeholder for one kind and place. */
    public Map<Problem, Integer> omittedCounts() {
        Map<Problem, Integer> omitted = new LinkedHashMap<>();
        leftOut.forEach((kind, count) ->
                omitted.put(new Problem(kind.severity(), kind.check(), kind.place(), "", null, ""), count));
        return omitted;
    }

    /** Adds to the count for a key of {@link #omittedCounts}. */
    public void addOmitted(Problem kind, int count) {
        leftOut.merge(new Kind(kind.severity(), kind.check(), kind.location()), count, Integer::sum);
    }

    public void error(String check, FileLocation location, String message) {
        add(Problem.error(check, location, message));
    }

    /** Runs a step, and collects the problems of a {@link ProblemException} that it throws. */
    public void collectFrom(Runnable step) {
        try {
            step.run();
        } catch (ProblemException refusal) {
            refusal.problems().forEach(this::add);
        }
    }

    /** Errors first, each kind in the order found. */
    public List<Problem> list() {
        List<Problem> all = new ArrayList<>(kept);
        leftOut.forEach((kind, count) -> {
            String message = "And " + NumberFormats.count(count) + " more of the same kind.";
            all.add(new Problem(kind.severity(), kind.check(), kind.place(), "", null, message));
        });
        all.sort(Comparator.comparing(Problem::severity));
        return List.copyOf(all);
    }

    public void throwIfErrors() {
        if (kept.stream().anyMatch(Problem::isError)) {
            throw new ProblemException(list());
        }
    }
}
