package org.reweigh.core.screening;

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
import org.reweigh.core.index.Decision;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenCondition;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.text.EnglishText;

/** The committee's inclusions and exclusions for one review. It also serves as that review's last screen. */
public record CommitteeDecisions(Map<Security, Decision> decisions) implements ScreenCondition {
    private static final String CHECK = "decision";

    /** Resolves each decision of a review to its security. Throws on unknown symbols and opposite decisions. */
    public static CommitteeDecisions of(IndexDefinition index, ReviewDates scheduled, int asOf, Market market) {
        Map<Security, Decision> decisions = new LinkedHashMap<>();
        ProblemCollector problems = new ProblemCollector();
        for (Decision decision : index.decisions()) {
            if (!decision.review().equals(scheduled.name())) {
                continue;
            }
            Optional<Security> found = securityFor(decision.symbol(), scheduled, asOf, market);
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
        problems.throwIfErrors();
        return new CommitteeDecisions(Collections.unmodifiableMap(decisions));
    }

    /**
     * The security that a decision's symbol means. The reference date is tried first, so that the as-of date can't
     * change the meaning. Then come the days up to the effective date, the as-of close, and last a delisted security.
     */
    public static Optional<Security> securityFor(String symbol, ReviewDates scheduled, int asOf, Market market) {
        return IntStream.concat(
                        IntStream.rangeClosed(scheduled.referenceDay(), scheduled.effectiveDay()), IntStream.of(asOf))
                .mapToObj(day -> market.find(symbol, day).filter(security -> security.exists(day)))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> market.find(symbol, scheduled.referenceDay()));
    }

    /** Merges two like decisions. Reasons and authors are sorted, so that the order of rows doesn't matter. */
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

    public Screen asScreen() {
        return new Screen(
                Screen.DECISION,
                "Committee",
                EnglishText.capitalized(requirement()),
                this,
                Screen.Audience.ALL,
                false,
                false);
    }

    public boolean includes(Security security) {
        Decision decision = decisions.get(security);
        return decision != null && decision.kind() == Decision.Kind.INCLUDE;
    }

    /** Throws if an included security is one that the index can't hold. */
    public void checkInclusions(ScreeningResult screening) {
        ProblemCollector problems = new ProblemCollector();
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
        problems.throwIfErrors();
    }

    private static Optional<String> obstacle(Security security, ScreeningResult screening) {
        if (!screening.considered(security)) {
            return Optional.of("it isn't listed on the reference date, or is gone by the next open");
        }
        return screening.steps().stream()
                .filter(step ->
                        step.screen().betweenReviews() || step.screen().id().equals(Screen.DATA))
                .filter(step -> !step.verdict(security).passes())
                .findFirst()
                .map(step -> "it fails the screen \"" + step.screen().id() + "\" ("
                        + step.verdict(security).valueText() + "), which no decision overrides");
    }

    @Override
    public Function<Security, ScreenVerdict> test(ScreeningContext context) {
        return security -> {
            if (!decisions.containsKey(security)) {
                return ScreenVerdict.of(true, "no decision");
            }
            return includes(security) ? ScreenVerdict.of(true, "included") : ScreenVerdict.of(false, "excluded");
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
