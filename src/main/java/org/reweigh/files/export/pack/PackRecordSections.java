package org.reweigh.files.export.pack;

import java.util.List;
import org.reweigh.core.basket.BasketChange;
import org.reweigh.core.edit.RecordedEdit;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.index.Decision;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.ReviewComment;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.signoff.Vote;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.pdf.PdfColour;
import org.reweigh.files.export.pdf.PdfDocumentBuilder;
import org.reweigh.files.export.pdf.PdfTable;
import org.reweigh.files.export.pdf.PdfTextStyle;
import org.reweigh.files.export.tables.ForecastTables;

/** The sections of the committee pack that record scenario changes, decisions, votes, comments and warnings. */
final class PackRecordSections {
    private static final int MOST_DATA_WARNINGS = 15;
    private static final int MOST_EDITS = 20;

    private final PdfDocumentBuilder pdf;
    private final ReviewPreview preview;
    private final Review review;

    PackRecordSections(PdfDocumentBuilder pdf, ReviewPreview preview) {
        this.pdf = pdf;
        this.preview = preview;
        this.review = preview.review();
    }

    void scenario() {
        if (!preview.origin().changes().isEmpty()) {
            pdf.heading("What the scenario supposes");
            sentences(preview.origin().changes());
        }
    }

    void decisions() {
        pdf.heading("Decisions");
        if (review.decisions().isEmpty()) {
            pdf.paragraph("There are none for this review.", PdfTextStyle.BODY);
        }
        new PdfTable<>(pdf, ForecastTables.decisions(review).rows())
                .key("Symbol", entry -> review.symbol(entry.getKey()))
                .key(
                        "Decision",
                        entry -> EnglishText.capitalized(
                                EnglishText.id(entry.getValue().kind())),
                        entry -> entry.getValue().kind() == Decision.Kind.INCLUDE ? PdfColour.GREEN : PdfColour.RED)
                .text("Reason", entry -> entry.getValue().reason())
                .text("By", entry -> entry.getValue().by())
                .text("Effect", entry -> SignOffSentences.decisionEffect(review, entry.getKey()))
                .draw();
        new PdfTable<>(
                        pdf,
                        review.changesSince().stream()
                                .filter(change -> change.cause() == BasketChange.Cause.BY_HAND)
                                .toList())
                .key("Changed by hand", change -> review.symbol(change.security()))
                .text("On", change -> preview.date(change.day()).toString())
                .key(
                        "Change",
                        change -> change.adds() ? "Add" : "Remove",
                        change -> change.adds() ? PdfColour.GREEN : PdfColour.RED)
                .text("Reason", BasketChange::detail)
                .draw();
    }

    void votes() {
        SignOffStatus signOff = preview.origin().signOff();
        pdf.heading("Votes");
        pdf.paragraph(new DocumentLabels(preview).committee(), PdfTextStyle.BODY);
        new PdfTable<>(pdf, signOff.votes())
                .key("By", Vote::by)
                .key("Vote", vote -> EnglishText.label(vote.kind()), PackRecordSections::colour)
                .text("When", vote -> DateFormats.time(vote.when()))
                .text("Of", vote -> vote.asOf() + ", " + SignOffStatus.shortFingerprint(vote.fingerprint()))
                .text("Standing", vote -> EnglishText.capitalized(vote.stateText()))
                .text("Note", Vote::note)
                .draw();
        if (!signOff.fingerprint().isEmpty()) {
            pdf.paragraph(
                    "This review's fingerprint (SHA-256) is " + signOff.fingerprint()
                            + ". Names are typed, not authenticated.",
                    PdfTextStyle.NOTE);
        }
    }

    private static PdfColour colour(Vote vote) {
        if (!vote.stands()) {
            return PdfColour.MUTED;
        }
        return vote.kind() == Vote.Kind.APPROVE
                ? PdfColour.GREEN
                : vote.kind() == Vote.Kind.DISSENT ? PdfColour.RED : PdfColour.TEXT;
    }

    void comments() {
        List<ReviewComment> comments = preview.origin().signOff().comments();
        if (!comments.isEmpty()) {
            pdf.heading("Comments");
            new PdfTable<>(pdf, comments)
                    .key("By", ReviewComment::by)
                    .text("When", comment -> DateFormats.time(comment.when()))
                    .key("On", comment -> comment.symbol().isEmpty() ? "The review" : comment.symbol())
                    .text("Comment", ReviewComment::text)
                    .draw();
        }
    }

    void edits() {
        List<RecordedEdit> all = preview.edits();
        if (!all.isEmpty()) {
            pdf.heading("Edits of the data");
            if (all.size() > MOST_EDITS) {
                pdf.keepWithNext(
                        "These are the latest " + MOST_EDITS + " of " + NumberFormats.count(all.size())
                                + ". The committee workbook lists all.",
                        PdfTextStyle.NOTE);
            }
            new PdfTable<>(pdf, all.subList(Math.max(0, all.size() - MOST_EDITS), all.size()))
                    .key("By", RecordedEdit::by)
                    .text("Edit", edit -> UniverseColumnType.withLabels(edit.describe()))
                    .text("Reason", RecordedEdit::reason)
                    .draw();
        }
    }

    void warnings() {
        List<Problem> all = preview.allWarnings();
        if (all.isEmpty()) {
            return;
        }
        int left = Math.max(0, preview.dataWarnings().get().size() - MOST_DATA_WARNINGS);
        pdf.heading("Warnings");
        sentences(all.stream().limit(all.size() - left).map(Problem::message).toList());
        if (left > 0) {
            pdf.paragraph(
                    "There are " + NumberFormats.count(left)
                            + " more about smaller constituents. The committee workbook lists all.",
                    PdfTextStyle.NOTE);
        }
    }

    private void sentences(List<String> sentences) {
        new PdfTable<>(pdf, sentences).text("", sentence -> sentence).draw();
    }
}
