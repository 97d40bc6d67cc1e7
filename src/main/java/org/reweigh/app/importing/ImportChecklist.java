package org.reweigh.app.importing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.rules.measure.Measure;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.workspace.universe.UniverseInputParser;

/**
 * Ticks off what an index needs against the files of an import.
 *
 * @param chosen the index; empty until a new workspace's rule book is chosen
 * @param market the workspace's data; empty for a new workspace, whose screens can still be waived here
 */
public record ImportChecklist(Optional<IndexDefinition> chosen, Optional<Market> market, List<ImportEntry> entries) {
    public static final List<String> EXCHANGES = List.of("NASDAQ", "NYSE", "NYSE American", "CBOE");

    /** Words in a header that suggest a column, besides those of its name. */
    private static final Map<String, String> HINTS = Map.of(
            "exchange",
            "exch|venue",
            UniverseColumnType.SHARES,
            "shs|shrout|shr",
            "listed_on",
            "ipo|listingdate",
            "options",
            "option",
            "return_on_equity",
            "roe");

    /** Empty while there is no index. */
    public List<ImportNeed> needs() {
        return chosen.map(this::needsOf).orElse(List.of());
    }

    private List<ImportNeed> needsOf(IndexDefinition index) {
        List<ImportNeed> needs = new ArrayList<>(List.of(prices(index), constituents(index)));
        index.withEditionsDuring(index.base().date(), LocalDate.MAX).ruleBooks().stream()
                .flatMap(rules ->
                        MissingColumn.findAll(index.withRuleBook(rules).withWaived(List.of()), Set.of()).stream())
                .collect(Collectors.groupingBy(MissingColumn::column, LinkedHashMap::new, Collectors.toList()))
                .forEach((column, readers) -> needs.add(column(index, column, readers)));
        return needs;
    }

    private List<ImportEntry> giving(String what) {
        return entries.stream().filter(entry -> entry.gives(what)).toList();
    }

    private static String names(List<ImportEntry> sources) {
        return EnglishText.andMore(sources.stream().map(ImportEntry::name).toList(), 2);
    }

    /** The days of the import's closes, in order. */
    public List<LocalDate> priceDates() {
        return giving("prices").stream()
                .flatMap(entry -> entry.dates().stream())
                .sorted()
                .toList();
    }

    private ImportNeed prices(IndexDefinition index) {
        int months = index.screensInForce().stream()
                .flatMap(screen -> screen.condition().measure().stream())
                .mapToInt(measure ->
                        measure instanceof Measure.Average average && average.inMonths() ? average.length() : 0)
                .max()
                .orElse(0);
        String label = months == 0 ? "Prices" : "Prices, for " + NumberFormats.count(months, "month", "months");
        List<LocalDate> dates = priceDates();
        if (!dates.isEmpty()) {
            LocalDate last = dates.get(dates.size() - 1);
            boolean adds = market.filter(data -> data.lastDay() >= 0).isPresent();
            boolean tooFew = !adds && dates.get(0).plusMonths(months).isAfter(last);
            return new ImportNeed(
                    adds ? "New prices" : label,
                    tooFew ? ImportNeed.State.DOUBTFUL : ImportNeed.State.MET,
                    (tooFew ? "only " : "") + dates.get(0) + " to " + last,
                    List.of());
        }
        return market.filter(data -> data.lastDay() >= 0)
                .map(data -> new ImportNeed(
                        "Prices", ImportNeed.State.MET, "in the workspace, to " + data.date(data.lastDay()), List.of()))
                .orElse(new ImportNeed(label, ImportNeed.State.MISSING, "no file has closes", List.of()));
    }

    private ImportNeed constituents(IndexDefinition index) {
        List<ImportEntry> sources = giving("constituents");
        if (sources.isEmpty()) {
            return index.constituents().isEmpty()
                    ? new ImportNeed("Constituents", ImportNeed.State.OPTIONAL, "the rules choose them", List.of())
                    : new ImportNeed("Constituents", ImportNeed.State.MET, "in the workspace", List.of());
        }
        return new ImportNeed(
                "Constituents",
                sources.stream().allMatch(entry -> rivalsOf(entry).isEmpty())
                        ? ImportNeed.State.MET
                        : ImportNeed.State.DOUBTFUL,
                names(sources),
                List.of());
    }

    /** The other entries that give the same index's constituents. Only one can. */
    public List<ImportEntry> rivalsOf(ImportEntry entry) {
        return !isHoldings(entry)
                ? List.of()
                : entries.stream()
                        .filter(other -> isHoldings(other)
                                && !other.files().equals(entry.files())
                                && other.options()
                                        .index()
                                        .equals(entry.options().index()))
                        .toList();
    }

    private static boolean isHoldings(ImportEntry entry) {
        return entry.gives("constituents")
                && entry.recognition().orElseThrow().columns().stream()
                        .noneMatch(column -> column.ours().equals("index"));
    }

    private ImportNeed column(IndexDefinition index, String column, List<MissingColumn> readers) {
        MissingColumn first = readers.get(0);
        String label = first.canBeWaived() && UniverseColumnType.of(column) == UniverseColumnType.YES_NO
                ? first.screenLabel()
                : UniverseColumnType.label(column);
        List<ImportNeedRemedy> waivers = readers.stream()
                .filter(reader -> market.isEmpty() && reader.canBeWaived())
                .map(reader -> new ImportNeedRemedy(
                        ImportNeedRemedy.Kind.TOGGLE_WAIVER,
                        (index.waived().contains(reader.screen()) ? "Stop waiving" : "Waive")
                                + (readers.size() == 1 ? " the screen" : " \"" + reader.screenLabel() + "\""),
                        -1,
                        reader.screen(),
                        ""))
                .distinct()
                .toList();
        if (readers.stream().allMatch(reader -> index.waived().contains(reader.screen()))) {
            return new ImportNeed(label, ImportNeed.State.OPTIONAL, "waived: everyone passes", waivers);
        }
        if (market.filter(data -> data.columns().contains(column.equals("volume") ? MarketTables.VOLUME : column))
                .isPresent()) {
            return new ImportNeed(label, ImportNeed.State.MET, "in the workspace", List.of());
        }
        List<ImportEntry> sources = giving(column);
        if (!sources.isEmpty()) {
            int covered = sources.stream().mapToInt(ImportEntry::securities).sum();
            int all = Math.max(
                    giving("universe").stream()
                            .mapToInt(ImportEntry::securities)
                            .max()
                            .orElse(0),
                    market.map(data -> data.securities().size()).orElse(0));
            return first.blocks() && covered > 0 && covered < all / 2 && !column.equals("volume")
                    ? new ImportNeed(
                            label,
                            ImportNeed.State.DOUBTFUL,
                            "%s gives it for only %s of %s securities. If others should pass too, use \"Define a column\" on the Data page after the import."
                                    .formatted(names(sources), NumberFormats.count(covered), NumberFormats.count(all)),
                            waivers)
                    : new ImportNeed(label, ImportNeed.State.MET, names(sources), List.of());
        }
        List<ImportNeedRemedy> candidates = candidates(column);
        if (!candidates.isEmpty()) {
            return new ImportNeed(
                    label,
                    ImportNeed.State.DOUBTFUL,
                    entries.get(candidates.get(0).entry()).name() + " may have it.",
                    candidates);
        }
        return first.blocks()
                ? new ImportNeed(
                        label,
                        ImportNeed.State.MISSING,
                        "no file has it",
                        Stream.concat(sameForAll(column), waivers.stream()).toList())
                : new ImportNeed(label, ImportNeed.State.OPTIONAL, "taken as none", List.of());
    }

    /** The first unused header that may be the column, by its words or its values. */
    private List<ImportNeedRemedy> candidates(String column) {
        Pattern words = Pattern.compile(Stream.concat(
                        Stream.of(column.split("_", -1))
                                .filter(word -> word.length() > 3)
                                .map(Pattern::quote),
                        Stream.of(HINTS.getOrDefault(column, Pattern.quote(column))))
                .collect(Collectors.joining("|")));
        for (int at = 0; at < entries.size(); at++) {
            ImportEntry entry = entries.get(at);
            if (!entry.gives(column.equals("volume") ? "prices" : "universe")
                    || entry.declined().contains(column)) {
                continue;
            }
            RecognisedFile file = entry.recognition().orElseThrow();
            for (int place = 0; place < file.columns().size(); place++) {
                String header = file.columns().get(place).theirs();
                if (file.unknownColumns().contains(header)
                        && !file.columns()
                                .get(place)
                                .ours()
                                .equals("nasdaq_" + column) // the screener's classes aren't ICB's
                        && !file.options().mapping().containsKey(header)
                        && (words.matcher(CellText.matchKey(header)).find()
                                || (column.equals("exchange") && holdsExchanges(entry, place)))) {
                    return List.of(
                            new ImportNeedRemedy(ImportNeedRemedy.Kind.USE_COLUMN, "Use " + header, at, column, header),
                            new ImportNeedRemedy(
                                    ImportNeedRemedy.Kind.DECLINE_COLUMN, "Don't use " + header, at, column, header));
                }
            }
        }
        return List.of();
    }

    private static boolean holdsExchanges(ImportEntry entry, int place) {
        return 2
                        * entry.firstRows().stream()
                                .filter(row -> UniverseInputParser.parse("exchange", row.get(place))
                                        .filter(EXCHANGES::contains)
                                        .isPresent())
                                .count()
                > entry.firstRows().size();
    }

    private Stream<ImportNeedRemedy> sameForAll(String column) {
        List<String> values = column.equals("exchange")
                ? EXCHANGES
                : column.equals(UniverseColumnType.SECURITY_TYPE)
                        ? List.of("Common stock")
                        : UniverseColumnType.of(column) == UniverseColumnType.YES_NO ? List.of("Yes") : List.of();
        return giving("universe").stream()
                .flatMap(entry -> values.stream()
                        .map(value -> new ImportNeedRemedy(
                                ImportNeedRemedy.Kind.SAME_FOR_ALL,
                                value + ", for all in " + entry.name(),
                                entries.indexOf(entry),
                                column,
                                value)));
    }
}
