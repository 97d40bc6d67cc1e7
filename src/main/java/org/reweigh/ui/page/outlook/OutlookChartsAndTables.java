package org.reweigh.ui.page.outlook;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.market.Security;
import org.reweigh.core.odds.DecidingMeasure;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.TrackRecord;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.OddsSentences;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.HeadlineFigure;
import org.reweigh.ui.model.chart.HorizontalBarChartData;
import org.reweigh.ui.model.chart.LegendEntry;
import org.reweigh.ui.model.table.TableContent;
import org.reweigh.ui.session.ReviewOddsRunner;

/** The data of the Outlook page's figures, charts and tables. */
final class OutlookChartsAndTables {
    private OutlookChartsAndTables() {}

    static final List<HeadlineFigure> NO_STATS = Stream.of(
                    "Additions", "Deletions", "The caps apply", "One-way turnover")
            .map(title -> new HeadlineFigure(title, "–", ""))
            .toList();

    static final int MOST_BARS = 6;
    static final Comparator<Odds.Row> NEAREST_TO_EVEN =
            Comparator.comparingDouble(row -> Math.abs(row.probability() - 0.5));

    static List<HeadlineFigure> stats(Odds odds) {
        boolean caps = !odds.today().ruleBook().weighting().caps().isEmpty();
        String spread = odds.settled() ? "at the as-of close" : "in 9 paths of 10";
        return List.of(
                stat(0, OddsSentences.counts(odds.additions()), certain(odds, false)),
                stat(1, OddsSentences.counts(odds.deletions()), certain(odds, true)),
                stat(
                        2,
                        !caps
                                ? "No caps"
                                : odds.settled()
                                        ? odds.capChance() > 0 ? "Yes" : "No"
                                        : OddsSentences.chance(odds.capChance()),
                        !caps
                                ? "in this rule book"
                                : odds.settled() ? "" : "of " + NumberFormats.count(odds.paths()) + " paths"),
                stat(3, OddsSentences.percents(odds.turnover(), 1).replace("% to ", "–"), spread));
    }

    private static HeadlineFigure stat(int place, String value, String note) {
        return new HeadlineFigure(NO_STATS.get(place).title(), value, note);
    }

    private static String certain(Odds odds, boolean members) {
        int count = odds.nearlyCertainChanges(members);
        return odds.settled()
                ? ""
                : (count == 0 ? "none is" : NumberFormats.count(count, "is", "are")) + " all but certain";
    }

    /** The names in doubt; if there are none, those that change. */
    static List<Odds.Row> chosen(Odds odds) {
        return odds.inDoubt().isEmpty() ? odds.possibleChanges() : odds.inDoubt();
    }

    /** The names in doubt, or as many as fit of those nearest to an even chance. */
    static HorizontalBarChartData chances(Odds odds) {
        Review today = odds.today();
        List<HorizontalBarChartData.Row> rows = odds.inDoubt().stream()
                .sorted(NEAREST_TO_EVEN)
                .limit(MOST_BARS)
                .sorted(Comparator.comparingDouble(row -> -row.probability()))
                .map(row -> new HorizontalBarChartData.Row(
                        today.symbol(row.security()),
                        row.probability(),
                        0,
                        Double.NaN,
                        row.member() ? ColourRole.NORMAL : ColourRole.GOOD,
                        "",
                        OddsSentences.chanceOf(odds, row),
                        today.symbol(row.security()) + " " + today.name(row.security()) + "\n"
                                + OddsSentences.chanceOf(odds, row) + ", give or take "
                                + NumberFormats.withDecimals(200 * row.standardError(), 1)
                                + " points for the number of paths",
                        Optional.of(row.security())))
                .toList();
        return new HorizontalBarChartData(
                rows,
                List.of(LegendEntry.of("member now", ColourRole.NORMAL), LegendEntry.of("candidate", ColourRole.GOOD)),
                1,
                "certain",
                -1);
    }

    static TableContent table(ReviewOddsRunner.Progress so, List<Odds.Row> rows, Optional<Odds> weekAgo) {
        Odds odds = so.odds();
        TableContent.Builder<Odds.Row> table = TableContent.of(rows)
                .security(Odds.Row::security, odds.today())
                .column("Member", TableContent.Kind.CATEGORY, row -> row.member() ? "Yes" : "No")
                .number("Chance in", Odds.Row::probability, chance -> OddsSentences.chance(odds, chance));
        weekAgo.ifPresent(before -> {
            Map<Security, Double> then =
                    before.rows().stream().collect(Collectors.toMap(Odds.Row::security, Odds.Row::probability));
            table.number(
                    "Past week",
                    row -> row.probability() - then.getOrDefault(row.security(), Double.NaN),
                    change -> Double.isNaN(change)
                            ? ""
                            : Math.abs(change) < 0.005 ? "0" : NumberFormats.signed(100 * change, 0) + " pt");
        });
        table.column("Decided by", TableContent.Kind.CATEGORY, row -> OddsSentences.decidedBy(odds, row));
        Map<Odds.Row, Optional<DecidingMeasure>> deciding =
                rows.stream().collect(Collectors.toMap(row -> row, so::deciding));
        measured(table, "Value", deciding, DecidingMeasure::value, DecidingMeasure::line);
        measured(table, "Line", deciding, DecidingMeasure::line, DecidingMeasure::value);
        return table.build(
                odds.settled()
                        ? "Nobody enters and nobody leaves."
                        : "On more than 95% of paths for each name, nobody enters and nobody leaves.");
    }

    private static void measured(
            TableContent.Builder<Odds.Row> table,
            String title,
            Map<Odds.Row, Optional<DecidingMeasure>> deciding,
            ToDoubleFunction<DecidingMeasure> number,
            ToDoubleFunction<DecidingMeasure> other) {
        Function<Odds.Row, Optional<DecidingMeasure>> known = row -> deciding.getOrDefault(row, Optional.empty())
                .filter(each -> Double.isFinite(number.applyAsDouble(each)));
        table.numberWithText(
                title,
                row -> known.apply(row).map(number::applyAsDouble).orElse(Double.NaN),
                row -> known.apply(row)
                        .map(each -> each.measure()
                                .unit()
                                .formatDistinctFrom(number.applyAsDouble(each), other.applyAsDouble(each)))
                        .orElse(""));
    }

    static HorizontalBarChartData bands(TrackRecord past) {
        List<HorizontalBarChartData.Row> rows = past.bands().stream()
                .map(band -> new HorizontalBarChartData.Row(
                        NumberFormats.percent(band.from()) + " to " + NumberFormats.percent(band.to()),
                        band.cameTrue(),
                        0,
                        band.chance(),
                        ColourRole.NORMAL,
                        NumberFormats.count(band.calls(), "case", "cases"),
                        OddsSentences.chance(band.cameTrue()),
                        "The mean chance was " + OddsSentences.chance(band.chance()) + ", and "
                                + OddsSentences.chance(band.cameTrue()) + " happened"))
                .toList();
        return new HorizontalBarChartData(
                rows,
                List.of(LegendEntry.of("happened", ColourRole.NORMAL), LegendEntry.outline("chance given")),
                1,
                "all",
                -1);
    }

    static TableContent table(TrackRecord past) {
        return TableContent.of(past.rows())
                .column("Review", TableContent.Kind.KEY, row -> row.review().name())
                .number("Days ahead", TrackRecord.Row::daysAhead, NumberFormats::count)
                .number("Hit", TrackRecord.Row::hits, NumberFormats::count)
                .number("Missed", TrackRecord.Row::missed, NumberFormats::count)
                .number("False", TrackRecord.Row::falseCalls, NumberFormats::count)
                .number("Brier score", TrackRecord.Row::brier, OddsSentences::brier)
                .number("If it stood", TrackRecord.Row::brierIfItStands, OddsSentences::brier)
                .column("Missed or false", TableContent.Kind.LONG, TrackRecord.Row::wrong)
                .build("There is nothing to list.");
    }
}
