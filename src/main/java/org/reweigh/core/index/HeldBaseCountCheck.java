package org.reweigh.core.index;

import java.util.Collection;
import java.util.List;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.NumberFormats;

/**
 * Warns of base constituents whose share count was held back on the base date, and taken later. A fund's weight has the
 * new shares already, so the index would add them a second time.
 */
final class HeldBaseCountCheck {
    private HeldBaseCountCheck() {}

    static List<Problem> of(IndexDefinition index, Market market, Collection<Security> given, int base) {
        int last = market.lastDay();
        return given.stream()
                .filter(security -> isHeld(security, base) && !isHeld(security, last) && !isSet(security))
                .filter(security -> Math.abs(Math.log(security.shares(last) / security.shares(base))) > Math.log(1.25))
                .sorted(Security.bySymbol(base))
                .map(security -> Problem.warning(
                                "held_count",
                                FileLocation.NOWHERE,
                                "%s's count was held at %s on %s's base date, when the screener had %s, and changed only later. If its given weight has that change in it already, the index makes it twice: accept the screener's count from the base date."
                                        .formatted(
                                                security.symbol(base),
                                                NumberFormats.count(security.shares(base)),
                                                index.id(),
                                                NumberFormats.count(
                                                        security.number(UniverseColumnType.REPORTED_SHARES, base))))
                        .about(security.symbol(base), market.date(base)))
                .toList();
    }

    private static boolean isHeld(Security security, int day) {
        return security.hasNote(SharesNote.HELD_BACK, day);
    }

    private static boolean isSet(Security security) {
        return security.universeRows().stream().anyMatch(FilePrecedence::isEditedCount);
    }
}
