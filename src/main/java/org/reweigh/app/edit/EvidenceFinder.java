package org.reweigh.app.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.reweigh.app.Workbench;
import org.reweigh.core.checks.DataCheckKind;
import org.reweigh.core.checks.ScreenerCountChecks;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.prices.PriceSeries;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.screen.condition.SeasoningCondition;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.text.SpellingSuggestions;

/** Gathers the closes, counts, actions or rows that let a user judge a problem or an edit. */
public final class EvidenceFinder {
    private static final int DAYS_LISTED = 5;
    private static final int DAYS_DRAWN = 40;
    private static final int MOST_MATCHES = 5;

    private final Market market;
    private final RemedyFinder remedies;
    private final Function<FileLocation, String> where;

    /** {@code where} names a place in the user's terms. */
    public EvidenceFinder(Workbench workbench, Function<FileLocation, String> where) {
        market = workbench.real().market();
        remedies = new RemedyFinder(workbench);
        this.where = where;
    }

    public DataEvidence of(Problem problem) {
        int day = remedies.dayOf(problem);
        DataCheckKind check = DataCheckKind.of(problem).orElse(DataCheckKind.SPIKE);
        if (check == DataCheckKind.RECEIPT_COUNT) {
            return receipts(day);
        }
        if (check == DataCheckKind.UNKNOWN_SYMBOL) {
            return nearMatches(problem.symbol());
        }
        return remedies.securityOf(problem)
                .map(security -> switch (check) {
                    case SHARE_JUMP, HELD_COUNT, SHARED_COUNT, REPEATED_MERGER, DOUBTFUL_UNIT -> counts(security, day);
                    case LARGE_DIVIDEND, REPEATED_ACTION -> actions(security, day);
                    default -> closes(security, day);
                })
                .orElseGet(() -> problem.date() == null
                                || market.lastDay() < 0
                                || problem.check().equals("approval")
                        ? DataEvidence.NONE
                        : coverage(day));
    }

    public DataEvidence closes(Security security, int day) {
        PriceSeries trades = security.prices();
        int first = Math.max(0, day - DAYS_LISTED);
        List<List<String>> rows = new ArrayList<>();
        for (int each = first; each <= Math.max(day, Math.min(market.lastDay(), day + DAYS_LISTED)); each++) {
            int row = trades.rowOnOrBefore(each);
            boolean traded = trades.tradedOn(each);
            rows.add(List.of(
                    market.date(each).toString(),
                    traded ? NumberFormats.price(trades.close(row)) : "",
                    traded ? NumberFormats.count(trades.volume(row)) : "",
                    EnglishText.and(security.actionsOn(each, market.calendar()).stream()
                            .map(CorporateAction::describe)
                            .toList())));
        }
        return drawn(
                security.symbol(day) + ": close, in dollars",
                List.of("Date", "Close", "Volume", "Action"),
                rows,
                day - first,
                security,
                day,
                Map.of("Close", security::price));
    }

    private DataEvidence counts(Security security, int day) {
        DataEvidence rows = values(security, UniverseColumnType.SHARES, day);
        Map<String, IntToDoubleFunction> lines =
                new LinkedHashMap<>(Map.of("Used", each -> security.shares(each) / 1e6));
        IntToDoubleFunction reported = each -> security.number(UniverseColumnType.REPORTED_SHARES, each) / 1e6;
        if (reported.applyAsDouble(day) > 0 || reported.applyAsDouble(day - 1) > 0) {
            lines.put(
                    "In the screener",
                    each -> reported.applyAsDouble(each) > 0
                            ? reported.applyAsDouble(each)
                            : security.shares(each) / 1e6);
        }
        return drawn(
                security.symbol(day) + ": shares outstanding, in millions",
                rows.columns(),
                rows.rows(),
                rows.marked(),
                security,
                day,
                lines);
    }

    private DataEvidence drawn(
            String title,
            List<String> columns,
            List<List<String>> rows,
            int marked,
            Security security,
            int day,
            Map<String, IntToDoubleFunction> lines) {
        int[] days = IntStream.rangeClosed(
                        Math.max(0, day - DAYS_DRAWN), Math.min(market.lastDay(), day + 3 * DAYS_DRAWN))
                .dropWhile(each -> Double.isNaN(security.price(each))
                        || lines.values().stream().anyMatch(line -> Double.isNaN(line.applyAsDouble(each))))
                .takeWhile(each -> lines.values().stream().allMatch(line -> Double.isFinite(line.applyAsDouble(each))))
                .toArray();
        Map<String, double[]> series = new LinkedHashMap<>();
        if (days.length > 1) {
            lines.forEach((name, line) ->
                    series.put(name, IntStream.of(days).mapToDouble(line).toArray()));
        }
        return new DataEvidence(title, columns, rows, marked, days.length == 0 ? 0 : days[0], series);
    }

    /** Each value that a universe column takes, with its source. The one in force on a day is marked. */
    public DataEvidence values(Security security, String column, int day) {
        List<UniverseRow> rows = new ArrayList<>();
        List<List<String>> listed = new ArrayList<>();
        String edited = null;
        boolean isCount = column.equals(UniverseColumnType.SHARES);
        for (UniverseRow row : security.universeRows()) {
            String value = row.cells().get(column);
            if (value == null) {
                continue;
            }
            boolean isEdit = row.location().file().equals(FilePrecedence.EDITS);
            // An edit writes over the rows of its own day and later ones.
            boolean follows = !isEdit && edited != null && (isCount || value.equals(edited));
            edited = isEdit ? value : edited;
            String from = Objects.toString(row.asOf(), "the start");
            String shown = isCount && !value.isEmpty()
                    ? NumberFormats.count(Double.parseDouble(value))
                    : DataEdit.show(column, value) + SeasoningCondition.remarkOn(column, value, security, day);
            if (!listed.isEmpty() && listed.get(listed.size() - 1).subList(0, 2).equals(List.of(from, shown))) {
                listed.remove(listed.size() - 1);
                rows.remove(rows.size() - 1);
            }
            rows.add(row);
            listed.add(List.of(from, shown, follows ? "Follows my edit" : where.apply(row.location())));
        }
        return new DataEvidence(
                security.symbol(day) + ": " + UniverseColumnType.label(column),
                List.of("From", "Value", "Source"),
                listed,
                (int) rows.stream()
                                .filter(row -> row.asOf() == null || !row.asOf().isAfter(market.date(day)))
                                .count()
                        - 1,
                0,
                Map.of());
    }

    /** The latest first. */
    public DataEvidence actions(Security security, int day) {
        List<CorporateAction> all = security.actions().stream()
                .sorted(Comparator.comparing(CorporateAction::exDate).reversed())
                .toList();
        return new DataEvidence(
                security.symbol(day) + ": corporate actions",
                List.of("Ex-date", "Action", "Source"),
                all.stream()
                        .map(action ->
                                List.of(action.exDate().toString(), action.describe(), where.apply(action.location())))
                        .toList(),
                all.stream()
                        .map(action -> market.calendar().onOrAfter(action.exDate()))
                        .toList()
                        .indexOf(day),
                0,
                Map.of());
    }

    private DataEvidence coverage(int day) {
        int first = Math.max(0, day - DAYS_LISTED);
        return new DataEvidence(
                "Closes on the days around it",
                List.of("Date", "Securities with a close"),
                IntStream.rangeClosed(first, day + DAYS_LISTED)
                        .filter(each -> each <= Math.max(day, market.lastDay()))
                        .mapToObj(each -> List.of(
                                market.date(each).toString(),
                                NumberFormats.count(market.securities().stream()
                                        .map(Security::prices)
                                        .filter(trades -> trades.tradedOn(each))
                                        .toList()
                                        .size())))
                        .toList(),
                day - first,
                0,
                Map.of());
    }

    private DataEvidence receipts(int day) {
        ToDoubleFunction<Security> cap = security -> ScreenerCountChecks.reportedCap(security, day);
        return DataEvidence.of(
                "Receipts without a share count",
                List.of("Symbol", "Name", "Market cap"),
                Security.ranked(ScreenerCountChecks.uncountedReceipts(market), cap, true, day).stream()
                        .map(security -> List.of(
                                security.symbol(day),
                                security.name(day),
                                NumberFormats.money(cap.applyAsDouble(security))))
                        .toList());
    }

    /** Those that differ only in punctuation come first: vendors write BRK.B, BRK/B, BRK-B and BRKB. */
    private DataEvidence nearMatches(String unknown) {
        int day = Math.max(0, market.lastDay());
        String bare = CellText.matchKey(unknown);
        return DataEvidence.of(
                "Symbols like " + unknown,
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
                        .toList());
    }
}
