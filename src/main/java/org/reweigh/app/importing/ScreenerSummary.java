package org.reweigh.app.importing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.screen.condition.SeasoningCondition;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.importing.ImportedRows;
import org.reweigh.files.importing.screener.ScreenerSeriesUpdate;
import org.reweigh.files.importing.screener.inference.InferredRows;
import org.reweigh.files.table.header.TableHeader;

/** Says in a few sentences what an import of screener days found, however many files it had. */
final class ScreenerSummary {
    private static final int NAMES_SHOWN = 6;

    final List<String> notes = new ArrayList<>();
    final List<Problem> warnings = new ArrayList<>();

    private final TradingCalendar calendar;
    private final Map<String, String> closedDays = new TreeMap<>();
    private final Set<String> copies = new TreeSet<>();

    ScreenerSummary(TradingCalendar calendar) {
        this.calendar = calendar;
    }

    /** The new rows, with one output for each table. */
    static List<ImportPlan.Output> outputs(ScreenerSeriesUpdate update) {
        List<ImportPlan.Output> outputs = new ArrayList<>();
        for (String table : List.of("universe", "prices", "actions")) {
            List<Map.Entry<String, ImportedRows>> files = update.newRows.entrySet().stream()
                    .filter(file -> file.getValue().table().equals(table))
                    .toList();
            files.stream()
                    .map(Map.Entry::getValue)
                    .max(Comparator.comparingInt(rows -> rows.columns().size()))
                    .ifPresent(sample -> outputs.add(new ImportPlan.Output(
                            files.size() == 1
                                    ? files.get(0).getKey()
                                    : NumberFormats.count(files.size()) + " files under " + table + "/",
                            table,
                            sample.columns(),
                            files.stream()
                                    .mapToInt(file -> file.getValue().size())
                                    .sum(),
                            sample.firstRows(),
                            true)));
        }
        return outputs;
    }

    void warn(String message) {
        warnings.add(Problem.warning("import", FileLocation.NOWHERE, message));
    }

    /** Notes a file that is dated at the close before its own date, or that isn't {@code used} since another has that close. */
    void noteClosedDayOrCopy(String file, LocalDate close, boolean used) {
        if (used) {
            closedDays.put(file, file + " is dated at the close of " + close);
        } else {
            closedDays.remove(file);
            copies.add(file);
        }
    }

    /** {@code before} has the dates that the series had, and {@code added} the new ones. */
    void describe(
            NavigableSet<LocalDate> before,
            NavigableSet<LocalDate> added,
            ScreenerSeriesUpdate update,
            TableHeader header) {
        notes.add(
                added.isEmpty()
                        ? "The workspace has these days already."
                        : added.size() == 1
                                ? "It holds the close of " + added.first() + "."
                                : "They hold the closes of " + added.size() + " new days, from " + added.first()
                                        + " to " + added.last() + ".");
        if (!closedDays.isEmpty()) {
            notes.add("The market was closed on the day given, so " + EnglishText.and(List.copyOf(closedDays.values()))
                    + ".");
        }
        if (!copies.isEmpty()) {
            notes.add("Left out, since another file has the same close: " + EnglishText.and(List.copyOf(copies)) + ".");
        }
        if (added.isEmpty()) {
            return;
        }
        checkOrder(before, added, update.days().navigableKeySet());
        update.inferred.forEach(rows -> warnings.addAll(rows.warnings));
        Map<ActionType, Long> counts = update.inferred.stream()
                .flatMap(rows -> rows.actions.stream())
                .collect(Collectors.groupingBy(CorporateAction::type, TreeMap::new, Collectors.counting()));
        if (!counts.isEmpty()) {
            notes.add("Inferred, and marked so under actions/: "
                    + EnglishText.and(counts.entrySet().stream()
                            .map(count -> NumberFormats.count(count.getValue().intValue()) + " "
                                    + (count.getKey() == ActionType.DELETE
                                            ? "delisting"
                                            : EnglishText.phrase(count.getKey()))
                                    + (count.getValue() == 1 ? "" : "s"))
                            .toList())
                    + ". An action of your own replaces its inferred twin.");
        }
        if (!header.has("net_change")) {
            warn(
                    "The screener has no Net Change column, so its dividends and smaller splits can't be inferred. Import it as downloaded.");
        }
        describeCounts(update.inferred);
        if (added.first().equals(update.days().firstKey())) {
            notes.add(
                    "Assumed: a security in the first file was listed on the last day of its IPO year, or on "
                            + SeasoningCondition.LONG_AGO
                            + " if it has none. Security types are read from the names; a name that states none is common stock.");
        }
    }

    private void checkOrder(
            NavigableSet<LocalDate> before, NavigableSet<LocalDate> added, NavigableSet<LocalDate> all) {
        List<String> late = added.stream()
                .filter(date -> !before.contains(date) && before.higher(date) != null)
                .map(LocalDate::toString)
                .toList();
        if (!late.isEmpty()) {
            warn("Arrived late, after later days: " + EnglishText.andMore(late, NAMES_SHOWN) + ". The days after "
                    + late.get(0) + " are worked out again, so their actions and levels may change.");
        }
        Set<String> missing = new TreeSet<>();
        for (LocalDate date : all.subSet(
                Objects.requireNonNullElse(all.lower(added.first()), added.first()),
                true,
                Objects.requireNonNullElse(all.higher(added.last()), added.last()),
                false)) {
            int from = calendar.after(date);
            int to = calendar.onOrBefore(requireNonNull(all.higher(date))) - 1;
            if (from <= to && (added.contains(date) || added.contains(all.higher(date)))) {
                missing.add(calendar.date(from) + (to > from ? " to " + calendar.date(to) : ""));
            }
        }
        if (!missing.isEmpty()) {
            warn(
                    "The screener is missing for " + EnglishText.and(List.copyOf(missing))
                            + ". Across a gap, dividends can't be inferred, and a split only if the count shows it too. Import those days if you have them.");
        }
    }

    private void describeCounts(List<InferredRows> inferred) {
        Map<String, Set<String>> byNote = new HashMap<>();
        inferred.forEach(rows -> rows.universe
                .getOrDefault("doubts", List.of())
                .forEach(row -> byNote.computeIfAbsent(
                                row.cells().getOrDefault(UniverseColumnType.SHARES_NOTE, ""), first -> new TreeSet<>())
                        .add(row.symbol())));
        Map<SharesNote, String> sentences = new EnumMap<>(
                Map.of(
                        SharesNote.HELD_BACK,
                        "Share counts that jumped by over 25%% with no action are held back, until they have stood for 21 files or you accept them: %s.",
                        SharesNote.SHARED,
                        "Classes that each show the whole company's count share it equally: %s.",
                        SharesNote.RECEIPT,
                        "Depositary receipts have no share count until you set or accept one, since the screener's is the whole company's: %s."));
        sentences.forEach((note, sentence) -> Optional.ofNullable(byNote.get(EnglishText.id(note)))
                .ifPresent(
                        symbols -> warn(sentence.formatted(EnglishText.andMore(List.copyOf(symbols), NAMES_SHOWN)))));
    }
}
