package org.reweigh.core.analysis;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.reweigh.core.market.CorporateAction;
import org.reweigh.core.market.Measures;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.Tolerance;
import org.reweigh.core.review.CappingPass;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.Weighting;
import org.reweigh.core.rules.Screen;
import org.reweigh.core.rules.Verdict;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;

/**
 * Why one security is in or out of a review, and why it has its weight. It knows nothing after the as-of close.
 *
 * @param answer the short of it, in a sentence or two
 * @param closes a year of prices up to the as-of close, restated for splits
 * @param actions those of that year, latest first
 */
public record Explanation(
        String symbol,
        String name,
        Standing standing,
        String answer,
        List<ScreenLine> screens,
        List<Line> weights,
        List<Line> figures,
        List<Double> closes,
        List<CorporateAction> actions) {

    private static final int YEAR = 252;

    /** One screen's verdict. */
    public record ScreenLine(Screen screen, Verdict verdict) {}

    /** A labelled figure. */
    public record Line(String label, String value) {}

    public static Explanation of(ProForma proForma, Security security) {
        Review review = proForma.review();
        int asOf = review.asOf();
        List<ScreenLine> screens = review.screening().steps().stream()
                .filter(step -> review.screening().considered(security))
                .map(step -> new ScreenLine(step.screen(), step.verdict(security)))
                .toList();
        LocalDate last = review.market().date(asOf);
        List<CorporateAction> actions = new ArrayList<>(security.actions());
        actions.removeIf(
                action -> action.exDate().isAfter(last) || action.exDate().isBefore(last.minusYears(1)));
        Collections.reverse(actions);
        return new Explanation(
                review.symbol(security),
                review.name(security),
                Standing.of(proForma, security),
                new Reasons(review).of(security) + weightSentence(proForma, security),
                screens,
                weights(proForma, security),
                figures(review, security),
                closes(security, asOf),
                List.copyOf(actions));
    }

    private static String weightSentence(ProForma proForma, Security security) {
        Weighting weighting = proForma.review().weighting();
        Optional<ProForma.Row> row = proForma.row(security).filter(found -> found.move() != ProForma.Move.DELETE);
        if (row.isEmpty() || !weighting.securities().contains(security)) {
            return "";
        }
        double initial =
                weighting.passes().get(0).weights().get(weighting.securities().indexOf(security));
        String target = Figures.weight(row.get().targetWeight());
        String from = ", from " + Figures.weight(initial) + " before capping.";
        return weighting
                .cappedIn(security)
                .map(pass -> capped(pass, security, row.get().targetWeight()) + from)
                .orElse(" Its target weight is " + target + (weighting.passes().size() > 1 ? from : "."));
    }

    /** A name that was capped with its group, or has moved since, doesn't stand at a cap of its own. */
    private static String capped(CappingPass pass, Security security, double target) {
        String when = " in " + pass.label().toLowerCase(Locale.ROOT);
        CappingPass.Breach breach = pass.breaches().stream()
                .filter(each -> each.members().contains(security))
                .min(Comparator.comparingInt(each -> each.members().size()))
                .orElseThrow();
        if (breach.who().isEmpty() && Tolerance.equal(breach.limit(), target)) {
            return " Capped at " + Figures.weight(target) + when;
        }
        return " " + (breach.who().isEmpty() ? "It" : Words.capitalized(breach.who())) + " was capped at "
                + Figures.percent(breach.limit()) + when + ". Its target weight is " + Figures.weight(target);
    }

    private static List<Line> weights(ProForma proForma, Security security) {
        Weighting weighting = proForma.review().weighting();
        int place = weighting.securities().indexOf(security);
        List<Line> lines = new ArrayList<>();
        for (CappingPass pass : place < 0 ? List.<CappingPass>of() : weighting.passes()) {
            String mark = pass.cappedNow().contains(security) ? " (capped)" : "";
            lines.add(
                    new Line(pass.label() + mark, Figures.weight(pass.weights().get(place))));
        }
        proForma.row(security).ifPresent(row -> {
            lines.add(new Line("Pro-forma", Figures.weight(row.weight())));
            lines.add(new Line("In the index now", Figures.weight(row.currentWeight())));
        });
        return List.copyOf(lines);
    }

    private static List<Line> figures(Review review, Security security) {
        int day = review.asOf();
        return security.isGone(day)
                ? List.of(new Line("Last price", Figures.price(security.price(day))))
                : List.of(
                        new Line("Price", Figures.price(security.price(day))),
                        new Line("Shares outstanding", Figures.count(security.shares(day))),
                        new Line("Market cap", Figures.money(security.marketCap(day))));
    }

    private static List<Double> closes(Security security, int asOf) {
        int first = Math.max(asOf - YEAR, security.trades().firstDay());
        double[] splits = Measures.splitsSince(security, first, asOf);
        return IntStream.rangeClosed(first, asOf)
                .filter(day -> !security.isGone(day))
                .mapToObj(day -> security.price(day) / splits[day - first])
                .toList();
    }
}
