package org.reweigh.app.importing;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.reweigh.app.error.DateRangeCheck;
import org.reweigh.app.trial.WorkspaceTrial;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.importing.FundCountInference;
import org.reweigh.core.importing.FundCounts;
import org.reweigh.core.importing.FundHoldings;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.importing.FileConversion;
import org.reweigh.files.importing.screener.inference.ShareClassFinder;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.workspace.Workspace;

/** Plans the edit that sets share counts from a fund's holdings. */
final class ShareCountImport {
    private ShareCountImport() {}

    /** Adds the edit to {@code changes}. The holdings are compared with the workspace as the rest of the import leaves it. */
    static ImportPlan.Part plan(
            Path folder,
            RecognisedMatch file,
            FileConversion done,
            ImportedFileChanges changes,
            ProgressListener progress) {
        FundHoldings fund = Objects.requireNonNull(done.holdings);
        Workspace workspace = new WorkspaceTrial(folder, progress).load(changes.written, changes.deleted);
        Market market = workspace.market();
        int day = market.calendar().onOrBefore(DateRangeCheck.check(fund.date()));
        LocalDate from = market.date(day);
        FundCounts counts = new FundCountInference(
                        fund,
                        market,
                        workspace.indexes().stream()
                                .filter(index -> done.options.index().isEmpty()
                                        || index.id().equalsIgnoreCase(done.options.index()))
                                .toList(),
                        FileLocation.of(file.name()))
                .infer(security -> ShareClassFinder.companyKey(security.name(day)));
        changes.edit(
                counts.changes().stream()
                        .<DataEdit>map(change -> new DataEdit.SetValue(
                                change.symbol(),
                                from,
                                from,
                                UniverseColumnType.SHARES,
                                CleanFormCodec.format(change.count())))
                        .toList(),
                "Share counts from " + file.name().replaceAll("\\p{Cc}", " ") + ", the fund's holdings of "
                        + fund.date());
        counts.warnings().forEach(done::warn);
        return new ImportPlan.Part(
                List.of(file.file()),
                tables(counts),
                Stream.concat(counts.notes().stream(), done.notes.stream()).toList(),
                done.problems.list(),
                Map.of());
    }

    private static List<ImportPlan.Output> tables(FundCounts counts) {
        return List.of(
                table(
                        "Counts to set",
                        List.of("Symbol", "Fund holds", "Known count", "New count", "Why"),
                        counts.changes().stream()
                                .map(change -> List.of(
                                        change.symbol(),
                                        NumberFormats.count(change.held()),
                                        change.known() > 0 ? NumberFormats.count(change.known()) : "",
                                        NumberFormats.count(change.count()),
                                        change.why()))
                                .toList()),
                table(
                        "Left as they are",
                        List.of("Symbol", "Why"),
                        counts.left().stream()
                                .map(left -> List.of(left.symbol(), left.why()))
                                .toList()));
    }

    private static ImportPlan.Output table(String title, List<String> columns, List<List<String>> rows) {
        return new ImportPlan.Output(
                title + ": " + NumberFormats.count(rows.size()), title, columns, rows.size(), rows, true);
    }
}
