package org.reweigh.files.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;

/** Finds where an audit trail's lines have been changed, removed, repeated or moved. */
final class AuditChainCheck {
    private static final String CHECK = "audit";
    private static final String REMEDY = " Restore the file from a copy.";

    private final List<AuditLine> lines;
    private final Optional<AuditTrail.Head> head;
    private final List<Problem> problems = new ArrayList<>();

    AuditChainCheck(List<AuditLine> lines, Optional<AuditTrail.Head> head) {
        this.lines = lines;
        this.head = head;
    }

    List<Problem> run() {
        Set<String> hashes = lines.stream().map(AuditLine::hash).collect(Collectors.toSet());
        Set<String> seen = new HashSet<>();
        AuditLine before = null;
        for (AuditLine line : lines) {
            if (!line.intact()) {
                fault(
                        line,
                        line.number() == 0
                                ? "It has been changed or cut short, and is no longer an entry."
                                : "It has been changed: its text no longer has its hash. It now says " + quote(line)
                                        + ".");
            } else if (!seen.add(line.hash())) {
                fault(line, "It repeats entry " + line.number() + ".");
                continue;
            } else if (before == null
                    ? !line.previous().isEmpty()
                    : before.intact() && !line.previous().equals(before.hash())) {
                unlinked(line, before, line.previous().isEmpty() || hashes.contains(line.previous()));
            }
            before = line;
        }
        checkEnd();
        return problems;
    }

    private void unlinked(AuditLine line, @Nullable AuditLine before, boolean moved) {
        int last = before == null ? 0 : before.number();
        if (moved || line.number() <= last) {
            fault(
                    line,
                    "It is out of order: entry " + line.number() + " stands "
                            + (before == null ? "first." : "after entry " + last + "."));
        } else if (before != null && line.number() == last + 1) {
            fault(
                    before,
                    "It has been replaced: the next line was written after another text. It now says " + quote(before)
                            + ".");
        } else {
            fault(line, entries(last + 1, line.number() - 1) + " been removed before this line.");
        }
    }

    private void checkEnd() {
        if (head.isEmpty()) {
            if (!lines.isEmpty()) {
                problems.add(Problem.error(
                        CHECK,
                        FileLocation.of(AuditTrail.HEAD),
                        "It is missing or damaged, so nothing shows whether the trail's last lines are all there."
                                + REMEDY));
            }
            return;
        }
        AuditTrail.Head end = head.get();
        AuditLine last =
                lines.stream().max(Comparator.comparingInt(AuditLine::number)).orElse(null);
        int highest = last == null ? 0 : last.number();
        if (last != null && !lines.get(lines.size() - 1).intact()) {
            return; // already reported
        }
        if (last == null || highest < end.number()) {
            problems.add(Problem.error(
                    CHECK,
                    FileLocation.of(AuditTrail.FILE),
                    entries(highest + 1, end.number()) + " been removed from its end." + REMEDY));
        } else if (last.intact() && highest > end.number()) {
            fault(
                    last,
                    "It was added by something else: " + AuditTrail.HEAD + " ends the trail at entry " + end.number()
                            + ".");
        } else if (last.intact() && !last.hash().equals(end.hash())) {
            fault(
                    last,
                    "It has been replaced: " + AuditTrail.HEAD + " has another hash for it. It now says " + quote(last)
                            + ".");
        }
    }

    private static String entries(int first, int last) {
        return first == last ? "Entry " + first + " has" : "Entries " + first + " to " + last + " have";
    }

    private static String quote(AuditLine line) {
        return "\"" + line.entry().what() + "\", by " + line.entry().who();
    }

    private void fault(AuditLine line, String message) {
        problems.add(Problem.error(CHECK, new FileLocation(AuditTrail.FILE, line.line(), ""), message + REMEDY));
    }
}
