package org.reweigh.files.importing.formats;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableSchema;

/** Imports the SEC's lists of tickers, whose company numbers become the issuers. */
final class SecTickerListFormat implements ImportFormat {
    static final String ISSUER_PREFIX = "CIK ";

    @Override
    public TableSchema schema() {
        return TableSchema.of(
                "universe",
                List.of("symbol", "cik"),
                KnownColumn.text("symbol", "ticker"),
                KnownColumn.text("cik", "cik_str"));
    }

    /** A table with more columns is a universe that has the numbers too. */
    @Override
    public boolean canRead(TableHeader header) {
        return Set.of("symbol", "cik", "title", "name", "exchange")
                        .containsAll(header.fields().keySet())
                && header.written("symbol").equals("ticker");
    }

    /** After the files that say which securities there are. */
    @Override
    public int stage() {
        return 1;
    }

    @Override
    public Set<String> impliedColumns() {
        return Set.of("issuer");
    }

    @Override
    public boolean needsUniverse() {
        return true;
    }

    @Override
    public String description(TableHeader header) {
        return "the SEC's list of tickers";
    }

    @Override
    public void convert(FileConversion file) {
        // The SEC writes BRK-B where others write BRK.B or BRK/B.
        Map<String, List<String>> known = file.workspace.universe().keySet().stream()
                .collect(Collectors.groupingBy(SecTickerListFormat::withHyphens));
        Map<String, String> issuers = new TreeMap<>();
        Set<String> others = new HashSet<>();
        file.read(row -> {
            if (!row.text("cik").matches("\\d{1,10}")) {
                row.reportExpected("cik", "a company's number");
            } else if (!row.isEmpty("symbol")) {
                List<String> symbols = known.isEmpty()
                        ? List.of(row.symbol("symbol"))
                        : known.getOrDefault(withHyphens(row.symbol("symbol")), List.of());
                symbols.forEach(symbol -> issuers.putIfAbsent(symbol, ISSUER_PREFIX + Long.parseLong(row.text("cik"))));
                if (symbols.isEmpty()) {
                    others.add(row.symbol("symbol"));
                }
            }
        });
        issuers.forEach((symbol, issuer) -> file.addUniverse(
                new UniverseRow(
                        symbol,
                        file.options.asOf() == null ? firstDateOfHolder(symbol, file) : file.options.asOf(),
                        Map.of("issuer", issuer),
                        FileLocation.of(file.source.name())),
                true));
        file.symbol = String.join(" ", issuers.keySet());
        if (issuers.isEmpty() && !others.isEmpty()) {
            file.problems.error(
                    "import",
                    FileLocation.of(file.source.name()),
                    "None of its tickers is in the workspace's universe. Import the universe first.");
        }
        file.notes.add(
                "It gives the issuer of " + NumberFormats.count(issuers.size(), "security", "securities") + "."
                        + (others.isEmpty()
                                ? ""
                                : " Its " + NumberFormats.count(others.size())
                                        + " other tickers aren't in the universe, and are left out: import it again once there are new securities."));
    }

    private static String withHyphens(String symbol) {
        return symbol.replace('.', '-').replace('/', '-').replace(' ', '-');
    }

    /** The list is of today, so it describes the security that has had a symbol last, from that one's first row. */
    private static @Nullable LocalDate firstDateOfHolder(String symbol, FileConversion file) {
        List<LocalDate> dates = file.workspace.rowsOf(symbol).stream()
                .map(row -> Objects.requireNonNullElse(row.asOf(), LocalDate.MIN))
                .sorted()
                .toList();
        LocalDate freed = file.workspace.actionsOf(symbol).stream()
                .filter(action -> action.type().endsListing() || action.type() == ActionType.RENAME)
                .map(CorporateAction::exDate)
                .filter(date -> !dates.isEmpty() && !date.isAfter(dates.get(dates.size() - 1)))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        return dates.stream()
                .filter(date -> !date.isBefore(freed))
                .findFirst()
                .filter(date -> !date.equals(LocalDate.MIN))
                .orElse(null);
    }
}
