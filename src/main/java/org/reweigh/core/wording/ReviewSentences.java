package org.reweigh.core.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.reweigh.core.basket.Holding;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.rules.weighting.WeightingRule;
import org.reweigh.core.selection.SelectionResult;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.CapTriggerResult;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.weighting.WeightingResult;

/** Writes the sentences that describe a review's dates, selection and capping passes. */
public final class ReviewSentences {
    private ReviewSentences() {}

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
        return EnglishText.capitalized(String.join(separator, parts));
    }

    /**
     * A few words to go under the sum of the largest pro-forma weights. If prices have moved since weights were set, they give
     * the same names' target, since the sum may now be above a cap. Otherwise they give the running index's sum.
     */
    public static String largestWeightsNote(ProForma proForma, int count) {
        double target = proForma.largest(count, ProForma.Row::weight).stream()
                .mapToDouble(ProForma.Row::targetWeight)
                .sum();
        String set = NumberFormats.percent(target, 2);
        return set.equals(NumberFormats.percent(proForma.sumOfLargest(count, ProForma.Row::weight), 2))
                ? NumberFormats.percent(proForma.sumOfLargest(count, ProForma.Row::currentWeight), 2)
                        + " in the index now"
                : "drifted from " + set + " as set";
    }

    /** That prices have moved the weights since they were set; empty if they haven't. */
    public static String drift(ProForma proForma) {
        Review review = proForma.review();
        ProForma.Row largest = proForma.largest(1, ProForma.Row::weight).get(0);
        if (proForma.rows().stream().allMatch(row -> Math.abs(row.weight() - row.targetWeight()) < 1e-9)) {
            return "";
        }
        return "Target weights were set%s at the close of %s. Since then prices%s have moved the weights, and they aren't set again: %s was set at %s, and is %s on %s."
                .formatted(
                        review.weighting().passes().size() > 1 ? " and capped" : "",
                        review.market().date(review.weighting().day()),
                        review.changesSince().isEmpty() ? "" : " and other changes",
                        review.symbol(largest.security()),
                        NumberFormats.percent(largest.targetWeight(), 2),
                        NumberFormats.percent(largest.weight(), 2),
                        review.asOfDate());
    }

    /** The count of names at each step, from those considered to the constituents. */
    public static String tally(ProForma proForma) {
        Review review = proForma.review();
        List<Security> selected = review.selection().selected();
        Set<Security> known = Set.copyOf(selected);
        List<String> out = review.droppedOut().stream().map(review::symbol).toList();
        List<String> in = review.holdings().stream()
                .map(Holding::security)
                .filter(security -> !known.contains(security))
                .map(review::symbol)
                .toList();
        int stay = proForma.rows(ProForma.Move.KEEP).size();
        int deleted = proForma.rows(ProForma.Move.DELETE).size();
        return "Of %s considered, %s pass the screens and %s selected.%s%s That makes %s: the %s of today, less %s deleted, plus %s added."
                .formatted(
                        NumberFormats.count(review.screening().universe().size()),
                        NumberFormats.count(review.screening().eligible().size()),
                        NumberFormats.count(selected.size(), "is", "are"),
                        since(out, "dropped out"),
                        since(in, "been added"),
                        NumberFormats.count(review.holdings().size(), "constituent", "constituents"),
                        NumberFormats.count(stay + deleted),
                        NumberFormats.count(deleted),
                        NumberFormats.count(proForma.rows(ProForma.Move.ADD).size()));
    }

    private static String since(List<String> symbols, String what) {
        return symbols.isEmpty()
                ? ""
                : " " + NumberFormats.count(symbols.size(), "has ", "have ") + what + " since ("
                        + EnglishText.andMore(symbols, 8) + ").";
    }

    /** Whether caps apply to a review, and why. */
    public static String trigger(Review review) {
        List<Cap> caps = review.ruleBook().weighting().caps();
        if (!review.weighting().tests().isEmpty() || review.weighting().start() != WeightingResult.Start.SCHEME) {
            return TriggeredCapSentences.of(review.weighting());
        }
        if (caps.isEmpty()) {
            return "This rule book has no caps, so the initial weights are final.";
        }
        if (review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN) {
            return "This rule book schedules no reviews, so its caps applied on the base date, and weights have drifted since.";
        }
        if (caps.get(0) instanceof TriggeredCap) {
            return "No cap applies at a rebalance.";
        }
        String ending = review.weighting().passes().size() > 1
                ? ""
                : " No weight is above its cap, so the initial weights are final.";
        Optional<CapTriggerResult> test = review.weighting().trigger();
        List<String> always = caps.stream()
                .filter(cap -> !(cap instanceof Cap.TwoStage two && two.trigger() != null))
                .map(Cap::requirement)
                .toList();
        String standing = "When weights are set: " + String.join("; ", always) + ".";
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

    private static String concentration(CapTriggerResult test) {
        WeightingRule.Trigger trigger = test.trigger();
        return "Before capping, the largest weight is %s, %s %s. Those above %s sum to %s, %s %s."
                .formatted(
                        MeasureUnit.FRACTION.formatDistinctFrom(test.largest(), trigger.largestAbove()),
                        test.largestBreaks() ? "above" : "within",
                        NumberFormats.percent(trigger.largestAbove()),
                        NumberFormats.percent(trigger.heavyAbove()),
                        MeasureUnit.FRACTION.formatDistinctFrom(test.heavySum(), trigger.heavySumAbove()),
                        test.heavySumBreaks() ? "above" : "within",
                        NumberFormats.percent(trigger.heavySumAbove()));
    }

    /** What a capping pass moved. */
    public static String pass(Review review, CappingPass pass) {
        Map<Double, List<String>> byLimit = new TreeMap<>(Comparator.reverseOrder());
        for (CappingPass.Breach breach : pass.breaches()) {
            byLimit.computeIfAbsent(breach.limit(), limit -> new ArrayList<>())
                    .add(
                            breach.group().isEmpty()
                                    ? review.symbol(breach.members().get(0))
                                    : breach.group() + " ("
                                            + MeasureUnit.FRACTION.formatDistinctFrom(breach.weight(), breach.limit())
                                            + ")");
        }
        List<String> clauses = new ArrayList<>();
        byLimit.forEach((limit, who) -> clauses.add(EnglishText.andMore(who, 5) + (who.size() == 1 ? " was" : " were")
                + " above " + NumberFormats.percent(limit)));
        String over = String.join("; ", clauses);
        int others = pass.weights().size()
                - pass.kept().size()
                - (int) pass.capped().stream()
                        .filter(name -> !pass.kept().contains(name))
                        .count();
        return "%s. The excess of %s points goes to %s, in proportion."
                .formatted(
                        EnglishText.capitalized(over),
                        NumberFormats.withDecimals(pass.excess() * 100, pass.excess() < 0.001 ? 4 : 2),
                        pass.receivers() == others
                                ? "the other " + NumberFormats.count(others, "name", "names")
                                : "the " + NumberFormats.count(pass.receivers(), "name", "names") + " with room");
    }

    /** How the selection was made. */
    public static String selection(SelectionResult selection) {
        if (selection.rule() instanceof SelectionRule.ByCompany companies) {
            return CompanySelectionSentences.summary(companies, selection);
        }
        if (!(selection.rule() instanceof SelectionRule.Ranked rule)) {
            long included = selection.count(SelectionResult.Basis.COMMITTEE);
            return "All who pass are selected"
                    + (included > 0 ? ", with " + included + " that the committee includes." : ".");
        }
        String order =
                (rule.highestFirst() ? "highest " : "lowest ") + rule.by().label();
        long included = selection.count(SelectionResult.Basis.COMMITTEE);
        String committee = included > 0 ? "The committee includes " + included + ". " : "";
        int placed = (int) selection.count(SelectionResult.Basis.RANK);
        int waiting = (int) selection.count(SelectionResult.Basis.NO_PLACE);
        SelectionRule.Buffer buffer = rule.buffer();
        if (buffer != null) {
            int kept = (int) selection.count(SelectionResult.Basis.BUFFER);
            return committee
                    + "%s of %s are selected, %s first. Anyone ranked within %s has a place, then incumbents within %s, then the next in rank. The buffer keeps %s."
                            .formatted(
                                    placed + kept,
                                    NumberFormats.count(placed + kept + waiting, "candidate", "candidates"),
                                    order,
                                    buffer.enterWithin(),
                                    buffer.stayWithin(),
                                    kept == 0
                                            ? "nobody this time"
                                            : NumberFormats.count(kept, "incumbent", "incumbents") + " ranked after "
                                                    + rule.count());
        }
        if (!rule.incumbentsStay()) {
            return committee
                    + "The %s of %s are selected, of %s."
                            .formatted(placed, order, NumberFormats.count(placed + waiting, "candidate", "candidates"));
        }
        int stay = (int) selection.count(SelectionResult.Basis.INCUMBENT);
        return committee
                + "%s, which leaves %s of %s for %s, %s first."
                        .formatted(
                                NumberFormats.count(stay, "incumbent stays", "incumbents stay"),
                                NumberFormats.count(
                                        (int) Math.max(0, rule.count() - stay - included), "place", "places"),
                                rule.count(),
                                NumberFormats.count(placed + waiting, "newcomer", "newcomers"),
                                order);
    }

    /** What a swap did. */
    public static String swap(Review review, SelectionResult.Swap swap) {
        int size = review.selection().selected().size();
        return "%s has %s of %s names (%s). %s, ranked %s, gives way to %s of %s, ranked %s."
                .formatted(
                        swap.removed().group(),
                        swap.groupSize(),
                        size,
                        NumberFormats.percent((double) swap.groupSize() / size),
                        review.symbol(swap.removed().security()),
                        swap.removed().rank(),
                        review.symbol(swap.added().security()),
                        swap.added().group(),
                        swap.added().rank());
    }
}
