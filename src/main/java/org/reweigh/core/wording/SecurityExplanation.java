package org.reweigh.core.wording;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.WindowMeasures;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.ScreeningContext;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.weighting.TriggeredCap;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.weighting.CappingPass;
import org.reweigh.core.weighting.WeightingResult;

/**
 * Explains why one security is in or out of a review, and why it has its weight. It uses no data after the as-of close.
 *
 * @param answer a summary of one or two sentences
 * @param closes a year of prices up to the as-of close, adjusted for splits
 * @param actions that year's corporate actions, latest first
 */
public record SecurityExplanation(
        String symbol,
        String name,
        MembershipOutcome outcome,
        String answer,
        List<ScreenLine> screens,
        List<Line> weights,
        List<Line> figures,
        Dates dates,
        List<Double> closes,
        List<CorporateAction> actions) {

    private static final int YEAR = 252;

    /** One screen's verdict. */
    public record ScreenLine(Screen screen, ScreenVerdict verdict) {}

    /** A labelled figure. */
    public record Line(String label, String value) {}

    /** For the screens, the weights and the figures, a sentence that says which day they are of. */
    public record Dates(String screens, String weights, String figures) {}

    /** {@code chosen} may be of the real market while the review is of a scenario's. The review's own data is used. */
    public static SecurityExplanation of(ProForma proForma, OutcomeSentences reasons, Security chosen) {
        Review review = proForma.review();
        Security security = review.market().securities().get(chosen.id());
        int asOf = review.asOf();
        List<ScreenLine> screens = review.screening().steps().stream()
                .filter(step -> review.screening().considered(security))
                .map(step -> new ScreenLine(step.screen(), verdict(review, step, security)))
                .toList();
        LocalDate last = review.market().date(asOf);
        List<CorporateAction> actions = new ArrayList<>(security.actions());
        actions.removeIf(
                action -> action.exDate().isAfter(last) || action.exDate().isBefore(last.minusYears(1)));
        Collections.reverse(actions);
        return new SecurityExplanation(
                review.symbol(security),
                review.name(security),
                MembershipOutcome.of(proForma, security),
                reasons.of(security) + weightSentence(proForma, security),
                screens,
                weights(proForma, security),
                figures(review, security),
                dates(review, security),
                closes(security, asOf),
                List.copyOf(actions));
    }

    /** A screen that it passed at the review and has failed since shows as failed, with the day. */
    private static ScreenVerdict verdict(Review review, ScreenStep step, Security security) {
        ScreenVerdict atReview = step.verdict(security);
        if (!step.screen().betweenReviews() || step.waived() || !atReview.passes()) {
            return atReview;
        }
        for (BasketChange change : review.changesSince()) {
            if (change.cause() == BasketChange.Cause.SCREEN && change.security().equals(security)) {
                ScreenVerdict later = step.screen()
                        .test(ScreeningContext.forOwnColumns(review.market(), change.day(), change.day())
                                .withIncumbent(security))
                        .apply(security);
                if (!later.passes()) {
                    return ScreenVerdict.of(
                            false,
                            later.valueText() + " from " + review.market().date(change.day()));
                }
            }
        }
        return atReview;
    }

    private static Dates dates(Review review, Security security) {
        Market market = review.market();
        int measured = review.dates().screeningDay();
        int read = Math.max(
                review.dates().referenceDay(),
                review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN ? review.universeDay() : 0);
        int set = review.weighting().day();
        String close = "At the close of " + review.asOfDate() + ".";
        return new Dates(
                "At the close of " + market.date(measured)
                        + (read == measured ? "." : ", with the universe as of " + market.date(read) + "."),
                set == review.asOf() || !review.weighting().securities().contains(security)
                        ? close
                        : "Set at the close of " + market.date(set)
                                + ". The pro-forma and the index have drifted with prices to " + review.asOfDate()
                                + ".",
                close);
    }

    private static String weightSentence(ProForma proForma, Security security) {
        WeightingResult weighting = proForma.review().weighting();
        Optional<ProForma.Row> row = proForma.row(security).filter(found -> found.move() != ProForma.Move.DELETE);
        if (row.isEmpty() || !weighting.securities().contains(security)) {
            return "";
        }
        double initial =
                weighting.passes().get(0).weights().get(weighting.securities().indexOf(security));
        String target = NumberFormats.weight(row.get().targetWeight());
        String from = ", from " + NumberFormats.weight(initial) + " before capping.";
        return weighting
                .cappedIn(security)
                .map(pass -> capped(pass, security, row.get().targetWeight()) + from)
                .orElse(" Its target weight is " + target + (weighting.passes().size() > 1 ? from : "."));
    }

    /** Words the cap differently if the security was capped with its group, or its weight changed in a later pass. */
    private static String capped(CappingPass pass, Security security, double target) {
        String when = " in " + pass.label().toLowerCase(Locale.ROOT);
        CappingPass.Breach breach = pass.breaches().stream()
                .filter(each -> each.members().contains(security))
                .min(Comparator.comparingInt(each -> each.members().size()))
                .orElseThrow();
        if (breach.group().isEmpty() && Tolerance.equal(breach.limit(), target)) {
            return " Capped at " + NumberFormats.weight(target) + when;
        }
        if (pass.scalesGroup() && pass.source() instanceof TriggeredCap.OnGroup group) {
            return " It is one of " + group.group() + ", which were scaled to " + NumberFormats.percent(group.target())
                    + when + ". Its target weight is " + NumberFormats.weight(target);
        }
        return " " + (breach.group().isEmpty() ? "It" : EnglishText.capitalized(breach.group())) + " was capped at "
                + NumberFormats.percent(breach.limit()) + when + ". Its target weight is "
                + NumberFormats.weight(target);
    }

    private static List<Line> weights(ProForma proForma, Security security) {
        WeightingResult weighting = proForma.review().weighting();
        int place = weighting.securities().indexOf(security);
        List<Line> lines = new ArrayList<>();
        for (CappingPass pass : place < 0 ? List.<CappingPass>of() : weighting.passes()) {
            String mark = pass.cappedNow().contains(security) ? " (capped)" : "";
            lines.add(new Line(
                    pass.label() + mark, NumberFormats.weight(pass.weights().get(place))));
        }
        proForma.row(security).ifPresent(row -> {
            lines.add(new Line("Pro-forma", NumberFormats.weight(row.weight())));
            lines.add(new Line("In the index now", NumberFormats.weight(row.currentWeight())));
        });
        return List.copyOf(lines);
    }

    private static List<Line> figures(Review review, Security security) {
        int day = review.asOf();
        return security.isGone(day)
                ? List.of(new Line("Last price", NumberFormats.price(security.price(day))))
                : List.of(
                        new Line("Price", NumberFormats.price(security.price(day))),
                        new Line("Shares outstanding", NumberFormats.count(security.shares(day))),
                        new Line("Market cap", NumberFormats.money(security.marketCap(day))));
    }

    private static List<Double> closes(Security security, int asOf) {
        int first = Math.max(asOf - YEAR, security.prices().firstDay());
        double[] splits = WindowMeasures.splitFactorsSince(security, first, asOf);
        return IntStream.rangeClosed(first, asOf)
                .filter(day -> !security.isGone(day))
                .mapToObj(day -> security.price(day) / splits[day - first])
                .toList();
    }
}
