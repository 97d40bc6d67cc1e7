package org.reweigh.core.index;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.MarketTables;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.rules.RuleBook;
import org.reweigh.core.rules.SelectionRule;
import org.reweigh.core.rules.screen.Screen;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.text.SpellingSuggestions;

/**
 * A column that an index's rule book needs and the data lacks.
 *
 * @param screen the id of the screen that reads it; empty if the selection or the weights need it
 * @param blocks true if there is no result without it; otherwise it counts as empty for every security
 * @param source a sentence on where to get it
 */
public record MissingColumn(String column, String screen, String screenLabel, boolean blocks, String source) {
    public static final String CHECK = "missing_column";
    private static final Pattern SCREEN = Pattern.compile("'s screen \"([^\"]+)\" reads");

    public boolean canBeWaived() {
        return !screen.isEmpty();
    }

    /** The missing columns under all the rule books that govern the index from its base date on. */
    public static List<MissingColumn> findAllOfEditions(IndexDefinition index, Market market) {
        return index.withEditionsDuring(index.base().date(), LocalDate.MAX).ruleBooks().stream()
                .flatMap(rules -> findAll(index.withRuleBook(rules), market).stream())
                .distinct()
                .toList();
    }

    /** The missing columns under the index's first rule book. */
    public static List<MissingColumn> findAll(IndexDefinition index, Market market) {
        return findAll(index, market.columns());
    }

    /** The same for data that has some columns. With none, it lists all that the rule book reads. */
    public static List<MissingColumn> findAll(IndexDefinition index, Set<String> columns) {
        RuleBook rules = index.ruleBook();
        Set<String> needed = new TreeSet<>(rules.selection().columns());
        needed.addAll(rules.weighting().columns());
        if (rules.maintenance().needsShareCounts()) {
            needed.add(UniverseColumnType.SHARES);
        }
        if (rules.selection() instanceof SelectionRule.Ranked ranked
                && ranked.groupLimit() != null
                && !screensRead(ranked.groupLimit().column(), index)) {
            needed.addAll(ranked.groupLimit().grouping().columns());
        }
        List<MissingColumn> missing = new ArrayList<>();
        needed.stream()
                .filter(column -> !columns.contains(column))
                .forEach(column -> missing.add(lacking(column, "", "", true, columns)));
        for (Screen screen : index.screensInForce()) {
            for (String column : new TreeSet<>(screen.condition().columns())) {
                if (!columns.contains(column)
                        && !needed.contains(column)
                        && !column.equals(UniverseColumnType.DEAL_ANNOUNCED)) {
                    missing.add(lacking(
                            column, screen.id(), screen.label(), !UniverseColumnType.emptyMeansNone(column), columns));
                }
            }
        }
        return List.copyOf(missing);
    }

    /**
     * If a screen reads a group limit's column, only the screen reports it: waiving that screen also drops the groups.
     */
    private static boolean screensRead(String column, IndexDefinition index) {
        return index.ruleBook().screens().stream()
                .anyMatch(screen -> screen.condition().columns().contains(column));
    }

    private static MissingColumn lacking(
            String column, String screen, String label, boolean blocks, Set<String> columns) {
        List<String> own = columns.stream()
                .filter(name -> UniverseColumnType.of(name) == UniverseColumnType.TEXT)
                .toList();
        return new MissingColumn(
                column.equals(MarketTables.VOLUME) ? "volume" : column,
                screen,
                label,
                blocks,
                SpellingSuggestions.nearest(
                                        column,
                                        UniverseColumnType.of(column) == UniverseColumnType.TEXT ? columns : own)
                                .map(near -> "Did you mean " + near + "? ")
                                .orElse("")
                        + ColumnSourceHints.of(column));
    }

    Problem asProblem(IndexDefinition index) {

        String absent = column + ", which no " + (column.equals("volume") ? "price" : "universe") + " file has.";
        if (!canBeWaived()) {
            String lack = column.equals(UniverseColumnType.SHARES)
                    ? " needs share counts, and no universe file has the column " + column + "."
                    : " is selected or weighted by the column " + absent;
            return Problem.error(CHECK, index.location(), index.id() + lack + " Add it. " + source);
        }
        String lack = "%s's screen \"%s\" reads the column %s".formatted(index.id(), screen, absent);
        return blocks
                ? Problem.error(
                        CHECK,
                        index.location(),
                        lack + " Add the column, or waive the screen, so that everyone passes it. " + source)
                : Problem.warning(
                        CHECK,
                        index.location(),
                        lack
                                + " It counts as empty for every security. If that is right, add the column and leave it empty.");
    }

    /** The screen whose waiver would end a problem, if it is one of a missing column. */
    public static Optional<String> screenToWaive(Problem problem) {
        return problem.isError() && problem.check().equals(CHECK)
                ? SCREEN.matcher(problem.message()).results().findFirst().map(found -> found.group(1))
                : Optional.empty();
    }

    /**
     * The screens' yes-or-no columns that are stated for under a tenth of the securities, as after an import of a short list.
     * All others fail such a screen.
     */
    public static List<MissingColumn> findSparse(IndexDefinition index, Market market, int day) {
        List<Security> all = market.securities().stream()
                .filter(security -> security.exists(day))
                .toList();
        List<MissingColumn> sparse = new ArrayList<>();
        for (Screen screen : index.screensInForce()) {
            for (String column : new TreeSet<>(screen.condition().columns())) {
                if (market.columns().contains(column)
                        && UniverseColumnType.of(column) == UniverseColumnType.YES_NO
                        && !UniverseColumnType.emptyMeansNone(column)) {
                    int stated = all.stream()
                            .filter(security -> !security.text(column, day).isEmpty())
                            .toList()
                            .size();
                    if (stated * 10 < all.size()) {
                        sparse.add(new MissingColumn(
                                column,
                                screen.id(),
                                screen.label(),
                                true,
                                "The files give it for only %s of %s securities. The others count as no."
                                        .formatted(NumberFormats.count(stated), NumberFormats.count(all.size()))));
                    }
                }
            }
        }
        return sparse;
    }
}
