package org.reweigh.core.checks;

import java.util.List;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.problem.Problem;

/** Warns of one payment or split that stands in two rows, as happens when two sources round or date it differently. */
final class RepeatedActionCheck {
    /** Funds that pay weekly stay outside this. */
    private static final int DAYS_APART = 5;

    private static final double ALIKE = 0.06;

    private RepeatedActionCheck() {}

    static void run(Security security, List<Problem> found) {
        List<CorporateAction> actions = security.actions();
        for (int row = 1; row < actions.size(); row++) {
            if (!security.followsClosely(row, DAYS_APART)) {
                continue;
            }
            CorporateAction action = actions.get(row);
            for (int earlier = row - 1;
                    earlier >= 0
                            && !actions.get(earlier)
                                    .exDate()
                                    .plusDays(DAYS_APART)
                                    .isBefore(action.exDate());
                    earlier--) {
                CorporateAction other = actions.get(earlier);
                if (isRepeat(action, other)) {
                    found.add(DataCheckKind.REPEATED_ACTION.warning(
                            action.location(),
                            action.symbol(),
                            action.exDate(),
                            "%s has \"%s\" on %s, and \"%s\" on %s at %s. Both count. If they are one %s, drop one."
                                    .formatted(
                                            action.symbol(),
                                            action.describe(),
                                            action.exDate(),
                                            other.describe(),
                                            other.exDate(),
                                            other.location(),
                                            action.type().paysCash() ? "dividend" : "action")));
                    break;
                }
            }
        }
    }

    private static boolean isRepeat(CorporateAction one, CorporateAction other) {
        if (FilePrecedence.isInferred(one.location().file())
                && FilePrecedence.isInferred(other.location().file())) {
            return false;
        }
        if (one.type().paysCash() && other.type().paysCash()) {
            return one.amount() > 0
                    && other.amount() > 0
                    && Math.abs(one.amount() - other.amount()) <= Math.max(0.005, ALIKE * one.amount());
        }
        if (one.type().splitsShares() && other.type().splitsShares()) {
            return Math.abs(Math.log(one.splitFactor()) / Math.log(other.splitFactor()) - 1) <= ALIKE;
        }
        return one.type() == other.type()
                && one.type().adjustsPrice()
                && Math.abs(one.ratio() / other.ratio() - 1) <= ALIKE
                && Math.abs(one.price() / other.price() - 1) <= ALIKE;
    }
}
