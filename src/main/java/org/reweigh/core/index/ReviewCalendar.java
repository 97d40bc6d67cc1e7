package org.reweigh.core.index;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.schedule.ReviewSchedule;
import org.reweigh.core.text.EnglishText;

/** Lists all the reviews of an index: the scheduled ones of each edition, and the special ones. */
public final class ReviewCalendar {
    /** The days on which one rule book applies, from {@code first} to before {@code end}. */
    private record Term(ReviewSchedule schedule, int first, int end) {
        boolean governs(ReviewDates review) {
            return review.effectiveDay() >= first && review.effectiveDay() < end;
        }
    }

    private static final Comparator<ReviewDates> IN_ORDER = Comparator.comparingInt(ReviewDates::effectiveDay);

    private final TradingCalendar calendar;
    private final List<Term> terms = new ArrayList<>();
    private final List<ReviewDates> special;

    public ReviewCalendar(IndexDefinition index, TradingCalendar calendar) {
        this.calendar = calendar;
        ReviewSchedule schedule = index.ruleBook().schedule();
        int first = 0;
        for (RuleBookEdition edition : index.editions()) {
            int end = calendar.onOrAfter(edition.from());
            terms.add(new Term(schedule, first, end));
            schedule = edition.ruleBook().schedule();
            first = end;
        }
        terms.add(new Term(schedule, first, Integer.MAX_VALUE));
        special = index.specialReviews().stream()
                .map(review -> review.dates(calendar))
                .toList();
    }

    public boolean isEmpty() {
        return special.isEmpty()
                && terms.stream().noneMatch(term -> term.schedule().hasReviews());
    }

    /** The reviews that take effect after {@code close} and up to {@code lastOpen}, in order. */
    public List<ReviewDates> between(int close, int lastOpen) {
        return upcoming(close, Long.MAX_VALUE, lastOpen);
    }

    /** The next {@code count} reviews that take effect after a close. */
    public List<ReviewDates> next(int close, int count) {
        return upcoming(close, count, Integer.MAX_VALUE);
    }

    public Optional<ReviewDates> next(int close) {
        return next(close, 1).stream().findFirst();
    }

    public List<ReviewDates> inYear(int year) {
        return merged(
                term -> term.schedule().inYear(year, calendar).stream(),
                review -> calendar.date(review.effectiveDay()).getYear() == year);
    }

    /** The review with a name such as {@code 2026-12} or {@code 2025-05-27}, if there is one. */
    public Optional<ReviewDates> named(String name) {
        List<ReviewDates> near = merged(term -> term.schedule().named(name, calendar).stream(), review -> true);
        return Stream.concat(near.stream(), effectiveOn(name).stream())
                .filter(review -> review.name().equals(name))
                .findFirst();
    }

    /** Completes the sentence "Its reviews are …". */
    public String describe() {
        List<String> parts = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Term term = terms.get(i);
            String months = "in " + term.schedule().describeMonths();
            boolean same = terms.stream()
                    .allMatch(other -> other.schedule()
                            .months()
                            .keySet()
                            .equals(term.schedule().months().keySet()));
            if (term.schedule().hasReviews() && (!same || i == 0)) {
                parts.add(
                        same
                                ? months
                                : months
                                        + (i == 0
                                                ? " before " + calendar.date(term.end())
                                                : " from " + calendar.date(term.first())));
            }
        }
        if (!special.isEmpty()) {
            parts.add("on "
                    + EnglishText.andMore(
                            special.stream().map(ReviewDates::name).toList(), 5));
        }
        return String.join("; and ", parts);
    }

    private List<ReviewDates> effectiveOn(String date) {
        try {
            LocalDate effective = LocalDate.parse(date);
            int day = calendar.onOrBefore(effective);
            return TradingCalendar.covers(effective) ? between(day - 1, day) : List.of();
        } catch (DateTimeParseException e) {
            return List.of();
        }
    }

    private List<ReviewDates> upcoming(int close, long count, int lastOpen) {
        return merged(
                        term -> !term.schedule().hasReviews()
                                ? Stream.empty()
                                : term.schedule()
                                        .effectiveAfter(Math.max(close, term.first() - 1), calendar)
                                        .takeWhile(review -> review.effectiveDay() <= Math.min(lastOpen, term.end()))
                                        .limit(count),
                        review -> review.effectiveDay() > close && review.effectiveDay() <= lastOpen)
                .stream()
                .limit(count)
                .toList();
    }

    private List<ReviewDates> merged(Function<Term, Stream<ReviewDates>> scheduled, Predicate<ReviewDates> wanted) {
        List<ReviewDates> reviews = new ArrayList<>();
        for (Term term : terms) {
            scheduled.apply(term).filter(term::governs).forEach(review -> reviews.add(namedOnce(review)));
        }
        special.stream().filter(wanted).forEach(reviews::add);
        reviews.sort(IN_ORDER);
        return List.copyOf(reviews);
    }

    /** If two editions both have a review in the month of the change, names the later one by its effective date. */
    private ReviewDates namedOnce(ReviewDates review) {
        boolean taken = terms.stream()
                .filter(term -> term.end() <= review.effectiveDay())
                .anyMatch(term -> term.schedule()
                        .named(review.name(), calendar)
                        .filter(term::governs)
                        .isPresent());
        return taken ? review.withName(calendar.date(review.effectiveDay()).toString()) : review;
    }
}
