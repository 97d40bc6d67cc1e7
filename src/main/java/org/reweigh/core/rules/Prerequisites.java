package org.reweigh.core.rules;

import java.time.LocalDate;
import java.util.List;
import java.util.TreeSet;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.ColumnSources;
import org.reweigh.core.market.ColumnType;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketData;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Refusal;

/** Checks that a market has what an index needs, before anything is calculated. */
public final class Prerequisites {
    private static final String MISSING_COLUMN = "missing_column";

    private Prerequisites() {}

    /** Refuses what stops the calculation, and returns warnings of what it assumes. */
    public static List<Problem> check(IndexDefinition index, Market market) {
        Problems problems = new Problems();
        if (index.methodology().calendar() != market.calendar().kind()) {
            throw new Refusal(
                    "calendar",
                    index.location(),
                    "%s's rule book %s has the %s calendar, and its history runs on the %s one. Give all of an index's editions one calendar."
                            .formatted(
                                    index.id(),
                                    index.methodology().id(),
                                    Words.id(index.methodology().calendar()),
                                    Words.id(market.calendar().kind())));
        }
        checkBaseDate(index, market, problems);
        if (index.methodology().maintenance().needsShareCounts()
                && !market.columns().contains(ColumnType.SHARES)) {
            problems.error(
                    MISSING_COLUMN,
                    index.location(),
                    index.id() + " needs share counts, and no universe file has the column " + ColumnType.SHARES
                            + ". Add it. " + ColumnSources.of(ColumnType.SHARES));
        }
        for (Screen screen : index.screensInForce()) {
            for (String column : new TreeSet<>(screen.condition().columns())) {
                if (!market.columns().contains(column) && !column.equals(ColumnType.SHARES)) {
                    problems.add(missing(index, screen, column));
                }
            }
        }
        problems.refuseOnError();
        return problems.list();
    }

    private static void checkBaseDate(IndexDefinition index, Market market, Problems problems) {
        LocalDate base = index.base().date();
        TradingCalendar calendar = market.calendar();
        String start = index.id() + " has its base_date on " + base;
        if (!calendar.isOpen(base)) {
            problems.error(
                    "base_date",
                    index.location(),
                    "%s, when the market was closed. Use %s or %s."
                            .formatted(
                                    start,
                                    calendar.date(calendar.onOrBefore(base)),
                                    calendar.date(calendar.after(base))));
        } else if (market.lastDay() < 0) {
            problems.error(
                    "base_date", index.location(), start + ", and there are no prices yet. Add them to prices.csv.");
        } else if (calendar.onOrBefore(base) > market.lastDay()) {
            problems.error(
                    "base_date",
                    index.location(),
                    "%s, after the last price (%s). Add later prices, or use an earlier date."
                            .formatted(start, market.date(market.lastDay())));
        }
    }

    private static Problem missing(IndexDefinition index, Screen screen, String column) {
        String lack = "%s's screen \"%s\" reads the column %s"
                .formatted(
                        index.id(),
                        screen.id(),
                        column.equals(MarketData.VOLUME)
                                ? "volume, which no price file has."
                                : column + ", which no universe file has.");
        return ColumnType.emptyIsAnAnswer(column)
                ? Problem.warning(MISSING_COLUMN, index.location(), lack + " It counts as empty for every security.")
                : Problem.error(
                        MISSING_COLUMN,
                        index.location(),
                        lack + " Add the column, or let everyone pass with \"waive\": [\"" + screen.id()
                                + "\"] on this index. " + ColumnSources.of(column));
    }
}
