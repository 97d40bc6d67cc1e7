package org.reweigh.files.export.workbook.committee;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.ProForma.Row;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.tables.ForecastTables;
import org.reweigh.files.export.xlsx.CellLook.Trait;
import org.reweigh.files.export.xlsx.StyledCell;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.export.xlsx.WorkbookSheet;
import org.reweigh.files.table.write.OutputTable.Format;

/** The Record sheet: votes, decisions, comments, edits of the data and warnings, as one list. */
final class CommitteeRecordSheet {
    private record Entry(String what, String symbol, String by, String when, String text) {}

    private CommitteeRecordSheet() {}

    /** {@code unlisted} are the additions and deletions for which the Summary had no room. */
    static WorkbookSheet of(
            ReviewPreview preview, SheetHeadings headings, OutcomeSentences reasons, List<Row> unlisted) {
        SignOffStatus signOff = preview.origin().signOff();
        List<Entry> entries = entries(preview, reasons, unlisted);
        TableSheet<Entry> sheet = TableSheet.forPeople("Record", entries, SheetHeadings.HEADER_ROW)
                .unfiltered();
        headings.put(
                sheet,
                new DocumentLabels(preview).committee()
                        + (signOff.fingerprint().isEmpty()
                                ? ""
                                : " The review's fingerprint (SHA-256) is " + signOff.fingerprint()
                                        + ". Names are typed, not authenticated.")
                        + (entries.isEmpty() ? " There are no votes, decisions, comments or warnings." : ""),
                SheetHeadings.HEADER_ROW - 1);
        sheet.add("What", Format.TEXT, Entry::what).bold();
        sheet.add("Symbol", Format.TEXT, Entry::symbol);
        sheet.add("By", Format.TEXT, Entry::by);
        sheet.add("When", Format.TEXT, Entry::when);
        sheet.add("Details", Format.TEXT, entry -> new StyledCell(entry.text(), look -> look.with(Trait.WRAPPED)));
        return sheet;
    }

    private static List<Entry> entries(ReviewPreview preview, OutcomeSentences reasons, List<Row> unlisted) {
        Review review = preview.review();
        SignOffStatus signOff = preview.origin().signOff();
        List<Entry> entries = new ArrayList<>();
        preview.origin().changes().forEach(change -> entries.add(new Entry("Supposed", "", "", "", change)));
        signOff.votes()
                .forEach(vote -> entries.add(new Entry(
                        "Vote: " + EnglishText.id(vote.kind()),
                        "",
                        vote.by(),
                        DateFormats.time(vote.when()),
                        (EnglishText.capitalized(vote.stateText()) + ". As of " + vote.asOf() + ", fingerprint "
                                        + SignOffStatus.shortFingerprint(vote.fingerprint()) + ". " + vote.note())
                                .strip())));
        ForecastTables.decisions(review)
                .rows()
                .forEach(made -> entries.add(new Entry(
                        "Decision: " + EnglishText.id(made.getValue().kind()),
                        review.symbol(made.getKey()),
                        made.getValue().by(),
                        "",
                        (made.getValue().reason() + "\nEffect: "
                                        + SignOffSentences.decisionEffect(review, made.getKey()))
                                .strip())));
        review.changesSince().stream()
                .filter(change -> change.cause() == BasketChange.Cause.BY_HAND)
                .forEach(change -> entries.add(new Entry(
                        change.adds() ? "Added by hand" : "Removed by hand",
                        review.symbol(change.security()),
                        "",
                        preview.date(change.day()).toString(),
                        change.detail())));
        signOff.comments()
                .forEach(comment -> entries.add(new Entry(
                        "Comment", comment.symbol(), comment.by(), DateFormats.time(comment.when()), comment.text())));
        review.droppedOut()
                .forEach(security ->
                        entries.add(new Entry("Dropped out", review.symbol(security), "", "", reasons.of(security))));
        preview.edits()
                .forEach(edit -> entries.add(new Entry(
                        "Edit of the data",
                        "",
                        edit.by(),
                        "",
                        UniverseColumnType.withLabels(edit.describe()) + "\nReason: " + edit.reason())));
        preview.allWarnings()
                .forEach(warning -> entries.add(new Entry("Warning", warning.symbol(), "", "", warning.message())));
        unlisted.stream()
                .sorted(Comparator.comparing(Row::move))
                .forEach(row -> entries.add(new Entry(
                        MembershipOutcome.of(row.move()).label(),
                        review.symbol(row.security()),
                        "",
                        "",
                        reasons.of(row.security()))));

        return entries;
    }
}
