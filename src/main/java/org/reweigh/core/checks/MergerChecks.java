package org.reweigh.core.checks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.NumberFormats;

/** Warns of a merger whose shares the buyer's count seems to have already, so that they count twice. */
final class MergerChecks {
    /** Half a year of trading days: a target may be kept in an index until a review. */
    private static final int NEARBY = 126;

    /** A change of the count matches a merger's shares to within this fraction: awards and buybacks move the count too. */
    private static final double ALIKE = 0.25;

    /** The fraction for a weaker sign: a later fall, or shares so few that they are within a quarter's usual change. */
    private static final double SAME = 0.005;

    /** Shares under this fraction of the buyer's are few. */
    private static final double SMALL_ISSUE = 0.02;

    /** A merger, and the shares that the buyer issues for it before a day's open. */
    private record Purchase(CorporateAction merger, int day, double shares) {}

    private final Market market;
    private final List<Problem> found;
    private final Map<Security, List<Purchase>> purchases = new LinkedHashMap<>();

    MergerChecks(Market market, List<Problem> found) {
        this.market = market;
        this.found = found;
        for (Security target : market.securities()) {
            market.buyerOf(target).ifPresent(buyer -> {
                CorporateAction merger = target.exit(Integer.MAX_VALUE).orElseThrow();
                int day = market.calendar().onOrAfter(merger.exDate());
                purchases
                        .computeIfAbsent(buyer, first -> new ArrayList<>())
                        .add(new Purchase(merger, day, merger.ratio() * target.shares(day - 1)));
            });
        }
    }

    boolean buysOn(Security buyer, int day) {
        return purchasesOn(buyer, day).findAny().isPresent();
    }

    void run() {
        purchases.forEach((buyer, own) -> own.stream()
                .filter(purchase -> purchase.shares() > 0 && !statesCount(buyer, purchase.day()))
                .forEach(purchase -> evidence(buyer, purchase).ifPresent(evidence -> warn(buyer, purchase, evidence))));
    }

    private Optional<String> evidence(Security buyer, Purchase purchase) {
        int day = purchase.day();
        int next = IntStream.rangeClosed(day + 1, day + NEARBY)
                .filter(later -> statesCount(buyer, later))
                .findFirst()
                .orElse(-1);
        double correction = next < 0 ? Double.NaN : statedChange(buyer, next) / shareFactor(buyer, day, next);
        if (Math.abs(correction) < purchase.shares() / 4) {
            // The next count confirms the one that the merger gives.
            return Optional.empty();
        }
        double tolerance = purchase.shares() < SMALL_ISSUE * buyer.shares(day - 1) ? SAME : ALIKE;
        for (int earlier = day - 1; earlier > Math.max(0, day - NEARBY); earlier--) {
            if (purchasesOn(buyer, earlier)
                    .anyMatch(other ->
                            other.merger().symbol().equals(purchase.merger().symbol()))) {
                return Optional.of(
                        "it has already bought " + purchase.merger().symbol() + " on " + market.date(earlier));
            }
            if (statesCount(buyer, earlier)
                    && matches(
                            statedChange(buyer, earlier) * shareFactor(buyer, earlier + 1, day - 1),
                            tolerance,
                            buyer,
                            purchase)) {
                return Optional.of("its count has already risen by about as many on " + market.date(earlier));
            }
        }
        return matches(-correction, SAME, buyer, purchase)
                ? Optional.of("its next count, of " + market.date(next) + ", is lower by about as many")
                : Optional.empty();
    }

    /** Whether a change of the count is about the shares of a merger, or of all the buyer's mergers of that day. */
    private boolean matches(double change, double tolerance, Security buyer, Purchase purchase) {
        return DoubleStream.of(purchase.shares(), issued(buyer, purchase.day()))
                .anyMatch(shares -> Math.abs(change / shares - 1) <= tolerance);
    }

    private void warn(Security buyer, Purchase purchase, String evidence) {
        CorporateAction merger = purchase.merger();
        String symbol = buyer.symbol(purchase.day());
        found.add(DataCheckKind.REPEATED_MERGER.warning(
                merger.location(),
                symbol,
                merger.exDate(),
                "%s issues %s shares for %s on %s, but %s. If the count had them before that day, they count twice: leave out the row's ratio. If not, correct the count."
                        .formatted(
                                symbol,
                                NumberFormats.count(purchase.shares()),
                                merger.symbol(),
                                merger.exDate(),
                                evidence)));
    }

    private boolean statesCount(Security buyer, int day) {
        return (buyer.hasUniverseRowOn(day)
                        && buyer.universeRows().stream()
                                .anyMatch(row -> row.asOf() != null
                                        && market.calendar().onOrAfter(row.asOf()) == day
                                        && row.cells().containsKey(UniverseColumnType.SHARES)))
                || buyer.hasShareChangeOn(day, market.calendar());
    }

    /** The part of a day's change of the count that its actions don't explain. */
    private double statedChange(Security buyer, int day) {
        return buyer.shares(day) - (buyer.shares(day - 1) + issued(buyer, day)) * buyer.shareFactor(day);
    }

    private static double shareFactor(Security buyer, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToDouble(buyer::shareFactor)
                .reduce(1, (a, b) -> a * b);
    }

    private double issued(Security buyer, int day) {
        return purchasesOn(buyer, day)
                .mapToDouble(Purchase::shares)
                .filter(Double::isFinite)
                .sum();
    }

    private Stream<Purchase> purchasesOn(Security buyer, int day) {
        return purchases.getOrDefault(buyer, List.of()).stream().filter(purchase -> purchase.day() == day);
    }
}
