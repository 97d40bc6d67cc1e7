package org.reweigh.files.workspace;

import java.util.List;
import java.util.Map;
import org.reweigh.core.market.ActionList;
import org.reweigh.core.work.Problems;
import org.reweigh.core.work.Progress;
import org.reweigh.files.table.TableFile;
import org.reweigh.files.table.TableReader;

/**
 * All that the action files say.
 *
 * @param bySymbol each symbol's, in the order read
 * @param problems those that came up in reading them
 */
record FiledActions(Map<String, ActionList> bySymbol, Problems problems) {
    static FiledActions read(List<TableFile> files, Progress progress) {
        Problems problems = new Problems();
        PlainActions plain = new PlainActions();
        TableReader reader = new TableReader(problems, progress);
        for (TableFile file : files) {
            plain.from(file);
            reader.read(file, Schemas.ACTIONS, plain::add, plain);
        }
        return new FiledActions(plain.bySymbol(), problems);
    }
}
