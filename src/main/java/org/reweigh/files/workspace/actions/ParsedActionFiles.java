package org.reweigh.files.workspace.actions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.market.actions.CorporateActionList;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.workspace.tables.WorkspaceSchemas;

/**
 * The parsed content of some action files. This is what the cache stores.
 *
 * @param bySymbol each symbol's actions, in the order read
 * @param problems the problems found while parsing
 */
public record ParsedActionFiles(Map<String, CorporateActionList> bySymbol, ProblemCollector problems) {
    public static ParsedActionFiles read(List<TableFile> files, ProgressListener progress) {
        ProblemCollector problems = new ProblemCollector();
        FastActionConsumer plain = new FastActionConsumer();
        TableReader reader = new TableReader(problems, progress);
        for (TableFile file : files) {
            plain.from(file);
            reader.read(file, WorkspaceSchemas.ACTIONS, plain::add, plain);
        }
        return new ParsedActionFiles(plain.bySymbol(), problems);
    }

    /** Joins groups of files, and leaves them as they are: the cache may still be writing them. */
    public static ParsedActionFiles join(List<ParsedActionFiles> groups) {
        if (groups.size() == 1) {
            return groups.get(0);
        }
        ParsedActionFiles all = new ParsedActionFiles(new LinkedHashMap<>(), new ProblemCollector());
        for (ParsedActionFiles group : groups) {
            all.problems.addAll(group.problems);
            group.bySymbol.forEach(
                    (symbol, actions) -> all.bySymbol.merge(symbol, actions, CorporateActionList::followedBy));
        }
        return all;
    }
}
