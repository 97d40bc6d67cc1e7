package org.reweigh.core.market.precedence;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;

/** Settles universe rows that come from files of different rank, and what one exchange's screener can't know. */
public final class UniversePrecedence {
    /** The inferred columns that any other file's value overrides, whatever its date. */
    private static final List<String> ASSUMED = List.of("listed_on", "issuer");

    /** What the screener shows of a move to another symbol or exchange, or of a split, is within this many days of it. */
    private static final int DAYS_TO_MOVE = 30;

    private final Map<String, List<UniverseRow>> bySymbol = new LinkedHashMap<>();
    private final Map<String, CorporateActionList> actions;
    private final FilePrecedence precedence;

    /** The actions are those of all files, before any has replaced another. */
    public UniversePrecedence(
            List<UniverseRow> rows, Map<String, CorporateActionList> actions, FilePrecedence precedence) {
        rows.forEach(row -> rowsOf(row.symbol()).add(row));
        this.actions = ActionPrecedence.resolve(actions, precedence);
        this.precedence = precedence;
        this.actions.replaceAll(this::withoutMovesOfExchange);
        this.actions.forEach((symbol, own) -> {
            for (int row = 0; row < own.size(); row++) {
                if (own.type(row) == ActionType.RENAME) {
                    followRename(own.get(row));
                } else if (own.type(row).splitsShares()) {
                    keepSplit(own.get(row), requireNonNull(actions.get(symbol)));
                }
            }
        });
        bySymbol.replaceAll(
                (symbol, own) -> own.size() < 2 ? own : settleDates(withoutOverriddenAssumptions(symbol, own)));
    }

    public List<UniverseRow> rows() {
        return bySymbol.values().stream().flatMap(List::stream).toList();
    }

    public Map<String, CorporateActionList> actions() {
        return actions;
    }

    private List<UniverseRow> rowsOf(String symbol) {
        return bySymbol.computeIfAbsent(symbol, first -> new ArrayList<>());
    }

    private static boolean isInferred(UniverseRow row) {
        return FilePrecedence.isInferred(row.location().file());
    }

    /** A symbol that leaves one exchange's screener as it enters another's hasn't been delisted. */
    private CorporateActionList withoutMovesOfExchange(String symbol, CorporateActionList own) {
        IntPredicate moved = at -> own.type(at) == ActionType.DELETE
                && FilePrecedence.isInferred(own.file(at))
                && rowsOf(symbol).stream()
                        .anyMatch(row -> isInferred(row)
                                && row.cells().containsKey("listed_on")
                                && !seriesOf(row.location().file()).equals(seriesOf(own.file(at)))
                                && !dateOf(row).isAfter(own.get(at).exDate())
                                && dateOf(row)
                                        .plusDays(DAYS_TO_MOVE)
                                        .isAfter(own.get(at).exDate()));
        return IntStream.range(0, own.size()).noneMatch(moved)
                ? own
                : CorporateActionList.of(IntStream.range(0, own.size())
                        .filter(moved.negate())
                        .mapToObj(own::get)
                        .toList());
    }

    private static String seriesOf(String file) {
        int start = file.indexOf(FilePrecedence.INFERRED) + FilePrecedence.INFERRED.length();
        return file.substring(start, Math.max(start, file.indexOf('_', start)));
    }

    private static LocalDate dateOf(UniverseRow row) {
        return Objects.requireNonNullElse(row.asOf(), LocalDate.MIN);
    }

    /** The user's rows under a security's new symbol describe that security, even those from before the screener renamed it. */
    private void followRename(CorporateAction rename) {
        List<UniverseRow> renamed = rowsOf(rename.otherSymbol());
        if (!FilePrecedence.isInferred(rename.location().file())) {
            // The screener took the new symbol for a new listing.
            renamed.replaceAll(row -> isInferred(row)
                            && !dateOf(row).isBefore(rename.exDate())
                            && dateOf(row).isBefore(rename.exDate().plusDays(DAYS_TO_MOVE))
                    ? row.without("listed_on")
                    : row);
            return;
        }
        List<UniverseRow> early = renamed.stream()
                .filter(row -> dateOf(row).isBefore(rename.exDate()))
                .toList();
        if (early.stream().noneMatch(UniversePrecedence::isInferred)) {
            renamed.removeAll(early);
            for (UniverseRow row : early) {
                String symbol = row.asOf() == null ? row.symbol() : rename.symbol();
                rowsOf(symbol)
                        .add(new UniverseRow(
                                symbol,
                                row.asOf() == null ? rename.exDate() : row.asOf(),
                                row.cells(),
                                row.location(),
                                row.customColumns()));
            }
        }
    }

    /** After a split that wasn't inferred, the screener's counts are multiplied for as long as they are those from before it. */
    private void keepSplit(CorporateAction split, List<CorporateAction> all) {
        List<UniverseRow> own = rowsOf(split.symbol());
        List<UniverseRow> counts = own.stream()
                .filter(row -> isInferred(row)
                        && !row.cells()
                                .getOrDefault(UniverseColumnType.SHARES, "")
                                .isEmpty())
                .sorted(Comparator.comparing(UniversePrecedence::dateOf))
                .toList();
        if (counts.isEmpty()
                || all.stream()
                        .anyMatch(each -> each.type().splitsShares()
                                && FilePrecedence.isInferred(each.location().file())
                                && Math.abs(each.exDate().toEpochDay()
                                                - split.exDate().toEpochDay())
                                        <= DAYS_TO_MOVE)) {
            return;
        }
        double before = Double.NaN;
        for (UniverseRow row : counts) {
            double count = Double.parseDouble(row.cells().getOrDefault(UniverseColumnType.SHARES, ""));
            if (dateOf(row).isBefore(split.exDate())) {
                before = count;
            } else if (Math.abs(Math.log(count / before)) < Math.abs(Math.log(split.splitFactor())) / 3) {
                own.set(
                        own.indexOf(row),
                        row.with(UniverseColumnType.SHARES, Long.toString(Math.round(count * split.splitFactor()))));
            } else {
                return;
            }
        }
    }

    private List<UniverseRow> withoutOverriddenAssumptions(String symbol, List<UniverseRow> own) {
        List<UniverseRow> kept = new ArrayList<>(own);
        for (String column : ASSUMED) {
            kept.replaceAll(row -> row.cells().containsKey(column)
                            && isInferred(row)
                            && own.stream().anyMatch(other -> overrides(other, row, column, symbol))
                    ? row.without(column)
                    : row);
        }
        return kept;
    }

    /** Whether a row of the same security states a column itself, or saw its listing earlier. */
    private boolean overrides(UniverseRow other, UniverseRow inferred, String column, String symbol) {
        return !other.cells().getOrDefault(column, "").isEmpty()
                && (!isInferred(other)
                        || (column.equals("listed_on") && dateOf(other).isBefore(dateOf(inferred))))
                && actions.getOrDefault(symbol, new CorporateActionList()).stream()
                        .noneMatch(action -> (action.type().endsListing() || action.type() == ActionType.RENAME)
                                && action.exDate().isAfter(dateOf(other))
                                        != action.exDate().isAfter(dateOf(inferred)));
    }

    /** Of two rows with one date, the weaker loses the columns that both have. */
    private List<UniverseRow> settleDates(List<UniverseRow> own) {
        Map<LocalDate, List<UniverseRow>> byDate =
                own.stream().collect(Collectors.groupingBy(UniversePrecedence::dateOf));
        List<UniverseRow> settled = new ArrayList<>();
        for (UniverseRow row : own) {
            UniverseRow rest = row;
            for (UniverseRow other : byDate.getOrDefault(dateOf(row), List.of())) {
                if (!other.location().file().equals(row.location().file())
                        && !Collections.disjoint(
                                other.cells().keySet(), row.cells().keySet())
                        && outranks(other.location().file(), row.location().file())) {
                    for (String column : other.cells().keySet()) {
                        rest = rest.without(column);
                    }
                }
            }
            settled.add(rest);
        }
        return settled;
    }

    /** Two screeners may list one symbol on one day, as it moves. The order of their names then decides. */
    private boolean outranks(String file, String other) {
        boolean bothInferred = file.contains(FilePrecedence.INFERRED) && other.contains(FilePrecedence.INFERRED);
        return bothInferred ? seriesOf(file).compareTo(seriesOf(other)) > 0 : precedence.outranks(file, other);
    }
}
