package org.reweigh.core.basket;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.reweigh.core.index.ApprovedBasket;
import org.reweigh.core.index.ChangeByHand;
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.SpecialReview;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.schedule.ReviewDates;

/** An index's changes by hand, by trading day. An exclusion at a special review is one too: a removal on its effective date. */
public final class ChangesByHand {
    public static final String CHECK = "change";

    /** A change with its day and its security, which is empty if none has the symbol. */
    public record Dated(ChangeByHand row, int day, Optional<Security> security, boolean atSpecialReview) {}

    private final Market market;
    private final List<Dated> all = new ArrayList<>();

    public ChangesByHand(Market market, IndexDefinition index) {
        this.market = market;
        for (ChangeByHand row : index.committee().changes()) {
            int day = market.calendar().onOrAfter(row.date());
            all.add(new Dated(row, day, securityFor(row.symbol(), day, market), false));
        }
        index.specialReviews().forEach(special -> addExclusions(special, index));
        all.removeIf(change ->
                change.day() <= market.calendar().onOrBefore(index.base().date()));
        all.sort(Comparator.comparingInt(Dated::day)
                .thenComparing(change -> change.row().kind()));
    }

    /** The security that a symbol means at a day's open: by that day's symbols, or else by those of the close before. */
    public static Optional<Security> securityFor(String symbol, int day, Market market) {
        return market.find(symbol, day)
                .filter(security -> security.exists(day))
                .or(() -> market.find(symbol, day - 1))
                .or(() -> market.find(symbol, day));
    }

    /** Once the review is approved, the exclusions that count are those that were approved. */
    private void addExclusions(SpecialReview special, IndexDefinition index) {
        ReviewDates dates = special.dates(market.calendar());
        List<Security> excluded = index.committee()
                .approved(dates.name())
                .filter(ApprovedBasket::isReadable)
                .map(approved -> List.copyOf(
                        approved.resolve(approved.excluded(), market).values()))
                .orElseGet(() -> index.decisions().stream()
                        .filter(row -> row.review().equals(dates.name()) && row.kind() == Decision.Kind.EXCLUDE)
                        .flatMap(row -> market
                                .find(row.symbol(), dates.referenceDay())
                                .or(() -> market.find(row.symbol(), dates.effectiveDay()))
                                .stream())
                        .toList());
        for (Security security : excluded) {
            ChangeByHand row = new ChangeByHand(
                    special.effectiveDate(),
                    security.symbol(dates.effectiveDay()),
                    ChangeByHand.Kind.REMOVE,
                    "excluded at the " + dates.title(),
                    "",
                    special.location());
            all.add(new Dated(row, dates.effectiveDay(), Optional.of(security), true));
        }
    }

    /** Those after the base date, in the order in which they apply. */
    public List<Dated> all() {
        return Collections.unmodifiableList(all);
    }

    /** The rows of one kind that are due at a day's open, by security. Throws if one has an unknown symbol. */
    Map<Security, ChangeByHand> due(int day, ChangeByHand.Kind kind) {
        Map<Security, ChangeByHand> due = new TreeMap<>(Comparator.comparingInt(Security::id));
        for (Dated change : all) {
            if (change.day() == day && change.row().kind() == kind) {
                due.putIfAbsent(
                        change.security().orElseThrow(() -> new ProblemException(List.of(unknownSymbol(change)))),
                        change.row());
            }
        }
        return due;
    }

    public Problem unknownSymbol(Dated change) {
        String symbol = change.row().symbol();
        return Problem.error(
                CHECK,
                change.row().location().inColumn("symbol"),
                "No security has the symbol " + symbol + " on " + market.date(change.day()) + "."
                        + market.suggestSymbol(symbol, change.day()) + " Correct or remove the change.");
    }

    /** Whether a security's latest change up to a day's open is a removal. */
    public boolean keepsOut(Security security, int day) {
        boolean out = false;
        for (Dated change : all) {
            if (change.day() <= day && security.equals(change.security().orElse(null))) {
                out = change.row().kind() == ChangeByHand.Kind.REMOVE;
            }
        }
        return out;
    }

    boolean isExcludedAtSpecialReview(Security security, int effectiveDay) {
        return all.stream()
                .anyMatch(change -> change.atSpecialReview()
                        && change.day() == effectiveDay
                        && change.security().equals(Optional.of(security)));
    }
}
