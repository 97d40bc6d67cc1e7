package org.reweigh.core.index;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.screen.Screen;

/**
 * One index of a workspace: its rule books, base date and decisions.
 *
 * @param ruleBook the first rule book; {@link #ruleBookOn} gives the one for a date
 * @param editions the later rule books, in order of date
 * @param waived the ids of the screens that every security passes, in whichever edition has them
 * @param constituents the constituents on the base date; empty if the rules choose them
 * @param location where the workspace defines the index
 */
public record IndexDefinition(
        String id,
        RuleBook ruleBook,
        List<RuleBookEdition> editions,
        List<SpecialReview> specialReviews,
        Base base,
        double withholdingRate,
        List<String> waived,
        List<BaseConstituent> constituents,
        List<Decision> decisions,
        IndexCommittee committee,
        FileLocation location) {
    /** The close at which the history starts, and the levels then. */
    public record Base(LocalDate date, double priceReturn, double totalReturn) {}

    /** An index with one rule book and no special reviews. */
    public IndexDefinition(
            String id,
            RuleBook ruleBook,
            Base base,
            double withholdingRate,
            List<String> waived,
            List<BaseConstituent> constituents,
            List<Decision> decisions,
            FileLocation location) {
        this(
                id,
                ruleBook,
                List.of(),
                List.of(),
                base,
                withholdingRate,
                waived,
                constituents,
                decisions,
                IndexCommittee.NONE,
                location);
    }

    public IndexDefinition withConstituentsAndDecisions(
            List<BaseConstituent> baseConstituents, List<Decision> decided) {
        return new IndexDefinition(
                id,
                ruleBook,
                editions,
                specialReviews,
                base,
                withholdingRate,
                waived,
                baseConstituents,
                decided,
                committee,
                location);
    }

    public IndexDefinition withWaived(List<String> screens) {
        return new IndexDefinition(
                id,
                ruleBook,
                editions,
                specialReviews,
                base,
                withholdingRate,
                screens,
                constituents,
                decisions,
                committee,
                location);
    }

    public IndexDefinition withCommittee(IndexCommittee other) {
        return new IndexDefinition(
                id,
                ruleBook,
                editions,
                specialReviews,
                base,
                withholdingRate,
                waived,
                constituents,
                decisions,
                other,
                location);
    }

    /** A trial run under a rule book, with more screens waived. Approvals bind it only if it changes nothing. */
    public IndexDefinition forRunUnder(@Nullable RuleBook rules, List<String> moreWaived) {
        boolean sameRules =
                rules == null || (editions.isEmpty() && rules.source().equals(ruleBook.source()));
        if (sameRules && waived.containsAll(moreWaived)) {
            return this;
        }
        IndexDefinition other = rules == null ? this : withRuleBook(rules);
        return other.withWaived(Stream.concat(other.waived.stream(), moreWaived.stream())
                        .distinct()
                        .toList())
                .withCommittee(committee.bindingOnly(basket -> false));
    }

    /** The same index under one rule book for its whole history. */
    public IndexDefinition withRuleBook(RuleBook rules) {
        return under(rules, List.of());
    }

    /** The same index with one more edition, which replaces any of the same date. Later editions stay. */
    public IndexDefinition withEdition(LocalDate from, RuleBook rules) {
        return under(
                ruleBook,
                Stream.concat(
                                editions.stream()
                                        .filter(edition -> !edition.from().equals(from)),
                                Stream.of(new RuleBookEdition(from, rules)))
                        .sorted(Comparator.comparing(RuleBookEdition::from))
                        .toList());
    }

    /** The same index with each of its rule books changed. */
    public IndexDefinition mapRuleBooks(UnaryOperator<RuleBook> change) {
        return under(
                change.apply(ruleBook),
                editions.stream()
                        .map(edition -> new RuleBookEdition(edition.from(), change.apply(edition.ruleBook())))
                        .toList());
    }

    /** The same index with only the rule books that govern some day of a period. */
    public IndexDefinition withEditionsDuring(LocalDate first, LocalDate last) {
        return under(
                ruleBookOn(first),
                editions.stream()
                        .filter(edition ->
                                edition.from().isAfter(first) && !edition.from().isAfter(last))
                        .toList());
    }

    /** The rule book that governs a day's open, and a review that takes effect then. */
    public RuleBook ruleBookOn(LocalDate date) {
        RuleBook rules = ruleBook;
        for (RuleBookEdition edition : editions) {
            if (!edition.from().isAfter(date)) {
                rules = edition.ruleBook();
            }
        }
        return rules;
    }

    /** Its first rule book, and that of each edition. */
    public List<RuleBook> ruleBooks() {
        return Stream.concat(Stream.of(ruleBook), editions.stream().map(RuleBookEdition::ruleBook))
                .toList();
    }

    /** {@code abqi-2012, then abqi-2020 from 2020-12-21} */
    public String describeRuleBooks() {
        return ruleBook.id()
                + editions.stream()
                        .map(edition -> ", then " + edition.ruleBook().id() + " from " + edition.from())
                        .collect(Collectors.joining());
    }

    public boolean waives(Screen screen) {
        return waived.contains(screen.id());
    }

    /** The screens of its first rule book that aren't waived. */
    public List<Screen> screensInForce() {
        return ruleBook.screens().stream().filter(screen -> !waives(screen)).toList();
    }

    /** The ids of the screens of some rule books. */
    public static List<String> screenIds(List<RuleBook> ruleBooks) {
        return ruleBooks.stream()
                .flatMap(rules -> rules.screens().stream())
                .map(Screen::id)
                .distinct()
                .toList();
    }

    /** Replaces the rule books, and drops waivers of screens that none of them has. */
    private IndexDefinition under(RuleBook first, List<RuleBookEdition> later) {
        List<String> screens =
                screenIds(Stream.concat(Stream.of(first), later.stream().map(RuleBookEdition::ruleBook))
                        .toList());
        return new IndexDefinition(
                id,
                first,
                later,
                specialReviews,
                base,
                withholdingRate,
                waived.stream().filter(screens::contains).toList(),
                constituents,
                decisions,
                committee,
                location);
    }

    /** Whether a screen in force reads volumes. */
    public boolean readsVolumes() {
        return screensInForce().stream()
                .anyMatch(screen -> screen.condition().columns().contains(MarketTables.VOLUME));
    }
}
