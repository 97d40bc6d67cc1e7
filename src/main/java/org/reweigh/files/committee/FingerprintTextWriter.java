package org.reweigh.files.committee;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.reweigh.core.index.Decision;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;
import org.reweigh.core.rules.screen.condition.ThresholdCondition;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.committee.FingerprintText.Part;

/**
 * Writes a review's {@link FingerprintText}, in format 1. Its lines, words, order and precision must never change, or
 * every stored approval would become void. So it shares no wording with other code, and doesn't depend on the machine,
 * the order of rows, or prices after the as-of close.
 */
public final class FingerprintTextWriter {
    private static final MathContext GIVEN = new MathContext(12, RoundingMode.HALF_UP);
    private static final MathContext CALCULATED = new MathContext(9, RoundingMode.HALF_UP);

    private final ProForma proForma;
    private final Review review;
    private final StringBuilder text = new StringBuilder(FingerprintText.FIRST_LINE + "\n");

    private FingerprintTextWriter(ProForma proForma) {
        this.proForma = proForma;
        this.review = proForma.review();
    }

    public static FingerprintText of(ProForma proForma) {
        FingerprintTextWriter writer = new FingerprintTextWriter(proForma);
        writer.dates();
        writer.rules();
        writer.decisions();
        writer.data();
        writer.result();
        return new FingerprintText(writer.text.toString());
    }

    private void dates() {
        ReviewDates dates = review.scheduled();
        add(Part.REVIEW, "index", review.index().id());
        add(Part.REVIEW, "review", dates.name());
        add(Part.REVIEW, "as-of date", date(review.asOf()));
        add(Part.REVIEW, "screening date", date(dates.screeningDay()));
        add(Part.REVIEW, "reference date", date(dates.referenceDay()));
        add(Part.REVIEW, "effective date", date(dates.effectiveDay()));
    }

    private void rules() {
        FingerprintRuleSettings.of(review.ruleBook()).forEach((key, value) -> add(Part.RULES, "rule " + key, value));
        review.ruleBook().screens().stream()
                .filter(review.index()::waives)
                .forEach(screen -> add(Part.RULES, "screen " + screen.id(), "waived"));
    }

    private void decisions() {
        for (Security security : sorted(review.decisions().keySet().stream())) {
            Decision decision = requireNonNull(review.decisions().get(security));
            add(
                    Part.DECISIONS,
                    "decision on " + name(security),
                    (decision.kind() == Decision.Kind.INCLUDE ? "include" : "exclude") + " (\"" + decision.reason()
                            + "\", by " + decision.by() + ")");
        }
    }

    /** Covers every listed security, since the committee also approves who is left out. */
    private void data() {
        int reference = review.dates().referenceDay();
        List<Security> listed =
                sorted(review.market().securities().stream().filter(security -> security.exists(reference)));
        for (int day : new TreeSet<>(List.of(review.dates().screeningDay(), reference, review.asOf()))) {
            String on = " on " + date(day);
            listed.forEach(security -> add(Part.DATA, "close of " + name(security) + on, given(security.price(day))));
        }
        String on = " on " + date(reference);
        listed.forEach(
                security -> add(Part.DATA, "share count of " + name(security) + on, given(security.shares(reference))));
    }

    private void result() {
        List<Security> universe = sorted(review.screening().universe().stream());
        for (Security security : universe) {
            add(
                    Part.RESULT,
                    "outcome of " + name(security),
                    switch (review.outcome(security)) {
                        case SELECTED -> "selected";
                        case ELIGIBLE -> "eligible";
                        case EXCLUDED ->
                            "excluded by "
                                    + review.screening()
                                            .firstFailure(security)
                                            .orElseThrow()
                                            .screen()
                                            .id();
                    });
        }
        for (ScreenStep step : review.screening().steps()) {
            if (step.screen().condition() instanceof ThresholdCondition) {
                for (Security security : universe) {
                    ValueAgainstThreshold reading = step.verdict(security).reading();
                    if (reading != null) {
                        add(
                                Part.RESULT,
                                step.screen().id() + " value of " + name(security),
                                calculated(reading.value()));
                    }
                }
            }
        }
        for (ProForma.Row row : proForma.rows()) {
            String of = " of " + name(row.security());
            add(Part.RESULT, "target weight" + of, calculated(row.targetWeight()));
            add(Part.RESULT, "index share count" + of, calculated(row.indexShares()));
            add(Part.RESULT, "weight" + of, calculated(row.weight()));
            add(Part.RESULT, "current weight" + of, calculated(row.currentWeight()));
        }
    }

    private List<Security> sorted(Stream<Security> securities) {
        return securities.sorted(Security.bySymbol(review.asOf())).toList();
    }

    /** Marks a delisted security, since another may have taken its symbol. */
    private String name(Security security) {
        return review.symbol(security) + (security.isGone(review.asOf()) ? " (gone)" : "");
    }

    private String date(int day) {
        return review.market().date(day).toString();
    }

    static String given(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, GIVEN).stripTrailingZeros().toPlainString()
                : "unknown";
    }

    /** Rounded twice, so that the noise of arithmetic can't tip a value that is exactly halfway, such as 1/8192. */
    private static String calculated(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, GIVEN)
                        .round(CALCULATED)
                        .stripTrailingZeros()
                        .toPlainString()
                : "unknown";
    }

    private void add(Part part, String item, String value) {
        text.append(EnglishText.id(part))
                .append('\t')
                .append(onOneLine(item))
                .append('\t')
                .append(onOneLine(value))
                .append('\n');
    }

    private static char[] onOneLine(String words) {
        char[] letters = words.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = Character.isISOControl(letters[i]) ? ' ' : letters[i];
        }
        return letters;
    }
}
