package org.reweigh.files.workspace.prices;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.reweigh.core.checks.DataCheckKind;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.source.TableFile;

/**
 * Which files a workspace's prices came from, and which days they cover.
 *
 * @param days the days on which any symbol has a price
 */
public record PriceFileSummary(List<TableFile> files, BitSet days) {
    /** The only price file, or else the table's name. */
    public FileLocation location() {
        return FileLocation.of(files.size() == 1 ? files.get(0).name() : "prices");
    }

    /** Adds the file and line to warnings about single closes, by searching the files. */
    public List<Problem> locate(List<Problem> warnings, ProgressListener progress) {
        Map<List<Object>, FileLocation> places = new HashMap<>();
        Map<LocalDate, Set<String>> wanted = new HashMap<>();
        for (Problem warning : warnings) {
            if (isAboutAClose(warning)) {
                places.put(key(warning), warning.location());
                wanted.computeIfAbsent(warning.date(), date -> new HashSet<>()).add(warning.symbol());
            }
        }
        if (places.isEmpty()) {
            return warnings;
        }
        PriceRowSearch.in(
                files,
                wanted,
                progress,
                price -> places.put(
                        List.of(price.symbol(), price.date()), price.row().location()));
        return warnings.stream()
                .map(warning -> isAboutAClose(warning)
                        ? warning.reworded(requireNonNull(places.get(key(warning))), warning.message())
                        : warning)
                .toList();
    }

    private static boolean isAboutAClose(Problem warning) {
        return DataCheckKind.of(warning)
                .filter(check -> check == DataCheckKind.SPIKE || check == DataCheckKind.MISSING_SPLIT)
                .isPresent();
    }

    private static List<Object> key(Problem warning) {
        return List.of(warning.symbol(), requireNonNull(warning.date()));
    }
}
