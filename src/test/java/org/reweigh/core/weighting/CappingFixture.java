package org.reweigh.core.weighting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.rules.weighting.Cap;
import org.reweigh.core.rules.weighting.ColumnGrouping;
import org.reweigh.testing.TestWorkspace;

/** Names with initial weights and groups, to put through caps with no workspace. Largest comes first, as in a review. */
record CappingFixture(List<Security> securities, List<Double> initial) {
    /** Each line is a size, then {@code column=value} cells, parted by spaces. The symbols are N00, N01 and so on. */
    static CappingFixture of(List<String> lines) {
        List<UniverseRow> rows = new ArrayList<>();
        for (String line : lines) {
            Map<String, String> cells = Stream.of(line.split(" "))
                    .skip(1)
                    .collect(Collectors.toMap(
                            cell -> cell.substring(0, cell.indexOf('=')),
                            cell -> cell.substring(cell.indexOf('=') + 1)));
            rows.add(new UniverseRow(
                    "N" + (rows.size() < 10 ? "0" : "") + rows.size(), null, cells, FileLocation.NOWHERE));
        }
        List<Double> sizes = lines.stream()
                .map(line -> Double.valueOf(line.split(" ", -1)[0]))
                .toList();
        double total = sizes.stream().mapToDouble(Double::doubleValue).sum();
        Market market = Market.of(
                new MarketTables(rows, Set.of(), Map.of(), Map.of(), Map.of()),
                TestWorkspace.CALENDAR,
                new ProblemCollector());
        return new CappingFixture(
                market.securities().stream().sorted(Security.bySymbol(0)).toList(),
                sizes.stream().map(size -> size / total).toList());
    }

    /** {@code 20 industry=A, 3x5}: a count and an x repeat a line. */
    static CappingFixture of(String lines) {
        return of(Stream.of(lines.split(", "))
                .flatMap(line -> line.matches("\\d+x.*")
                        ? Collections.nCopies(
                                Integer.parseInt(line.substring(0, line.indexOf('x'))),
                                line.substring(line.indexOf('x') + 1))
                                .stream()
                        : Stream.of(line))
                .toList());
    }

    static Cap group(String column, double limit) {
        return new Cap.Group(new ColumnGrouping(column), limit, List.of());
    }

    WeightingResult capped(Cap... caps) {
        return CapApplier.apply(List.of(caps), securities, initial, 0);
    }

    double[] percents(Cap... caps) {
        return capped(caps).targets().stream()
                .mapToDouble(weight -> weight * 100)
                .toArray();
    }
}
