package org.reweigh.core.review;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.rules.Condition;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.rules.IndexDefinition;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.Setting;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problems;

/** The committee's decisions for one review. As a condition, it is the last screen of that review. */
public record Committee(Map<Security, Decision> decisions) implements Condition {
    private static final String CHECK = "decision";

    /** Finds the security behind each decision of a review. */
    static Committee of(IndexDefinition index, ReviewDates scheduled, int asOf, Market market) {
        Map<Security, Decision> decisions = new LinkedHashMap<>();
        Problems problems = new Problems();
        for (Decision decision : index.decisions()) {
            if (!decision.review().equals(scheduled.name())) {
                continue;
            }
            Optional<Security> found = holder(decision.symbol(), scheduled, asOf, market);
            if (found.isEmpty()) {
                problems.error(
                        CHECK,
                        decision.location().inColumn("symbol"),
                        "No security has the symbol " + decision.symbol() + " at this review."
                                + market.suggestSymbol(decision.symbol(), scheduled.referenceDay())
                                + " Correct or remove the decision.");
                continue;
            }
            Decision other = decisions.putIfAbsent(found.get(), decision);
            if (other != null && other.kind() == decision.kind()) {
                decisions.put(found.get(), joined(other, decision));
            } else if (other != null) {
                problems.error(
                        CHECK,
                        decision.location(),
                        decision.symbol() + " has the opposite decision at " + other.location() + ". Keep one.");
            }
        }
        problems.refuseOnError();
        return new Committee(Collections.unmodifiableMap(decisions));
    }

    /**
     * Whom a decision's symbol means. The reference date settles it, so that the as-of date can't change a decision's
     * meaning. A symbol that nobody has then means whoever takes it by the effective date; failing that, whoever has it
     * at an earlier as-of close; and only last of all a security that is gone.
     */
    public static Optional<Security> holder(String symbol, ReviewDates scheduled, int asOf, Market market) {
        return IntStream.concat(
                        IntStream.rangeClosed(scheduled.referenceDay(), scheduled.effectiveDay()), IntStream.of(asOf))
                .mapToObj(day -> market.find(symbol, day).filter(security -> security.exists(day)))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> market.find(symbol, scheduled.referenceDay()));
    }

    /** The same decision in two rows, with their words in an order that the order of rows can't change. */
    private static Decision joined(Decision one, Decision other) {
        BinaryOperator<String> both = (a, b) -> Stream.of((a + "; " + b).split("; ", -1))
                .filter(words -> !words.isEmpty())
                .distinct()
                .sorted()
                .collect(Collectors.joining("; "));
        return new Decision(
                one.review(),
                one.symbol(),
                one.kind(),
                one.reason().equals(other.reason()) ? one.reason() : both.apply(one.reason(), other.reason()),
                one.by().equals(other.by()) ? one.by() : both.apply(one.by(), other.by()),
                one.location());
    }

    Screen asScreen() {
        return new Screen(
                Screen.DECISION,
                "Committee",
                Words.capitalized(requirement()),
                this,
                Screen.Audience.ALL,
                false,
                false);
    }

    boolean includes(Security security) {
        Decision decision = decisions.get(security);
        return decision != null && decision.kind() == Decision.Kind.INCLUDE;
    }

    /** Refuses an inclusion that the index could not hold. */
    void checkInclusions(Screening screening) {
        Problems problems = new Problems();
        decisions.forEach((security, decision) -> {
            if (includes(security)) {
                obstacle(security, screening)
                        .ifPresent(why -> problems.error(
                                CHECK,
                                decision.location(),
                                decision.symbol() + " can't be included: " + why
                                        + ". Correct its data, or remove the decision."));
            }
        });
        problems.refuseOnError();
    }

    private static Optional<String> obstacle(Security security, Screening screening) {
        if (!screening.considered(security)) {
            return Optional.of("it isn't listed on the reference date, or is gone by the next open");
        }
        return screening.steps().stream()
                .filter(step ->
                        step.screen().betweenReviews() || step.screen().id().equals(Screen.DATA))
                .filter(step -> !step.verdict(security).passes())
                .findFirst()
                .map(step -> "it fails the screen \"" + step.screen().id() + "\" ("
                        + step.verdict(security).found() + "), which no decision overrides");
    }

    @Override
    public Function<Security, Verdict> in(Setting setting) {
        return security -> {
            if (!decisions.containsKey(security)) {
                return Verdict.of(true, "no decision");
            }
            return includes(security) ? Verdict.of(true, "included") : Verdict.of(false, "excluded");
        };
    }

    @Override
    public String requirement() {
        return "not excluded by the committee";
    }

    @Override
    public Set<String> columns() {
        return Set.of();
    }
}
