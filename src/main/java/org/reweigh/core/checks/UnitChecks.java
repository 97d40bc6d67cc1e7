package org.reweigh.core.checks;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.text.NumberInputParser;

/** Warns of universe values that seem to be in millions or in percent, with nothing in the file to say so. */
final class UnitChecks {
    /** No listed company has fewer shares, but invented ones do: so a low count alone is no warning. */
    private static final double FEW_SHARES = 100_000;

    private static final double FAR = 300;
    private static final String UNIT_ADVICE =
            " Put the unit in the header, as in \"%s (%s)\", and import the file again.";

    private final Market market;
    private final List<Problem> found;
    private final int day;

    UnitChecks(Market market, List<Problem> found) {
        this.market = market;
        this.found = found;
        day = Math.max(0, market.lastDay());
    }

    void run() {
        double usualCount = median(security -> security.shares(day));
        for (Security security : market.securities()) {
            if (security.shares(day) < 10 * FEW_SHARES) {
                lastRowWith(UniverseColumnType.SHARES, security)
                        .filter(row -> !FilePrecedence.isInferred(row.location().file()))
                        .ifPresent(row -> checkCount(security, row, usualCount));
            }
        }
        if (market.columns().contains("return_on_equity")
                && median(security -> Math.abs(security.number("return_on_equity", day))) > 2) {
            warnOfColumn(
                    "return_on_equity", "Most returns on equity are above 200%, so they seem to be in percent.", "%");
        }
        for (String column : List.of("cash", "long_term_debt")) {
            if (market.columns().contains(column)
                    && median(security -> security.number(column, day) / security.marketCap(day)) < 1e-5) {
                warnOfColumn(
                        column,
                        "Most values are under a hundred-thousandth of the market cap, so they seem to be in millions.",
                        "millions");
            }
        }
    }

    private void checkCount(Security security, UniverseRow row, double usualCount) {
        String cell = row.cells().getOrDefault(UniverseColumnType.SHARES, "");
        double count = cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
        double statedCap = NumberInputParser.parse(row.cells().getOrDefault("market_cap", ""))
                .orElse(Double.NaN);
        String sign = count < FEW_SHARES && count % 1 != 0
                ? "isn't a whole number"
                : count * security.price(day) * FAR < statedCap
                        ? "is far too small for the market cap beside it"
                        : count < FEW_SHARES && usualCount > FEW_SHARES * 100 && count * FAR * 10 < usualCount
                                ? "is far smaller than the others"
                                : "";
        if (!sign.isEmpty() && !row.location().file().equals(FilePrecedence.EDITS)) {
            found.add(DataCheckKind.DOUBTFUL_UNIT.warning(
                    row.location().inColumn(UniverseColumnType.SHARES),
                    row.symbol(),
                    row.asOf(),
                    "%s's count of %s shares %s, so it seems to be in millions or thousands."
                                    .formatted(row.symbol(), NumberFormats.withoutTrailingZeros(count, 6), sign)
                            + UNIT_ADVICE.formatted("Shares Outstanding", "millions")));
        }
    }

    private void warnOfColumn(String column, String finding, String unit) {
        market.securities().stream()
                .flatMap(security -> lastRowWith(column, security).stream())
                .findFirst()
                .ifPresent(row -> found.add(DataCheckKind.DOUBTFUL_UNIT.warning(
                        new FileLocation(row.location().file(), 0, column),
                        "",
                        null,
                        finding + UNIT_ADVICE.formatted(column, unit))));
    }

    private static Optional<UniverseRow> lastRowWith(String column, Security security) {
        return security.universeRows().stream()
                .filter(row -> row.cells().containsKey(column))
                .reduce((first, second) -> second);
    }

    /** Of the values above 0; NaN if there are none. */
    private double median(ToDoubleFunction<Security> value) {
        double[] values = new double[market.securities().size()];
        int count = 0;
        for (Security security : market.securities()) {
            values[count] = value.applyAsDouble(security);
            count += values[count] > 0 ? 1 : 0;
        }
        Arrays.sort(values, 0, count);
        return count == 0 ? Double.NaN : values[count / 2];
    }
}
