package org.reweigh.app.data;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.reweigh.core.checks.DataCheckKind;
import org.reweigh.core.checks.DataChecks;
import org.reweigh.core.checks.UsualSplitRatio;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.text.SpellingSuggestions;
import org.reweigh.files.workspace.Workspace;

/** Works out what to offer for each data warning. */
final class DataFixSuggester {
    private static final int DAYS_AROUND = 5;
    private static final int MOST_MATCHES = 5;

    private final Workspace workspace;
    private final Market market;

    DataFixSuggester(Workspace workspace) {
        this.workspace = workspace;
        this.market = workspace.market();
    }

    Optional<DataFix> of(Problem warning) {
        Optional<DataCheckKind> check = DataCheckKind.of(warning);
        LocalDate date = warning.date();
        if (check.isEmpty() || date == null) {
            return Optional.empty();
        }
        int day = market.calendar().onOrAfter(date);
        return switch (check.get()) {
            case CLOSED_DAY, THIN_DAY -> Optional.empty();
            case UNKNOWN_SYMBOL ->
                Optional.of(new DataFix("Show near matches", nearMatches(warning.symbol()), Optional.empty()));
            case EMPTY_DAY ->
                DataChecks.isInLongGap(workspace.prices().days(), day)
                        ? Optional.empty()
                        : Optional.of(new DataFix(
                                "Add it to holidays.csv",
                                new DataFix.Evidence(List.of(), List.of(), -1),
                                row("holidays", "", List.of("date"), date)));
            default -> market.find(warning.symbol(), day).map(security -> of(check.get(), security, day));
        };
    }

    private DataFix of(DataCheckKind check, Security security, int day) {
        PriceSeries trades = security.prices();
        int row = trades.rowOnOrBefore(day);
        DataFix.Evidence days = daysAround(security, day);
        return switch (check) {
            case SPIKE ->
                new DataFix(
                        "Correct the close",
                        days,
                        row(
                                "corrections",
                                "close",
                                List.of("date", "symbol", "close", "reason", "by"),
                                market.date(day),
                                security.symbol(day),
                                likelyClose(trades.close(row), security.adjustedPreviousPrice(day)),
                                "Spike",
                                ""));
            case MISSING_SPLIT -> {
                UsualSplitRatio split =
                        UsualSplitRatio.nearest(trades.close(row) / security.adjustedPreviousPrice(day));
                yield new DataFix("Add a " + split + " split", days, action(security, day, "split", split.ratio()));
            }
            // A security that trades again, or already has a merger or deletion, must not be deleted.
            case STALE ->
                row == trades.size() - 1 && security.exit(Integer.MAX_VALUE).isEmpty()
                        ? new DataFix("Add a deletion", days, action(security, day, "delete", ""))
                        : new DataFix("Show the days around it", days, Optional.empty());
            case HELD_COUNT ->
                new DataFix(
                        "Accept the screener's count",
                        shareCounts(security, day),
                        row(
                                        "edits",
                                        "shares",
                                        List.of("date", "symbol", "shares", "reason", "by"),
                                        market.date(day),
                                        security.symbol(day),
                                        security.number(UniverseColumnType.REPORTED_SHARES, day),
                                        "Accepted the screener's count",
                                        "")
                                .filter(fix ->
                                        SharesNote.HELD_BACK.is(security.text(UniverseColumnType.SHARES_NOTE, day))));
            case LARGE_DIVIDEND -> new DataFix("Show the row", actions(security, day), Optional.empty());
            case SHARE_JUMP, REPEATED_MERGER, SHARED_COUNT, DOUBTFUL_UNIT ->
                new DataFix("Show the rows", shareCounts(security, day), Optional.empty());
            default -> new DataFix("Show the days around it", days, Optional.empty());
        };
    }

    /**
     * Guesses the right close: the same digits with the decimal point moved if that is near the previous close, or else
     * that close.
     */
    private static double likelyClose(double wrong, double before) {
        double moved = BigDecimal.valueOf(wrong)
                .scaleByPowerOfTen((int) Math.round(Math.log10(before / wrong)))
                .doubleValue();
        return Math.abs(Math.log(moved / before)) < 0.2 ? moved : before;
    }

    private Optional<DataFix.Addition> action(Security security, int day, String type, Object ratio) {
        return row(
                "actions",
                ratio instanceof Double ? "ratio" : "",
                List.of("ex_date", "symbol", "type", "ratio"),
                market.date(day),
                security.symbol(day),
                type,
                ratio);
    }

    private static Optional<DataFix.Addition> row(
            String table, String editable, List<String> columns, Object... values) {
        Map<String, Object> cells = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            cells.put(columns.get(i), values[i]);
        }
        return Optional.of(new DataFix.Addition(table, Collections.unmodifiableMap(cells), editable));
    }

    private DataFix.Evidence daysAround(Security security, int day) {
        PriceSeries trades = security.prices();
        int first = Math.max(0, day - DAYS_AROUND);
        List<List<String>> rows = new ArrayList<>();
        for (int each = first; each <= Math.max(day, Math.min(market.lastDay(), day + DAYS_AROUND)); each++) {
            int row = trades.rowOnOrBefore(each);
            boolean traded = row >= 0 && trades.day(row) == each;
            List<String> actions = security.actionsOn(each, market.calendar()).stream()
                    .map(CorporateAction::describe)
                    .toList();
            rows.add(List.of(
                    market.date(each).toString(),
                    traded ? NumberFormats.price(trades.close(row)) : "",
                    traded ? NumberFormats.count(trades.volume(row)) : "",
                    actions.isEmpty() ? "" : EnglishText.and(actions)));
        }
        return new DataFix.Evidence(List.of("Date", "Close", "Volume", "Action"), rows, day - first);
    }

    private DataFix.Evidence actions(Security security, int day) {
        List<CorporateAction> paid = security.actions().stream()
                .filter(action -> action.amount() > 0)
                .toList();
        return new DataFix.Evidence(
                List.of("Ex-date", "Action", "Price before", "Where"),
                paid.stream()
                        .map(action -> List.of(
                                action.exDate().toString(),
                                action.describe(),
                                NumberFormats.price(
                                        security.price(market.calendar().onOrAfter(action.exDate()) - 1)),
                                action.location().toString()))
                        .toList(),
                paid.stream()
                        .map(action -> market.calendar().onOrAfter(action.exDate()))
                        .toList()
                        .indexOf(day));
    }

    private DataFix.Evidence shareCounts(Security security, int day) {
        List<UniverseRow> counts = security.universeRows().stream()
                .filter(row ->
                        !row.cells().getOrDefault(UniverseColumnType.SHARES, "").isEmpty())
                .toList();
        return new DataFix.Evidence(
                List.of("As of", "Shares outstanding", "Where"),
                counts.stream()
                        .map(row -> List.of(
                                Objects.toString(row.asOf(), "the start"),
                                NumberFormats.count(
                                        Double.parseDouble(row.cells().getOrDefault(UniverseColumnType.SHARES, ""))),
                                row.location().toString()))
                        .toList(),
                counts.stream()
                        .map(row -> row.asOf() == null ? -1 : market.calendar().onOrAfter(row.asOf()))
                        .toList()
                        .indexOf(day));
    }

    /** Those that differ only in punctuation come first: vendors write BRK.B, BRK/B, BRK-B and BRKB. */
    private DataFix.Evidence nearMatches(String unknown) {
        int day = Math.max(0, market.lastDay());
        String bare = CellText.matchKey(unknown);
        return new DataFix.Evidence(
                List.of("Symbol", "Name", "Prices"),
                market.securities().stream()
                        .filter(security -> SpellingSuggestions.nearest(
                                        bare, List.of(CellText.matchKey(security.symbol(day))))
                                .isPresent())
                        .sorted(Comparator.comparing((Security security) ->
                                        !CellText.matchKey(security.symbol(day)).equals(bare))
                                .thenComparing(security -> security.prices().size() > 0))
                        .limit(MOST_MATCHES)
                        .map(security -> List.of(
                                security.symbol(day),
                                security.name(day),
                                NumberFormats.count(security.prices().size())))
                        .toList(),
                -1);
    }
}
