package org.reweigh.core.rules;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.work.Location;

/**
 * One index of a workspace.
 *
 * @param methodology its first rule book; {@link #rulesOn} gives the one that governs a day
 * @param editions its later rule books, in order of date
 * @param waived the ids of the screens that everyone passes, in whichever edition has them
 * @param constituents those of the base date, or none if the rules are to choose them
 * @param location where the workspace defines it
 */
public record IndexDefinition(
        String id,
        Methodology methodology,
        List<Edition> editions,
        List<SpecialReview> specialReviews,
        Base base,
        double withholdingRate,
        List<String> waived,
        List<BaseConstituent> constituents,
        List<Decision> decisions,
        Location location) {

    /** The close at which the history starts, and the levels then. */
    public record Base(LocalDate date, double priceReturn, double totalReturn) {}

    /** An index with one rule book and no special reviews. */
    public IndexDefinition(
            String id,
            Methodology methodology,
            Base base,
            double withholdingRate,
            List<String> waived,
            List<BaseConstituent> constituents,
            List<Decision> decisions,
            Location location) {
        this(id, methodology, List.of(), List.of(), base, withholdingRate, waived, constituents, decisions, location);
    }

    public IndexDefinition with(List<BaseConstituent> baseConstituents, List<Decision> committee) {
        return new IndexDefinition(
                id,
                methodology,
                editions,
                specialReviews,
                base,
                withholdingRate,
                waived,
                baseConstituents,
                committee,
                location);
    }

    public IndexDefinition withWaived(List<String> screens) {
        return new IndexDefinition(
                id,
                methodology,
                editions,
                specialReviews,
                base,
                withholdingRate,
                screens,
                constituents,
                decisions,
                location);
    }

    /** The same index under one rule book for its whole history. */
    public IndexDefinition withMethodology(Methodology rules) {
        return under(rules, List.of());
    }

    /** The same index with one more edition, which replaces any of the same date. Later editions stay. */
    public IndexDefinition withEdition(LocalDate from, Methodology rules) {
        return under(
                methodology,
                Stream.concat(
                                editions.stream()
                                        .filter(edition -> !edition.from().equals(from)),
                                Stream.of(new Edition(from, rules)))
                        .sorted(Comparator.comparing(Edition::from))
                        .toList());
    }

    /** The same index with each of its rule books changed. */
    public IndexDefinition withEach(UnaryOperator<Methodology> change) {
        return under(
                change.apply(methodology),
                editions.stream()
                        .map(edition -> new Edition(edition.from(), change.apply(edition.methodology())))
                        .toList());
    }

    /** The same index with only the rule books that govern some day of a period. */
    public IndexDefinition during(LocalDate first, LocalDate last) {
        return under(
                rulesOn(first),
                editions.stream()
                        .filter(edition ->
                                edition.from().isAfter(first) && !edition.from().isAfter(last))
                        .toList());
    }

    /** The rule book that governs a day's open, and a review that takes effect then. */
    public Methodology rulesOn(LocalDate date) {
        Methodology rules = methodology;
        for (Edition edition : editions) {
            if (!edition.from().isAfter(date)) {
                rules = edition.methodology();
            }
        }
        return rules;
    }

    /** Its first rule book, and that of each edition. */
    public List<Methodology> ruleBooks() {
        return Stream.concat(Stream.of(methodology), editions.stream().map(Edition::methodology))
                .toList();
    }

    /** {@code abqi-2012, then abqi-2020 from 2020-12-21} */
    public String describeRuleBooks() {
        return methodology.id()
                + editions.stream()
                        .map(edition -> ", then " + edition.methodology().id() + " from " + edition.from())
                        .collect(Collectors.joining());
    }

    public boolean waives(Screen screen) {
        return waived.contains(screen.id());
    }

    /** The screens of its first rule book that aren't waived. */
    public List<Screen> screensInForce() {
        return methodology.screens().stream().filter(screen -> !waives(screen)).toList();
    }

    /** The ids of the screens of some rule books. */
    public static List<String> screenIds(List<Methodology> ruleBooks) {
        return ruleBooks.stream()
                .flatMap(rules -> rules.screens().stream())
                .map(Screen::id)
                .distinct()
                .toList();
    }

    /** A waiver goes with the last rule book that has its screen, so that no output names one that isn't there. */
    private IndexDefinition under(Methodology first, List<Edition> later) {
        List<String> screens =
                screenIds(Stream.concat(Stream.of(first), later.stream().map(Edition::methodology))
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
                location);
    }
}
