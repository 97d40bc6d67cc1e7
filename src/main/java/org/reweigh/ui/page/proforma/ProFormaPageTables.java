package org.reweigh.ui.page.proforma;

import org.reweigh.core.forecast.FundTrades;
import org.reweigh.core.forecast.FundTrades.Trade;
import org.reweigh.core.forecast.WatchList;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.ui.model.Badge;
import org.reweigh.ui.model.ColourRole;
import org.reweigh.ui.model.table.TableContent;

/** The tables of the Pro-forma page. */
final class ProFormaPageTables {
    private ProFormaPageTables() {}

    static TableContent weights(ProForma proForma) {
        return TableContent.of(proForma.largestFirst(row -> Math.abs(row.difference())))
                .security(Row::security, proForma.review())
                .column("Change", TableContent.Kind.CATEGORY, row -> Badge.of(MembershipOutcome.of(row.move())))
                .number("Index now", Row::currentWeight, NumberFormats::weight)
                .number("Target", Row::targetWeight, NumberFormats::weight)
                .number("Pro-forma", Row::weight, NumberFormats::weight)
                .points("Difference", Row::difference)
                .number("Index shares", Row::indexShares, NumberFormats::count)
                .build("");
    }

    static TableContent trades(Review review, FundTrades trades) {
        return TableContent.of(trades.hardestFirst())
                .security(Trade::security, review)
                .column(
                        "Side",
                        TableContent.Kind.CATEGORY,
                        trade -> trade.value() > 0
                                ? new Badge("Buy", ColourRole.GOOD)
                                : new Badge("Sell", ColourRole.BAD))
                .number("Value", Trade::value, value -> NumberFormats.withDollarSign(NumberFormats.count(value)))
                .number("Shares", Trade::shares, NumberFormats::count)
                .number("Traded a day", Trade::tradedValue, MeasureUnit.DOLLARS::formatAligned)
                .number("Days of volume", Trade::daysOfVolume, days -> NumberFormats.withDecimals(days, 2))
                .build("No weight changes, so there is nothing to trade.");
    }

    static TableContent watchList(Review review, WatchList list) {
        return TableContent.of(list.rows())
                .security(WatchList.Row::security, review)
                .column(
                        "Pro-forma",
                        TableContent.Kind.CATEGORY,
                        row -> row.selected() ? new Badge("In", ColourRole.GOOD) : new Badge("Out", ColourRole.MUTED))
                .column("Measure", TableContent.Kind.PROSE, WatchList.Row::subject)
                .numberWithText("Value", WatchList.Row::value, WatchList.Row::valueText)
                .numberWithText("Threshold", WatchList.Row::threshold, WatchList.Row::thresholdText)
                .number("Margin", WatchList.Row::margin, margin -> NumberFormats.signedPercent(margin, 2))
                .number("Flip price", WatchList.Row::flipPrice, ForecastSentences::flipPrice)
                .build("Nobody is near a threshold.");
    }
}
