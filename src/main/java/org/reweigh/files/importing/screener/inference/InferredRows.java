package org.reweigh.files.importing.screener.inference;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.reweigh.core.checks.DataChecks;
import org.reweigh.core.market.actions.ActionType;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;

/** What one screener day adds to a workspace, besides its prices. */
public final class InferredRows {
    /** The universe rows by the part that they go in. Each part is a file, so that a row restates no other part's columns. */
    public final Map<String, List<UniverseRow>> universe = new TreeMap<>();

    public final List<CorporateAction> actions = new ArrayList<>();

    /** Doubts about the whole file, to be kept with it. */
    public final List<Problem> warnings = new ArrayList<>();

    /** The large moves that the exchange's own previous close shows to be no split. */
    public final List<Problem> trueMoves = new ArrayList<>();

    private final LocalDate date;

    InferredRows(LocalDate date) {
        this.date = date;
    }

    void addUniverse(String part, String symbol, Map<String, String> cells) {
        universe.computeIfAbsent(part, first -> new ArrayList<>())
                .add(new UniverseRow(symbol, date, cells, FileLocation.NOWHERE));
    }

    void addAction(String symbol, ActionType type, double ratio, double amount, String otherSymbol) {
        actions.add(new CorporateAction(
                date, symbol, type, ratio, amount, Double.NaN, Double.NaN, otherSymbol, FileLocation.NOWHERE));
    }

    void warn(String check, String message) {
        warnings.add(Problem.warning(check, FileLocation.NOWHERE, message).about("", date));
    }

    void confirmMove(String symbol) {
        trueMoves.add(Problem.warning(
                        DataChecks.TRUE_MOVE,
                        FileLocation.NOWHERE,
                        "The previous close wasn't adjusted, so this move is no split.")
                .about(symbol, date));
    }
}
