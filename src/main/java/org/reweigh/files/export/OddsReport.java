package org.reweigh.files.export;

import java.util.List;
import java.util.stream.Stream;
import org.reweigh.core.history.IndexHistory;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.TrackRecord;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;
import org.reweigh.core.wording.OddsSentences;
import org.reweigh.files.export.tables.SummaryTable;
import org.reweigh.files.table.write.OutputTable;
import org.reweigh.files.table.write.OutputTable.Format;

/** The tables of a review's odds. */
public final class OddsReport {
    private OddsReport() {}

    public static ReportFiles of(String workspace, Odds odds, List<Problem> warnings) {
        Review review = odds.today();
        SummaryTable summary = new SummaryTable(workspace, review.index().withRuleBook(review.ruleBook()))
                .add("review", review.scheduled().name())
                .add("as_of", review.asOfDate())
                .add("reference_date", review.market().date(review.scheduled().referenceDay()))
                .add("days_to_come", odds.daysToCome())
                .add("past_days", odds.pastDays())
                .add("paths", odds.paths())
                .add("seed", Long.toString(odds.seed()))
                .add("in_doubt", odds.inDoubt().size());
        add(summary, "additions", odds.additions());
        add(summary, "deletions", odds.deletions());
        add(summary, "turnover", odds.turnover());
        summary.add("cap_probability", odds.capChance())
                .add("left_out", OddsSentences.LEFT_OUT)
                .warnings(Stream.concat(odds.warnings().stream(), warnings.stream())
                        .toList());
        OutputTable<Odds.Row> rows = OutputTable.of("odds", "Odds", odds.rows())
                .text("symbol", row -> review.symbol(row.security()))
                .text("name", row -> review.name(row.security()))
                .text("member", Odds.Row::member)
                .with("probability", Format.WEIGHT, Odds.Row::probability)
                .with("standard_error", Format.WEIGHT, Odds.Row::standardError)
                .text("decided_by", Odds.Row::decidedBy)
                .with("weight_low", Format.WEIGHT, row -> row.weight().low())
                .with("weight_median", Format.WEIGHT, row -> row.weight().median())
                .with("weight_high", Format.WEIGHT, row -> row.weight().high());
        return new ReportFiles("odds", List.of(summary.table(), rows));
    }

    public static ReportFiles of(String workspace, IndexHistory history, TrackRecord past, long seed) {
        OutputTable<?> summary = new SummaryTable(workspace, history.indexAsRun())
                .add("last_date", history.market().date(history.lastDay()))
                .add("paths", past.paths())
                .add("seed", Long.toString(seed))
                .add("brier", past.mean(TrackRecord.Row::brier))
                .add("brier_if_it_stands", past.mean(TrackRecord.Row::brierIfItStands))
                .add("days_left_out", past.leftOut())
                .add("note", OddsSentences.trackRecord(past) + " " + OddsSentences.HINDSIGHT)
                .table();
        OutputTable<TrackRecord.Row> rows = OutputTable.of("track-record", "Track record", past.rows())
                .text("review", row -> row.review().name())
                .with("days_ahead", Format.WHOLE, TrackRecord.Row::daysAhead)
                .with("as_of", Format.DATE, TrackRecord.Row::asOf)
                .with("securities", Format.WHOLE, row -> row.calls().size())
                .with("hit", Format.WHOLE, TrackRecord.Row::hits)
                .with("missed", Format.WHOLE, TrackRecord.Row::missed)
                .with("false", Format.WHOLE, TrackRecord.Row::falseCalls)
                .with("brier", Format.GENERAL, TrackRecord.Row::brier)
                .with("brier_if_it_stands", Format.GENERAL, TrackRecord.Row::brierIfItStands)
                .text("wrong", TrackRecord.Row::wrong);
        return new ReportFiles("track-record", List.of(summary, rows));
    }

    private static void add(SummaryTable summary, String item, Odds.Range range) {
        summary.add(item + "_low", range.low())
                .add(item + "_median", range.median())
                .add(item + "_high", range.high());
    }
}
