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
final class ActionPrecedence {
    /** Two sources may date one action a little apart. */
    private static final int DAYS_APART = 4;

    /** A delisting is inferred weeks after the last trade, and a halted stock may be removed months after it. */
    private static final int DAYS_APART_FOR_EXITS = 90;

    private ActionPrecedence() {}

    /** The same lists where nothing is replaced, and new ones elsewhere. */
    static Map<String, CorporateActionList> resolve(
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
        long apart = apart(strong, weak);
        ActionType one = strong.type();
        ActionType other = weak.type();
        if (!FilePrecedence.isInferred(weak.location().file())) {
            // An edit has already taken the place of the row that it restates, and adds to the others.
            return apart <= DAYS_APART
                    && isSameKind(one, other)
                    && !strong.location().file().equals(FilePrecedence.EDITS)
                    && isNearest(weak, strong, all);
        }
        if (freesSymbol(one) || freesSymbol(other)) {
            return apart <= DAYS_APART_FOR_EXITS && freesSymbol(one) && freesSymbol(other);
        }
        if (apart > DAYS_APART || isSameKind(one, other)) {
            return apart <= DAYS_APART && isNearest(weak, strong, all);
        }
        return explainsOtherKind(strong, apart, all);
    }

    private static boolean explainsOtherKind(CorporateAction strong, long apart, List<CorporateAction> all) {
        ActionType one = strong.type();
        // The screener shows only that the price was adjusted, so the kind that was inferred may be wrong: a spin-off
        // looks
        // like a special dividend. That can be so only if the action has no twin of its own kind.
        boolean neverInferred = one == ActionType.SPIN_OFF || one == ActionType.RIGHTS;
        return one.adjustsPrice()
                && (apart == 0 || neverInferred)
                && all.stream()
                        .filter(each ->
                                FilePrecedence.isInferred(each.location().file()))
                        .noneMatch(each -> apart(each, strong) < apart
                                || (apart(each, strong) <= DAYS_APART && isSameKind(each.type(), one)));
    }

    /** Whether no other action of the weak one's kind and rank is nearer to the strong one. */
    private static boolean isNearest(CorporateAction weak, CorporateAction strong, List<CorporateAction> all) {
        return all.stream()
                .noneMatch(each -> apart(each, strong) < apart(weak, strong)
                        && isSameKind(each.type(), weak.type())
                        && FilePrecedence.rank(each.location().file())
                                == FilePrecedence.rank(weak.location().file()));
    }

    private static long apart(CorporateAction one, CorporateAction other) {
        return Math.abs(one.exDate().toEpochDay() - other.exDate().toEpochDay());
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
