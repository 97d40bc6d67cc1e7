package org.reweigh.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.reweigh.core.basket.Change;
import org.reweigh.core.history.History;
import org.reweigh.core.history.IndexEvent;
import org.reweigh.core.history.Level;
import org.reweigh.core.market.Market;
import org.reweigh.core.review.CappingPass;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.Selection;
import org.reweigh.core.review.TriggerTest;
import org.reweigh.core.rules.Cap;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.rules.WeightingRule;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;

/** Puts the steps of a review, and the days of a history, into sentences. */
public final class Narration {
    private Narration() {}

    /** A review's dates, with a separator between them. */
    public static String dates(Review review, String separator) {
        Market market = review.market();
        ReviewDates scheduled = review.scheduled();
        if (scheduled.kind() == ReviewDates.Kind.NEXT_OPEN) {
            return "No scheduled reviews" + separator + "next open " + market.date(scheduled.effectiveDay());
        }
        IntFunction<String> date = day -> market.date(day) + (day > review.asOf() ? " (as-of date used)" : "");
        List<String> parts = new ArrayList<>();
        if (scheduled.screeningDay() != scheduled.referenceDay()) {
            parts.add("screening " + date.apply(scheduled.screeningDay()));
        }
        parts.add("reference " + date.apply(scheduled.referenceDay()));
        parts.add("announcement " + market.date(scheduled.announcementDay()));
        parts.add("effective " + market.date(scheduled.effectiveDay()));
        return Words.capitalized(String.join(separator, parts));
    }

    /** Whether caps apply to a review, and why. */
    public static String trigger(Review review) {
        List<Cap> caps = review.rules().weighting().caps();
        if (caps.isEmpty()) {
            return "This rule book has no caps, so the initial weights are final.";
        }
        if (review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN) {
            return "This rule book schedules no reviews, so its caps applied on the base date, and weights have drifted since.";
        }
        String ending = review.weighting().passes().size() > 1
                ? ""
                : " No weight is above its cap, so the initial weights are final.";
        Optional<TriggerTest> test = review.weighting().triggerTest();
        List<String> always = caps.stream()
                .filter(cap -> !(cap instanceof Cap.TwoStage two && two.trigger() != null))
                .map(Cap::requirement)
                .toList();
        String standing = "At every review: " + String.join("; ", always) + ".";
        if (test.isEmpty()) {
            return standing + ending;
        }
        if (always.isEmpty()) {
            return concentration(test.get())
                    + (test.get().fires()
                            ? " The caps apply." + ending
                            : " No cap applies, so the initial weights are final.");
        }
        return concentration(test.get()) + " The two-stage cap "
                + (test.get().fires() ? "applies. " : "doesn't apply. ") + standing + ending;
    }

    private static String concentration(TriggerTest test) {
        WeightingRule.Trigger trigger = test.trigger();
        return "The largest weight is %s, %s %s. Those above %s sum to %s, %s %s."
                .formatted(
                        Unit.FRACTION.formatBeside(test.largest(), trigger.largestAbove()),
                        test.largestBreaks() ? "above" : "within",
                        Figures.percent(trigger.largestAbove()),
                        Figures.percent(trigger.heavyAbove()),
                        Unit.FRACTION.formatBeside(test.heavySum(), trigger.heavySumAbove()),
                        test.heavySumBreaks() ? "above" : "within",
                        Figures.percent(trigger.heavySumAbove()));
    }

    /** What a capping pass moved. */
    public static String pass(Review review, CappingPass pass) {
        Map<Double, List<String>> byLimit = new TreeMap<>(Comparator.reverseOrder());
        for (CappingPass.Breach breach : pass.breaches()) {
            byLimit.computeIfAbsent(breach.limit(), limit -> new ArrayList<>())
                    .add(
                            breach.who().isEmpty()
                                    ? review.symbol(breach.members().get(0))
                                    : breach.who() + " (" + Unit.FRACTION.formatBeside(breach.weight(), breach.limit())
                                            + ")");
        }
        List<String> clauses = new ArrayList<>();
        byLimit.forEach((limit, who) -> clauses.add(
                Words.some(who, 5) + (who.size() == 1 ? " was" : " were") + " above " + Figures.percent(limit)));
        String over = String.join("; ", clauses);
        int others = pass.weights().size()
                - pass.kept().size()
                - (int) pass.capped().stream()
                        .filter(name -> !pass.kept().contains(name))
                        .count();
        return "%s. The excess of %s points goes to %s, in proportion."
                .formatted(
                        Words.capitalized(over),
                        Figures.fixed(pass.excess() * 100, pass.excess() < 0.001 ? 4 : 2),
                        pass.receivers() == others
                                ? "the other " + Figures.count(others, "name", "names")
                                : "the " + Figures.count(pass.receivers(), "name", "names") + " with room");
    }

    /** How the selection was made. */
    public static String selection(Selection selection) {
        if (!(selection.rule() instanceof SelectionRule.Ranked rule)) {
            long included = selection.count(Selection.Ground.COMMITTEE);
            return "All who pass are selected"
                    + (included > 0 ? ", with " + included + " that the committee includes." : ".");
        }
        String order =
                (rule.highestFirst() ? "highest " : "lowest ") + rule.by().label();
        long included = selection.count(Selection.Ground.COMMITTEE);
        String committee = included > 0 ? "The committee includes " + included + ". " : "";
        int placed = (int) selection.count(Selection.Ground.RANK);
        int waiting = (int) selection.count(Selection.Ground.NO_PLACE);
        SelectionRule.Buffer buffer = rule.buffer();
        if (buffer != null) {
            int kept = (int) selection.count(Selection.Ground.BUFFER);
            return committee
                    + "%s of %s are selected, %s first. Anyone ranked within %s has a place, then incumbents within %s, then the next in rank. The buffer keeps %s."
                            .formatted(
                                    placed + kept,
                                    Figures.count(placed + kept + waiting, "candidate", "candidates"),
                                    order,
                                    buffer.enterWithin(),
                                    buffer.stayWithin(),
                                    kept == 0
                                            ? "nobody this time"
                                            : Figures.count(kept, "incumbent", "incumbents") + " ranked after "
                                                    + rule.count());
        }
        if (!rule.incumbentsStay()) {
            return committee
                    + "The %s of %s are selected, of %s."
                            .formatted(placed, order, Figures.count(placed + waiting, "candidate", "candidates"));
        }
        int stay = (int) selection.count(Selection.Ground.INCUMBENT);
        return committee
                + "%s, which leaves %s of %s for %s, %s first."
                        .formatted(
                                Figures.count(stay, "incumbent stays", "incumbents stay"),
                                Figures.count((int) Math.max(0, rule.count() - stay - included), "place", "places"),
                                rule.count(),
                                Figures.count(placed + waiting, "newcomer", "newcomers"),
                                order);
    }

    /** A day's close, and what moved the divisor before its open. */
    public static String day(History history, int day) {
        Level level = history.level(day);
        String close = Figures.longDate(history.market().date(day)) + ": " + Figures.fixed(level.priceReturn(), 2);
        String divisor = Figures.fixed(level.divisor(), level.divisor() < 1000 ? 6 : 2);
        if (day == history.baseDay()) {
            return close + ", the base value. The divisor starts at " + divisor + ".";
        }
        Level before = history.level(day - 1);
        Map<Change.Cause, List<String>> causes = new EnumMap<>(Change.Cause.class);
        history.eventsOn(day).stream()
                .filter(IndexEvent::movesDivisor)
                .map(IndexEvent::change)
                .forEach(change -> causes.computeIfAbsent(change.cause(), cause -> new ArrayList<>())
                        .add(change.security().symbol(day)));
        List<String> reasons = new ArrayList<>();
        causes.forEach((cause, symbols) -> reasons.add(cause.label().toLowerCase(Locale.ROOT) + " ("
                + (symbols.size() > 3 ? symbols.size() + " names" : String.join(", ", symbols)) + ")"));
        return close + " (" + Figures.signedPercent(level.priceReturn() / before.priceReturn() - 1, 2)
                + "). The divisor "
                + (reasons.isEmpty()
                        ? "stayed at " + divisor
                        : "moved " + Figures.signedPercent(level.divisor() / before.divisor() - 1, 4) + " to " + divisor
                                + ": " + Words.and(reasons))
                + ".";
    }

    /** What a swap did. */
    public static String swap(Review review, Selection.Swap swap) {
        int size = review.selection().selected().size();
        return "%s has %s of %s names (%s). %s, ranked %s, gives way to %s of %s, ranked %s."
                .formatted(
                        swap.removed().group(),
                        swap.crowd(),
                        size,
                        Figures.percent((double) swap.crowd() / size),
                        review.symbol(swap.removed().security()),
                        swap.removed().rank(),
                        review.symbol(swap.added().security()),
                        swap.added().group(),
                        swap.added().rank());
    }
}
