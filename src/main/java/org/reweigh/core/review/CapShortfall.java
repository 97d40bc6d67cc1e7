package org.reweigh.core.review;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.market.Tolerance;
import org.reweigh.core.rules.Cap;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Refusal;

/** Says why caps can't be met, with the numbers. */
final class CapShortfall {
    private static final String REMEDY =
            "add securities to the universe, waive a screen that keeps some out, or loosen the caps in a copy of the rule book.";
    private static final int MOST_HOLDERS = 100_000;

    private CapShortfall() {}

    /** Refuses if so many, each at a cap, can't hold what they must. */
    static void checkRoom(int count, String noun, double cap, double needed, int kept) {
        if (Tolerance.above(needed, count * cap)) {
            throw refusal("%s%s at %s each can hold %s, and must hold %s. It takes at least %s there: %s"
                    .formatted(
                            kept == 0 ? "" : "After the " + kept + " largest, ",
                            Figures.count(count, noun, noun + "s"),
                            Figures.percent(cap),
                            Figures.percent(count * cap),
                            Unit.FRACTION.formatBeside(needed, count * cap),
                            Figures.count(Math.ceil(needed / cap - 1e-9)),
                            REMEDY));
        }
    }

    static void checkRoom(Concentration sum) {
        int count = sum.holders().size();
        int enough = IntStream.range(count, count + MOST_HOLDERS)
                .filter(holders -> !Tolerance.below(sum.capacity(holders), 1))
                .findFirst()
                .orElse(count + MOST_HOLDERS);
        if (enough > count) {
            throw refusal("With %s, %s can hold %s, and must hold 100%%. It takes at least %s: %s"
                    .formatted(
                            sum.cap().requirement(),
                            Figures.count(count, sum.cap().unit(), sum.cap().unit() + "s"),
                            Unit.FRACTION.formatBeside(sum.capacity(count), 1),
                            Figures.count(enough),
                            REMEDY));
        }
    }

    /** For caps that each leave room, but not together. */
    static Refusal together(List<Cap> caps, int names, double capacity, List<CappingPass.Breach> standing) {
        String rules = caps.stream().map(Cap::requirement).collect(Collectors.joining("; "));
        String found = Tolerance.below(capacity, 1)
                ? "The %s can hold %s, and must hold 100%%"
                        .formatted(Figures.count(names, "name", "names"), Unit.FRACTION.formatBeside(capacity, 1))
                : "No weights were found that meet them all, starting from "
                        + Words.some(
                                standing.stream()
                                        .map(breach -> "%s (%s against %s)"
                                                .formatted(
                                                        breach.who().isEmpty()
                                                                ? breach.members()
                                                                        .get(0)
                                                                : breach.who(),
                                                        Unit.FRACTION.formatBeside(breach.weight(), breach.limit()),
                                                        Figures.percent(breach.limit())))
                                        .toList(),
                                4);
        return refusal("They ask for " + rules + ". " + found + ". Raise a limit, " + REMEDY);
    }

    static Refusal ungrouped(Cap.Group cap, List<String> symbols) {
        return refusal(
                "The rule is %s, and the %s of %s is unknown. Fill it in, or add a screen that asks for it to be known."
                        .formatted(cap.requirement(), cap.by().column(), Words.some(symbols, 5)));
    }

    private static Refusal refusal(String why) {
        return new Refusal("impossible_caps", Location.NOWHERE, "the caps can't be met. " + why);
    }
}
