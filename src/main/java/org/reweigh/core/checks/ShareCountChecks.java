package org.reweigh.core.checks;

import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.NumberFormats;

/** Warns of a share count that jumps with no corporate action to explain it. */
final class ShareCountChecks {
    private static final double JUMP = 2;

    /** A screener's count that moves by more than this is held back, and counts as a jump if it is later undone. */
    private static final double HELD_JUMP = 1.25;

    /** Two factors count as the same if they are within this ratio. */
    private static final double ALIKE = 1.3;

    private final Market market;
    private final List<Problem> found;
    private final MergerChecks mergers;

    ShareCountChecks(Market market, MergerChecks mergers, List<Problem> found) {
        this.market = market;
        this.mergers = mergers;
        this.found = found;
    }

    /**
     * Skips a jump that matches a doubtful split or reverses the previous jump, since that fault already has a warning.
     */
    void run(Security security, NavigableMap<Integer, Double> doubtfulSplits) {
        int checked = Integer.MIN_VALUE;
        double undoing = Double.NaN;
        for (UniverseRow row : security.universeRows()) {
            LocalDate asOf = row.asOf();
            if (asOf == null
                    || row.location().file().equals(FilePrecedence.EDITS)
                    || !row.cells().containsKey(UniverseColumnType.SHARES)
                    || market.calendar().onOrAfter(asOf) == checked) {
                continue;
            }
            int day = market.calendar().onOrAfter(asOf);
            double before = security.shares(day - 1) * security.shareFactor(day);
            double factor = security.shares(day) / before;
            boolean jumps = factor > 0 && isJump(security, day, factor);
            boolean known = jumps && (alike(factor, undoing) || isAnnounced(security, day));
            undoing = Double.NaN;
            checked = day;
            if (!jumps && repeatsCountBeforeSplit(security, day, factor)) {
                found.add(DataCheckKind.SHARE_JUMP.warning(
                        row.location().inColumn(UniverseColumnType.SHARES),
                        row.symbol(),
                        asOf,
                        "%s's share count goes from %s back to %s on %s, which is its count before a split, so the split is undone. Give the count after the split."
                                .formatted(
                                        row.symbol(),
                                        NumberFormats.count(before),
                                        NumberFormats.count(security.shares(day)),
                                        asOf)));
            } else if (jumps
                    && !known
                    && !doubtfulSplits.headMap(day, true).values().removeIf(split -> alike(factor, split))) {
                undoing = 1 / factor;
                found.add(DataCheckKind.SHARE_JUMP.warning(
                        row.location().inColumn(UniverseColumnType.SHARES),
                        row.symbol(),
                        asOf,
                        "%s's share count goes from %s to %s on %s, with no action to explain it. "
                                        .formatted(
                                                row.symbol(),
                                                NumberFormats.count(before),
                                                NumberFormats.count(security.shares(day)),
                                                asOf)
                                + (FilePrecedence.isInferred(row.location().file())
                                        ? "It comes from the screener, %swhose wrong counts can last for months: compare both with the company's filings, and set the right one."
                                                .formatted(firstSeen(security, day))
                                        : "Check its unit, or add the split or share_change.")));
            }
        }
    }

    private boolean isJump(Security security, int day, double factor) {
        return !(Tolerance.below(factor, JUMP) && Tolerance.below(1, factor * JUMP))
                || (isLarge(factor) && wasHeld(security, day) && isUndone(security, day, factor));
    }

    private static boolean isLarge(double factor) {
        return factor > HELD_JUMP || factor * HELD_JUMP < 1;
    }

    private static boolean wasHeld(Security security, int day) {
        return security.hasNote(SharesNote.HELD_BACK, day - 1);
    }

    /** Whether the count's next large move takes this one back. */
    private boolean isUndone(Security security, int day, double factor) {
        return IntStream.rangeClosed(day + 1, market.lastDay())
                .filter(security::hasUniverseRowOn)
                .mapToDouble(later -> security.shares(later) / security.shares(later - 1) / security.shareFactor(later))
                .filter(ShareCountChecks::isLarge)
                .limit(1)
                .anyMatch(back -> Math.abs(Math.log(back * factor)) < 0.1);
    }

    /** A count that was held back is in use only weeks after the screener jumped. */
    private String firstSeen(Security security, int day) {
        int first = day;
        while (first > 0 && wasHeld(security, first)) {
            first--;
        }
        return first == day ? "" : "which jumped on " + market.date(first) + ", and ";
    }

    private static boolean repeatsCountBeforeSplit(Security security, int day, double factor) {
        return security.adjustments().stream()
                .anyMatch(split -> split.day() <= day
                        && Math.abs(Math.log(split.splitFactor())) > 0.015
                        && Math.abs(Math.log(factor * split.splitFactor()))
                                < Math.abs(Math.log(split.splitFactor())) / 10
                        && Math.abs(security.shares(day) / security.shares(split.day() - 1) - 1) < 0.005);
    }

    private boolean isAnnounced(Security security, int day) {
        return security.universeRows().stream()
                        .anyMatch(row -> FilePrecedence.isEditedCount(row)
                                && market.date(day).equals(row.asOf()))
                || mergers.buysOn(security, day)
                || security.hasShareChangeOn(day, market.calendar());
    }

    private static boolean alike(double one, double other) {
        return one < ALIKE * other && other < ALIKE * one;
    }
}
