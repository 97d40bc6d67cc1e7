package org.reweigh.files.export.pack;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.index.Decision;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.SignOffSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.pdf.PdfColour;
import org.reweigh.files.export.pdf.PdfDocumentBuilder;
import org.reweigh.files.export.pdf.PdfTable;
import org.reweigh.files.export.pdf.PdfTextStyle;
import org.reweigh.files.export.tables.ForecastTables;

/** The sections of the committee pack that record scenario changes, decisions, approvals and warnings. */
final class PackRecordSections {
    private static final int MOST_DATA_WARNINGS = 15;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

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
            pdf.paragraph("There are none: the rules alone give this result.", PdfTextStyle.BODY);
        }
        new PdfTable<>(pdf, ForecastTables.decisions(review).rows())
                .key("Symbol", entry -> review.symbol(entry.getKey()))
                .text("Name", entry -> review.name(entry.getKey()))
                .key(
                        "Decision",
                        entry -> EnglishText.capitalized(
                                EnglishText.id(entry.getValue().kind())),
                        entry -> entry.getValue().kind() == Decision.Kind.INCLUDE ? PdfColour.GREEN : PdfColour.RED)
                .text("Reason", entry -> entry.getValue().reason())
                .text("By", entry -> entry.getValue().by())
                .draw();
    }

    void approvals() {
        SignOffStatus signOff = preview.origin().signOff();
        pdf.heading("Approvals");
        if (preview.isScenario()) {
            pdf.paragraph(new DocumentLabels(preview).signOff(), PdfTextStyle.BODY);
            return;
        }
        pdf.paragraph(
                SignOffSentences.status(signOff)
                        + (signOff.members().isEmpty()
                                ? " The index names no committee, so one approval by anyone is enough."
                                : " The committee is " + EnglishText.and(signOff.members()) + ", with a quorum of "
                                        + signOff.quorum() + ".")
                        + (review.indicative() ? " An indicative review can't be approved." : ""),
                PdfTextStyle.BODY);
        new PdfTable<>(pdf, signOff.approvals())
                .key("By", SignOffStatus.Approval::by, approval -> approval.holds() ? PdfColour.GREEN : PdfColour.MUTED)
                .text("When", approval -> TIME.format(approval.when()))
                .text("As of", approval -> approval.asOf().toString())
                .text("Fingerprint", approval -> SignOffStatus.shortFingerprint(approval.fingerprint()))
                .text("Standing", approval -> EnglishText.capitalized(approval.stateText()))
                .draw();
        if (!signOff.fingerprint().isEmpty()) {
            pdf.paragraph(
                    "This review's fingerprint (SHA-256) is " + signOff.fingerprint()
                            + ". Names are typed, not authenticated.",
                    PdfTextStyle.NOTE);
        }
    }

    void warnings() {
        List<Problem> data = preview.dataWarnings().get();
        if (preview.warnings().isEmpty() && data.isEmpty()) {
            return;
        }
        pdf.heading("Warnings");
        sentences(Stream.concat(preview.warnings().stream(), data.stream().limit(MOST_DATA_WARNINGS))
                .map(Problem::message)
                .toList());
        if (data.size() > MOST_DATA_WARNINGS) {
            pdf.paragraph(
                    "There are " + NumberFormats.count(data.size() - MOST_DATA_WARNINGS)
                            + " more about smaller constituents. Reweigh's validate command lists all.",
                    PdfTextStyle.NOTE);
        }
    }

    private void sentences(List<String> sentences) {
        new PdfTable<>(pdf, sentences).text("", sentence -> sentence).draw();
    }
}
