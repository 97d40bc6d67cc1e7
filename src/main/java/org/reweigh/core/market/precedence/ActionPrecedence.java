package org.reweigh.core.market.precedence;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;

/** Leaves out each action that a stronger file has too, so that it counts once. */
public final class ActionPrecedence {
    /** Two sources may date one action a little apart. */
    private static final int DAYS_APART = 4;

    /** A delisting is inferred weeks after the last trade, and a halted stock may be removed months after it. */
    private static final int DAYS_APART_FOR_EXITS = 90;

    private ActionPrecedence() {}

    /** The same lists where nothing is replaced, and new ones elsewhere. */
    public static Map<String, CorporateActionList> resolve(
            Map<String, CorporateActionList> bySymbol, FilePrecedence precedence) {
        Map<String, Integer> ranks = new HashMap<>();
        Map<String, CorporateActionList> resolved = new LinkedHashMap<>(bySymbol);
        resolved.replaceAll((symbol, actions) -> {
            boolean mixed = IntStream.range(0, actions.size())
                            .map(row -> ranks.computeIfAbsent(actions.file(row), FilePrecedence::rank))
                            .distinct()
                            .count()
                    > 1;
            List<CorporateAction> all = mixed ? List.copyOf(actions) : List.of();
            return !mixed
                    ? actions
                    : CorporateActionList.of(all.stream()
                            .filter(weak -> all.stream()
                                    .noneMatch(strong -> replaces(strong, weak, all)
                                            && precedence.outranks(
                                                    strong.location().file(),
                                                    weak.location().file())))
                            .toList());
        });
        return resolved;
    }

    private static boolean replaces(CorporateAction strong, CorporateAction weak, List<CorporateAction> all) {
        long apart = Math.abs(strong.exDate().toEpochDay() - weak.exDate().toEpochDay());
        if (apart > DAYS_APART_FOR_EXITS) {
            return false;
        }
        ActionType one = strong.type();
        ActionType other = weak.type();
        if (!FilePrecedence.isInferred(weak.location().file())) {
            // An edit has already taken the place of the row that it restates, and adds to the others.
            return !strong.location().file().equals(FilePrecedence.EDITS)
                    && apart <= DAYS_APART
                    && isSameKind(one, other);
        }
        if (freesSymbol(one) || freesSymbol(other)) {
            return freesSymbol(one) && freesSymbol(other);
        }
        if (apart > DAYS_APART || isSameKind(one, other)) {
            return apart <= DAYS_APART;
        }
        // The screener shows only that the price was adjusted, so the kind that was inferred may be wrong. But where it
        // showed both shares and cash, each stands until its own twin comes.
        return one.adjustsPrice()
                && (apart == 0 || other != ActionType.DIVIDEND)
                && all.stream()
                        .noneMatch(each -> each.exDate().equals(weak.exDate())
                                && each.location().file().equals(weak.location().file())
                                && isSameKind(each.type(), one));
    }

    private static boolean freesSymbol(ActionType type) {
        return type.endsListing() || type == ActionType.RENAME;
    }

    private static boolean isSameKind(ActionType one, ActionType other) {
        return one == other
                || (one.paysCash() && other.paysCash())
                || (one.splitsShares() && other.splitsShares())
                || (one.endsListing() && other.endsListing());
    }
}
