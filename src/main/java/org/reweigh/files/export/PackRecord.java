package org.reweigh.files.export;

import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.Decision;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.core.work.Problem;
import org.reweigh.files.export.pdf.Flow;
import org.reweigh.files.export.pdf.Ink;
import org.reweigh.files.export.pdf.Tabulation;
import org.reweigh.files.export.pdf.Type;

/** The sections of the committee pack that are for the record: what was supposed, decided, approved and warned of. */
final class PackRecord {
    private static final int MOST_DATA_WARNINGS = 15;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm 'UTC'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private final Flow flow;
    private final Preview preview;
    private final Review review;

    PackRecord(Flow flow, Preview preview) {
        this.flow = flow;
        this.preview = preview;
        this.review = preview.review();
    }

    void scenario() {
        if (!preview.marks().changes().isEmpty()) {
            flow.heading("What the scenario supposes");
            sentences(preview.marks().changes());
        }
    }

    void decisions() {
        flow.heading("Decisions");
        if (review.decisions().isEmpty()) {
            flow.paragraph("There are none: the rules alone give this result.", Type.BODY);
        }
        new Tabulation<>(flow, PreviewTables.decisions(review).rows())
                .key("Symbol", entry -> review.symbol(entry.getKey()))
                .text("Name", entry -> review.name(entry.getKey()))
                .key(
                        "Decision",
                        entry -> Words.capitalized(Words.id(entry.getValue().kind())),
                        entry -> entry.getValue().kind() == Decision.Kind.INCLUDE ? Ink.GREEN : Ink.RED)
                .text("Reason", entry -> entry.getValue().reason())
                .text("By", entry -> entry.getValue().by())
                .draw();
    }

    void approvals() {
        SignOff signOff = preview.marks().signOff();
        flow.heading("Approvals");
        if (preview.isScenario()) {
            flow.paragraph(new Particulars(preview).signOff(), Type.BODY);
            return;
        }
        flow.paragraph(
                signOff.sentence()
                        + (signOff.members().isEmpty()
                                ? " The index names no committee, so one approval by anyone is enough."
                                : " The committee is " + Words.and(signOff.members()) + ", with a quorum of "
                                        + signOff.quorum() + ".")
                        + (review.indicative() ? " An indicative review can't be approved." : ""),
                Type.BODY);
        new Tabulation<>(flow, signOff.approvals())
                .key("By", SignOff.Approval::by, approval -> approval.holds() ? Ink.GREEN : Ink.MUTED)
                .text("When", approval -> TIME.format(approval.when()))
                .text("As of", approval -> approval.asOf().toString())
                .text("Fingerprint", approval -> SignOff.brief(approval.fingerprint()))
                .text("Standing", approval -> Words.capitalized(approval.standing()))
                .draw();
        if (!signOff.fingerprint().isEmpty()) {
            flow.paragraph(
                    "This review's fingerprint (SHA-256) is " + signOff.fingerprint()
                            + ". Names are typed, not authenticated.",
                    Type.NOTE);
        }
    }

    void warnings() {
        List<Problem> data = preview.dataWarnings().get();
        if (preview.warnings().isEmpty() && data.isEmpty()) {
            return;
        }
        flow.heading("Warnings");
        sentences(Stream.concat(preview.warnings().stream(), data.stream().limit(MOST_DATA_WARNINGS))
                .map(Problem::message)
                .toList());
        if (data.size() > MOST_DATA_WARNINGS) {
            flow.paragraph(
                    "There are " + Figures.count(data.size() - MOST_DATA_WARNINGS)
                            + " more about smaller constituents. Reweigh's validate command lists all.",
                    Type.NOTE);
        }
    }

    private void sentences(List<String> sentences) {
        new Tabulation<>(flow, sentences).text("", sentence -> sentence).draw();
    }
}
