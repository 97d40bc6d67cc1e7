package org.reweigh.files.importing.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.importing.CompanyAccounts;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.ImportFormat;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableSchema;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.text.JsonRecordsReader;
import org.reweigh.files.table.text.TextDecoder;

/** Imports the SEC's company facts: cash, long-term debt and return on equity, each from the day after it was filed. */
final class CompanyFactsFormat implements ImportFormat {
    private static final TableSchema SCHEMA = TableSchema.of("universe", List.of("facts"));

    @Override
    public TableSchema schema() {
        return SCHEMA;
    }

    @Override
    public Optional<TableHeader> recogniseWhole(TableFile file) {
        try (InputStream in = file.open(ProgressListener.NONE)) {
            String start = new String(in.readNBytes(TextDecoder.SAMPLE), StandardCharsets.ISO_8859_1).replace("\0", "");
            return JsonRecordsReader.isJson(start)
                            && start.contains("\"facts\"")
                            && (start.contains("\"cik\"") || start.contains("\"entityName\""))
                    ? Optional.of(new TableHeader(new TableLine(1, List.of(), null), Map.of(), "", 0, List.of()))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty(); // the search for a header reports it
        }
    }

    @Override
    public boolean canRead(TableHeader header) {
        return false;
    }

    /** After the list of tickers, which says whose facts they are. */
    @Override
    public int stage() {
        return 2;
    }

    @Override
    public Set<String> impliedColumns() {
        return Set.of("cash", "long_term_debt", "return_on_equity");
    }

    @Override
    public boolean needsUniverse() {
        return true;
    }

    @Override
    public String description(TableHeader header) {
        return "the SEC's company facts";
    }

    @Override
    public void convert(FileConversion file) {
        CompanyFactsReader read = CompanyFactsReader.read(file.source);
        List<String> symbols = symbolsOf(read.cik, file);
        if (symbols.isEmpty() || read.facts.isEmpty()) {
            file.problems.error(
                    "import",
                    FileLocation.of(file.source.name()),
                    symbols.isEmpty()
                            ? "No security in the workspace is known to be of " + read.company + " (CIK " + read.cik
                                    + "). Import the SEC's list of tickers with it, or give its symbol."
                            : "It has no cash, debt or equity under US GAAP in dollars. Set those of " + read.company
                                    + " by hand.");
            return;
        }
        CompanyAccounts accounts = new CompanyAccounts();
        Map<String, String> last = Map.of();
        for (Map.Entry<LocalDate, List<CompanyAccounts.Fact>> filing : read.facts.stream()
                .collect(Collectors.groupingBy(CompanyAccounts.Fact::filed, TreeMap::new, Collectors.toList()))
                .entrySet()) {
            filing.getValue().forEach(accounts::add);
            Map<String, String> cells = new TreeMap<>(Map.of(
                    "cash",
                    dollars(accounts.cash()),
                    "long_term_debt",
                    dollars(accounts.longTermDebt()),
                    "return_on_equity",
                    CleanFormCodec.format(accounts.returnOnEquity())));
            LocalDate from = filing.getKey().plusDays(1);
            for (String symbol : cells.equals(last) ? List.<String>of() : symbols) {
                file.addUniverse(new UniverseRow(
                        file.workspace.symbolOn(symbol, from), from, cells, FileLocation.of(file.source.name())));
            }
            last = cells;
        }
        file.symbol = String.join(" ", symbols);
        file.notes.add("They are " + read.company + "'s, for " + EnglishText.and(symbols)
                + ". Each figure holds from the day after it was filed.");
        if (Double.isNaN(accounts.longTermDebt())) {
            file.warn(
                    read.company
                            + "'s latest balance sheet has no long-term debt under a usual name, so it is unknown. If the company has none, set long_term_debt to 0.");
        }
    }

    private static String dollars(double value) {
        return value >= 0 ? CleanFormCodec.format(value) : "";
    }

    /** The symbol that the user gave; else those of the company's number; else one that stands in the file's name. */
    private static List<String> symbolsOf(String cik, FileConversion file) {
        if (!file.options.symbol().isEmpty()) {
            return List.of(file.options.symbol());
        }
        List<String> numbered = file.workspace.universe().values().stream()
                .flatMap(List::stream)
                .filter(row -> (SecTickerListFormat.ISSUER_PREFIX + cik)
                                .equals(row.cells().get("issuer"))
                        || (!cik.isEmpty()
                                && row.cells()
                                        .getOrDefault("cik", "")
                                        .replaceFirst("^0+", "")
                                        .equals(cik)))
                .map(UniverseRow::symbol)
                .distinct()
                .sorted()
                .toList();
        return !numbered.isEmpty()
                ? numbered
                : Stream.of(file.source
                                .name()
                                .replaceFirst("(?i)\\.json(\\.gz)?$", "")
                                .split("[_ ]"))
                        .filter(word -> !file.workspace.rowsOf(word).isEmpty())
                        .limit(1)
                        .toList();
    }
}
