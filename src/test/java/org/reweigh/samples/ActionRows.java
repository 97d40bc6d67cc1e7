package org.reweigh.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.reweigh.core.market.actions.ActionType;

/** One company's rows of {@code actions.csv}. */
final class ActionRows {
    static final String HEADER = "ex_date,symbol,type,ratio,amount,price,shares,other_symbol";

    private static final int QUARTER = 63;
    private static final double YEARLY_RAISE = 1.05;

    private final CompanyPriceHistory track;
    private final InventedCompany company;
    private final List<String> rows = new ArrayList<>();

    private ActionRows(CompanyPriceHistory track) {
        this.track = track;
        this.company = track.company;
    }

    /** Its scripted actions, and a dividend in each quarter between two days. */
    static List<String> of(CompanyPriceHistory track, int firstDay, int lastDay) {
        ActionRows actions = new ActionRows(track);
        actions.dividends(firstDay, lastDay);
        track.company.events.forEach(actions::event);
        track.company.renames.forEach(actions::rename);
        actions.exit();
        return actions.rows;
    }

    private void dividends(int firstDay, int lastDay) {
        double quarterly = track.closes[firstDay] * company.dividendYield / 4;
        int first = firstDay + 1 + new SeededRandom(company.symbol + " dividends").below(QUARTER);
        for (int day = first; day <= lastDay && day < company.silentFrom(); day += QUARTER) {
            int years = SampleCalendar.date(day).getYear()
                    - SampleCalendar.date(firstDay).getYear();
            double amount = quarterly * StrictMath.pow(YEARLY_RAISE, years) / splitsBefore(day);
            if (amount >= 0.01) {
                add(day, ActionType.DIVIDEND, "," + SampleNumberFormats.dollars(amount) + ",,,");
            }
        }
    }

    private double splitsBefore(int day) {
        return company.events.stream()
                .filter(event -> event.type() == ActionType.SPLIT && event.day() < day)
                .mapToDouble(PlannedAction::ratio)
                .reduce(1, (product, ratio) -> product * ratio);
    }

    private void event(PlannedAction event) {
        String ratio = SampleNumberFormats.ratio(event.ratio());
        double value = event.part() * track.closes[event.day() - 1];
        String cells = switch (event.type()) {
            case SPECIAL_DIVIDEND -> "," + SampleNumberFormats.dollars(Math.rint(value * 4) / 4) + ",,,";
            case SPIN_OFF -> ratio + ",," + SampleNumberFormats.dollars(value / event.ratio()) + ",,";
            case RIGHTS -> ratio + ",," + SampleNumberFormats.dollars(value) + ",,";
            case SHARE_CHANGE -> ",,," + SampleNumberFormats.whole(track.shares[event.day()]) + ",";
            default -> ratio + ",,,,";
        };
        add(event.day(), event.type(), cells);
    }

    private void rename(int day, String newSymbol) {
        rows.add(SampleCalendar.date(day) + "," + company.symbolOn(day - 1) + ",rename,,,,," + newSymbol);
    }

    private void exit() {
        int day = company.goneFrom;
        if (day == SampleCalendar.COUNT) {
            return;
        }
        if (company.deal.isEmpty()) {
            add(day, ActionType.DELETE, company.haltedFrom < day ? ",,0,," : ",,,,");
            return;
        }
        String terms = company.deal
                .flatMap(InventedCompany.Deal::buyer)
                .map(buyer -> SampleNumberFormats.ratio(track.exchangeRatio) + ",,,," + buyer.symbolOn(day))
                .orElse(",,,,");
        add(day, ActionType.MERGER, terms);
    }

    private void add(int day, ActionType type, String cells) {
        rows.add(SampleCalendar.date(day) + "," + company.symbolOn(day) + ","
                + type.name().toLowerCase(Locale.ROOT) + "," + cells);
    }
}
