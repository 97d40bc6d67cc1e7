package org.reweigh.core.wording;

import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.schedule.ReviewDateRule;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.schedule.ReviewSchedule;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/**
 * Describes a rule book in plain sentences. All but the readings are generated from its settings, so they always agree.
 */
public final class RuleBookDescription {
    private static final Pattern TESTED_COLUMN = Pattern.compile("\\w+(?= is )");

    /** Sentences under a heading. */
    public record Section(String heading, List<String> sentences) {}

    private RuleBookDescription() {}

    /** Describes one of an index's rule books, after a section on the index's own settings. */
    public static List<Section> of(IndexDefinition index, RuleBook rules) {
        List<String> own = new ArrayList<>();
        own.add("%s starts at %s at the close of %s, and follows %s."
                .formatted(
                        index.id(),
                        NumberFormats.withoutTrailingZeros(index.base().priceReturn(), 6),
                        DateFormats.longDate(index.base().date()),
                        index.describeRuleBooks()));
        index.specialReviews()
                .forEach(special -> own.add("A special rebalance takes its data on %s, and takes effect on %s."
                        .formatted(
                                DateFormats.longDate(special.referenceDate()),
                                DateFormats.longDate(special.effectiveDate()))));
        own.add("Its net total return withholds " + NumberFormats.percent(index.withholdingRate())
                + " of each dividend.");
        return Stream.concat(Stream.of(new Section("This index", List.copyOf(own))), of(rules, index.waived()).stream())
                .toList();
    }

    /** Describes a rule book, leaving out empty sections. */
    public static List<Section> of(RuleBook rules, List<String> waived) {
        return Stream.of(
                        new Section("Publication", publication(rules.publication())),
                        new Section("Schedule", schedule(rules)),
                        new Section("Screens", screens(rules, waived)),
                        new Section("Selection", RuleSentences.selection(rules.selection())),
                        new Section("Weighting", RuleSentences.weighting(rules)),
                        new Section("Maintenance", RuleSentences.maintenance(rules.maintenance())),
                        new Section(
                                "Notes on interpretation",
                                rules.readings().stream()
                                        .map(reading -> inPlainWords(reading.text()) + " (About "
                                                + reading.setting().replace('_', ' ') + ".)")
                                        .toList()))
                .filter(section -> !section.sentences().isEmpty())
                .toList();
    }

    /** What a screen asks, with its columns by their labels. */
    public static String requirement(Screen screen) {
        return inPlainWords(TESTED_COLUMN
                .matcher(screen.condition().requirement())
                .replaceAll(word -> screen.condition().columns().contains(word.group())
                        ? "“" + UniverseColumnType.label(word.group()) + "”"
                        : word.group()));
    }

    /** A sentence with labels for the standard columns, and spaces in any other name, such as {@code special_dividend}. */
    public static String inPlainWords(String sentence) {
        return UniverseColumnType.withLabels(sentence).replaceAll("(?<=[a-z])_(?=[a-z])", " ");
    }

    private static List<String> publication(RuleBook.Publication published) {
        List<String> sentences = new ArrayList<>();
        if (!published.publisher().isEmpty()) {
            sentences.add("Published by " + published.publisher()
                    + (published.edition().isEmpty() ? "." : "; edition: " + published.edition() + "."));
        }
        if (!published.caveat().isEmpty()) {
            sentences.add(published.caveat());
        }
        if (!published.symbols().isEmpty()) {
            sentences.add("Symbols: "
                    + EnglishText.and(new TreeMap<>(published.symbols())
                            .entrySet().stream()
                                    .map(symbol -> symbol.getValue() + " for the "
                                            + symbol.getKey().replace('_', ' '))
                                    .toList())
                    + ".");
        }
        if (published.baseDate() != null) {
            sentences.add("The published index began on " + DateFormats.longDate(published.baseDate())
                    + (published.baseValue() > 0
                            ? " at " + NumberFormats.withoutTrailingZeros(published.baseValue(), 6)
                            : "")
                    + ".");
        }
        return sentences;
    }

    private static List<String> schedule(RuleBook rules) {
        ReviewSchedule schedule = rules.schedule();
        List<String> sentences = new ArrayList<>();
        sentences.add(
                rules.calendar() == TradingCalendar.Kind.NASDAQ
                        ? "Trading days are those of the Nasdaq Stock Market."
                        : "Every weekday is a trading day.");
        months(schedule, ReviewDates.Kind.RECONSTITUTION)
                .ifPresent(when ->
                        sentences.add("It is reconstituted " + when + ": constituents are chosen and weighted anew."));
        months(schedule, ReviewDates.Kind.REBALANCE)
                .ifPresent(when -> sentences.add("It is rebalanced " + when + ": "
                        + (rules.selection() instanceof SelectionRule.ByCompany rule && rule.rankReviews()
                                ? "ranks are reviewed, and "
                                : "")
                        + (rules.weighting().carriesRebalances()
                                ? "index shares follow share counts, unless a cap fires."
                                : "the constituents that it has are weighted anew.")));
        if (!schedule.hasReviews()) {
            sentences.add("It has no scheduled reviews.");
            return sentences;
        }
        Function<ReviewDateRule.DateKind, String> date =
                role -> schedule.rule(role).describe();
        sentences.add("The reference date, which gives the universe and the incumbents, is "
                + date.apply(ReviewDateRule.DateKind.REFERENCE_DATE) + ".");
        sentences.add("The screening date, on which measures are taken, is "
                + date.apply(ReviewDateRule.DateKind.SCREENING_DATE)
                + schedule.reconstitutionScreening()
                        .map(own -> "; at a reconstitution, " + own.describe())
                        .orElse("") + ".");
        sentences.add("The announcement date is " + date.apply(ReviewDateRule.DateKind.ANNOUNCEMENT_DATE) + ".");
        sentences.add("The effective date, at whose open a review applies, is "
                + date.apply(ReviewDateRule.DateKind.EFFECTIVE_DATE) + ".");
        return sentences;
    }

    private static Optional<String> months(ReviewSchedule schedule, ReviewDates.Kind kind) {
        List<String> months = Stream.of(Month.values())
                .filter(month -> schedule.months().get(month) == kind)
                .map(month -> EnglishText.capitalized(EnglishText.id(month)))
                .toList();
        return months.isEmpty()
                ? Optional.empty()
                : Optional.of(months.size() == Month.values().length ? "every month" : "in " + EnglishText.and(months));
    }

    private static List<String> screens(RuleBook rules, List<String> waived) {
        List<String> sentences = new ArrayList<>();
        sentences.add("A security needs a price" + (rules.maintenance().needsShareCounts() ? " and a share count" : "")
                + (rules.screens().isEmpty()
                        ? ", and nothing else."
                        : ". It must then pass these, in order; an unknown value fails."));
        for (Screen screen : rules.screens()) {
            sentences.add(sentences.size() + ". " + screen.label()
                    + switch (screen.appliesTo()) {
                        case ALL -> "";
                        case INCUMBENTS -> ", for incumbents";
                        case NEWCOMERS -> ", for newcomers";
                    }
                    + (screen.reviewMonths().isEmpty()
                            ? ""
                            : ", only in "
                                    + EnglishText.and(screen.reviewMonths().stream()
                                            .map(month -> EnglishText.capitalized(EnglishText.id(month)))
                                            .toList()))
                    + ": " + requirement(screen)
                    + (screen.atEffectiveDate() ? ", as it will be on the effective date." : ".")
                    + (screen.betweenReviews() ? " A constituent that fails leaves at once." : "")
                    + (waived.contains(screen.id()) ? " Waived here: everyone passes." : ""));
        }
        return sentences;
    }
}
