package org.reweigh.ui.proforma;

import org.reweigh.core.analysis.Outlook;
import org.reweigh.core.analysis.Standing;
import org.reweigh.core.analysis.Trades;
import org.reweigh.core.analysis.Trades.Trade;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.review.WatchList;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.text.Figures;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.Grid;
import org.reweigh.ui.model.Tone;

/** The tables of the Pro-forma page. */
final class ProFormaGrids {
    private ProFormaGrids() {}

    static Grid weights(ProForma proForma) {
        return Grid.of(proForma.largestFirst(row -> Math.abs(row.difference())))
                .security(Row::security, proForma.review())
                .column("Change", Grid.Kind.CATEGORY, row -> Badge.of(Standing.of(row.move())))
                .number("Now", Row::currentWeight, Figures::weight)
                .number("Target", Row::targetWeight, Figures::weight)
                .number("Pro-forma", Row::weight, Figures::weight)
                .points("Difference", Row::difference)
                .number("Index shares", Row::indexShares, Figures::count)
                .build("");
    }

    static Grid trades(Review review, Trades trades) {
        return Grid.of(trades.hardestFirst())
                .security(Trade::security, review)
                .column(
                        "Side",
                        Grid.Kind.CATEGORY,
                        trade -> trade.value() > 0 ? new Badge("Buy", Tone.GOOD) : new Badge("Sell", Tone.BAD))
                .number("Value", Trade::value, value -> Figures.dollars(Figures.count(value)))
                .number("Shares", Trade::shares, Figures::count)
                .number("Traded a day", Trade::tradedValue, Unit.DOLLARS::inColumn)
                .number("Days of volume", Trade::daysOfVolume, days -> Figures.fixed(days, 2))
                .build("No weight changes, so there is nothing to trade.");
    }

    static Grid watchList(Review review, WatchList list) {
        return Grid.of(list.rows())
                .security(WatchList.Row::security, review)
                .column(
                        "Now",
                        Grid.Kind.CATEGORY,
                        row -> row.selected() ? new Badge("In", Tone.GOOD) : new Badge("Out", Tone.MUTED))
                .column("Measure", Grid.Kind.LONG, WatchList.Row::subject)
                .marked("Value", WatchList.Row::value, WatchList.Row::valueText)
                .marked("Line", WatchList.Row::threshold, WatchList.Row::thresholdText)
                .number("Margin", WatchList.Row::margin, margin -> Figures.signedPercent(margin, 2))
                .number("Flip price", WatchList.Row::flipPrice, Outlook::flipPrice)
                .build("Nobody is near a line.");
    }
}
