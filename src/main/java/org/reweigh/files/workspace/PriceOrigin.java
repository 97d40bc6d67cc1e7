package org.reweigh.files.workspace;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.checks.Check;
import org.reweigh.core.work.Location;
import org.reweigh.core.work.Problem;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/**
 * What is known of the price files once they are read.
 *
 * @param days those on which any symbol has a price
 */
public record PriceOrigin(List<TableFile> files, BitSet days) {
    /** Larger files take too long to read a second time. A packed one counts several times. */
    private static final long MOST_BYTES = 20 << 20;

    /** The one price file, else the table. */
    public Location location() {
        return Location.of(files.size() == 1 ? files.get(0).name() : "prices");
    }

    /** Gives warnings about single closes their file and line, which aren't kept with the prices. */
    public List<Problem> locate(List<Problem> warnings, Progress progress) {
        Map<List<Object>, Location> places = new HashMap<>();
        warnings.stream()
                .filter(PriceOrigin::isAboutAClose)
                .forEach(warning -> places.put(key(warning), warning.location()));
        long size = files.stream()
                .mapToLong(file -> file.path().toFile().length() * (file.name().matches("(?i).*\\.(gz|xls.)") ? 4 : 1))
                .sum();
        if (places.isEmpty() || size > MOST_BYTES) {
            return warnings;
        }
        TableReader again = new TableReader(new Problems(), progress);
        for (TableFile file : files) {
            again.read(
                    file,
                    PricesTable.LAYOUT,
                    PricesTable.rowsOf(
                            file,
                            price -> places.computeIfPresent(
                                    List.of(price.symbol(), price.date()),
                                    (key, old) -> price.row().location())));
        }
        return warnings.stream()
                .map(warning -> isAboutAClose(warning)
                        ? Problem.warning(warning.check(), requireNonNull(places.get(key(warning))), warning.message())
                                .about(warning.symbol(), warning.date())
                        : warning)
                .toList();
    }

    private static boolean isAboutAClose(Problem warning) {
        return Check.of(warning)
                .filter(check -> check == Check.SPIKE || check == Check.MISSING_SPLIT)
                .isPresent();
    }

    private static List<Object> key(Problem warning) {
        return List.of(warning.symbol(), requireNonNull(warning.date()));
    }
}
