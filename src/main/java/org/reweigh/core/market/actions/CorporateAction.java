package org.reweigh.core.market.actions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.NumberFormats;

/** A row of the actions table. A number that the row lacks is NaN. */
public record CorporateAction(
        LocalDate exDate,
        String symbol,
        ActionType type,
        double ratio,
        double amount,
        double price,
        double shares,
        String otherSymbol,
        FileLocation location) {

    /** The order in which actions apply. It ignores the file location, so repeated rows compare as equal. */
    public static final Comparator<CorporateAction> ORDER = (a, b) -> {
        int order = a.exDate.compareTo(b.exDate);
        order = order != 0 ? order : a.type.compareTo(b.type);
        return order != 0 ? order : compareTerms(a, b);
    };

    private static int compareTerms(CorporateAction a, CorporateAction b) {
        int order = a.symbol.compareTo(b.symbol);
        order = order != 0 ? order : a.otherSymbol.compareTo(b.otherSymbol);
        return order != 0 ? order : Arrays.compare(a.numbers(), b.numbers());
    }

    private double[] numbers() {
        return new double[] {ratio, amount, price, shares};
    }

    /** The action in a few words, such as {@code Split, 2 for 1}. */
    public String describe() {
        String each = NumberFormats.withoutTrailingZeros(ratio, 6);
        boolean wholeCents = Tolerance.equal(amount * 100, Math.rint(amount * 100));
        String cash = NumberFormats.withDollarSign(
                wholeCents ? NumberFormats.withDecimals(amount, 2) : NumberFormats.withoutTrailingZeros(amount, 6));
        return switch (type) {
            case RENAME -> "Renamed from " + symbol + " to " + otherSymbol;
            case MERGER ->
                "Bought" + (otherSymbol.isEmpty() ? "" : " by " + otherSymbol)
                        + (ratio > 0 ? " for " + each + " shares each" : " for cash");
            case DELETE -> "Delisted" + (Double.isNaN(price) ? "" : " at " + NumberFormats.price(price));
            case DIVIDEND, SPECIAL_DIVIDEND -> type.label() + " of " + cash;
            case SPIN_OFF, RIGHTS -> type.label() + ", " + each + " a share at " + NumberFormats.price(price);
            case STOCK_DIVIDEND -> "Stock dividend of " + NumberFormats.percent(ratio);
            case SPLIT ->
                "Split, "
                        + (ratio >= 1 ? each + " for 1" : "1 for " + NumberFormats.withoutTrailingZeros(1 / ratio, 4));
            case SHARE_CHANGE -> "Shares outstanding become " + NumberFormats.count(shares);
        };
    }

    /** The columns that hold something which its type doesn't read. A 0 holds nothing, nor does a ratio of 1. */
    public List<String> unusedColumns() {
        List<String> filled = new ArrayList<>();
        double[] numbers = {ratio == 1 ? 0 : ratio, amount, price, shares};
        for (int i = 0; i < numbers.length; i++) {
            if (numbers[i] > 0) {
                filled.add(List.of("ratio", "amount", "price", "shares").get(i));
            }
        }
        if (!otherSymbol.isEmpty() && type != ActionType.SPIN_OFF) {
            filled.add("other_symbol");
        }
        filled.removeAll(type.columns());
        return filled;
    }

    /** What a split or a stock dividend multiplies the shares by; 1 for other actions. */
    public double splitFactor() {
        return type == ActionType.SPLIT ? ratio : type == ActionType.STOCK_DIVIDEND ? 1 + ratio : 1;
    }

    public CorporateAction at(FileLocation place) {
        return new CorporateAction(exDate, symbol, type, ratio, amount, price, shares, otherSymbol, place);
    }

    public CorporateAction withShares(double count) {
        return new CorporateAction(exDate, symbol, type, ratio, amount, price, count, otherSymbol, location);
    }

    public Problem error(String check, String message) {
        return Problem.error(check, location, message).about(symbol, exDate);
    }
}
