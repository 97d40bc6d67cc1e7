package org.reweigh.core.weighting;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Builds the errors for caps that can't be met, with the figures that show why. */
public final class ImpossibleCapErrors {
    private static final String REMEDY =
            "add securities to the universe, waive a screen that keeps some out, or loosen the caps in a copy of the rule book.";
    private static final int MOST_HOLDERS = 100_000;

    private ImpossibleCapErrors() {}

    /** Throws if {@code count} names or groups, each at the cap, can't hold the needed weight. */
    static void checkRoom(int count, String noun, double cap, double needed, int kept) {
        if (Tolerance.above(needed, count * cap)) {
            throw refusal("%s%s at %s each can hold %s, and must hold %s. It takes at least %s there: %s"
                    .formatted(
                            kept == 0 ? "" : "After the " + kept + " largest, ",
                            NumberFormats.count(count, noun, noun + "s"),
                            NumberFormats.percent(cap),
                            NumberFormats.percent(count * cap),
                            MeasureUnit.FRACTION.formatDistinctFrom(needed, count * cap),
                            NumberFormats.count(Math.ceil(needed / cap - 1e-9)),
                            REMEDY));
        }
    }

    static void checkRoom(AggregateCapLimits sum) {
        int count = sum.holders().size();
        int enough = IntStream.range(count, count + MOST_HOLDERS)
                .filter(holders -> !Tolerance.below(sum.capacity(holders), 1))
                .findFirst()
                .orElse(count + MOST_HOLDERS);
        if (enough > count) {
            throw refusal("With %s, %s can hold %s, and must hold 100%%. It takes at least %s: %s"
                    .formatted(
                            sum.cap().requirement(),
                            NumberFormats.count(
                                    count, sum.cap().unit(), sum.cap().unit() + "s"),
                            MeasureUnit.FRACTION.formatDistinctFrom(sum.capacity(count), 1),
                            NumberFormats.count(enough),
                            REMEDY));
        }
    }

    /** The error for caps that can each be met alone, but not together. */
    static ProblemException combinedCapsError(
            List<Cap> caps, int names, double capacity, List<CappingPass.Breach> standing) {
        String rules = caps.stream().map(Cap::requirement).collect(Collectors.joining("; "));
        String found = Tolerance.below(capacity, 1)
                ? "The %s can hold %s, and must hold 100%%"
                        .formatted(
                                NumberFormats.count(names, "name", "names"),
                                MeasureUnit.FRACTION.formatDistinctFrom(capacity, 1))
                : "No weights were found that meet them all, starting from "
                        + EnglishText.andMore(
                                standing.stream()
                                        .map(breach -> "%s (%s against %s)"
                                                .formatted(
                                                        breach.group().isEmpty()
                                                                ? breach.members()
                                                                        .get(0)
                                                                : breach.group(),
                                                        MeasureUnit.FRACTION.formatDistinctFrom(
                                                                breach.weight(), breach.limit()),
                                                        NumberFormats.percent(breach.limit())))
                                        .toList(),
                                4);
        return refusal("They ask for " + rules + ". " + found + ". Raise a limit, " + REMEDY);
    }

    static ProblemException unsettledError(List<TriggeredCap> caps, int rounds) {
        return refusal("They ask that " + caps.stream().map(Cap::requirement).collect(Collectors.joining("; "))
                + ". One still fires after " + rounds + " rounds. Raise a trigger, " + REMEDY);
    }

    static ProblemException unknownGroupError(Cap.Group cap, List<String> symbols) {
        return refusal(
                "The rule is %s, and the %s of %s is unknown. Fill it in, or add a screen that asks for it to be known."
                        .formatted(cap.requirement(), cap.by().column(), EnglishText.andMore(symbols, 5)));
    }

    /** Whether more names would have avoided an error. */
    public static boolean wantsMoreNames(Problem error) {
        return error.message().endsWith(REMEDY);
    }

    private static ProblemException refusal(String why) {
        return new ProblemException("impossible_caps", FileLocation.NOWHERE, "the caps can't be met. " + why);
    }
}
