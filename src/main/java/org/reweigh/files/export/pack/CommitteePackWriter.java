package org.reweigh.files.export.pack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Move;
import org.reweigh.core.review.Review;
import org.reweigh.core.signoff.SignOffStatus;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.pdf.PdfColour;
import org.reweigh.files.export.pdf.PdfDocumentBuilder;
import org.reweigh.files.export.pdf.PdfTable;
import org.reweigh.files.export.pdf.PdfTextStyle;

/** Writes the committee pack, the PDF for a review meeting. Its first page is a summary that can stand alone. */
public final class CommitteePackWriter {
    private CommitteePackWriter() {}

    public static void write(ReviewPreview preview, OutputStream out) throws IOException {
        DocumentLabels labels = new DocumentLabels(preview);
        try (PdfDocumentBuilder pdf = new PdfDocumentBuilder()) {
            PackOddsSection odds = PackOddsSection.of(preview);
            summary(pdf, preview, labels, odds.brief());
            pdf.newPage();
            PackListSections lists = new PackListSections(pdf, preview);
            PackChartSections charts = new PackChartSections(pdf, preview);
            PackRecordSections minutes = new PackRecordSections(pdf, preview);
            minutes.scenario();
            lists.changes();
            odds.write(pdf);
            charts.weights();
            charts.capping();
            lists.watchList();
            preview.trades().ifPresent(lists::trades);
            lists.pendingActions();
            charts.level();
            charts.makeUp();
            minutes.decisions();
            minutes.votes();
            minutes.comments();
            minutes.edits();
            minutes.warnings();
            lists.constituents();
            String fingerprint = preview.isScenario()
                    ? ""
                    : SignOffStatus.shortFingerprint(preview.origin().signOff().fingerprint());
            String footer = Stream.of(
                            labels.confidentialityNotice(),
                            preview.isScenario() ? "" : "No scenario.",
                            fingerprint.isEmpty() ? "" : "Fingerprint " + fingerprint + ".")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("  "));
            pdf.write(labels.stamp().line(), footer, labels.stamp().alert(), out);
        }
    }

    private static void summary(PdfDocumentBuilder pdf, ReviewPreview preview, DocumentLabels labels, String chances) {
        ProForma proForma = preview.proForma();
        Review review = preview.review();
        pdf.paragraph("COMMITTEE PACK", PdfTextStyle.NOTE.inBold());
        pdf.space(-4);
        pdf.paragraph(labels.title(), new PdfTextStyle(21, true, PdfColour.NAVY));
        pdf.band(
                preview.isScenario() ? labels.stamp().alert() : labels.status(),
                preview.isScenario()
                        ? PdfColour.RED
                        : switch (preview.status()) {
                            case "approved" -> PdfColour.GREEN;
                            case "indicative" -> PdfColour.AMBER;
                            default -> PdfColour.NAVY;
                        });
        pdf.tiles(List.of(
                List.of(
                        "Constituents",
                        NumberFormats.count(review.holdings().size()),
                        NumberFormats.count(preview.current().size()) + " now"),
                List.of(
                        "Added, deleted",
                        "+" + NumberFormats.count(proForma.rows(Move.ADD).size()) + "  −"
                                + NumberFormats.count(proForma.rows(Move.DELETE).size()),
                        "at the open of " + preview.date(review.scheduled().effectiveDay())),
                List.of(
                        "One-way turnover",
                        NumberFormats.percent(proForma.turnover(), 2),
                        "at " + preview.date(review.asOf()) + " prices"),
                List.of(
                        "Largest pro-forma weight",
                        NumberFormats.percent(proForma.sumOfLargest(1, ProForma.Row::weight), 2),
                        ReviewSentences.largestWeightsNote(proForma, 1))));
        pdf.heading("In brief");
        pairs(pdf, brief(preview, labels, chances));
        pdf.heading("What this is");
        Map<String, Object> facts = labels.facts();
        facts.put("Dates", ReviewSentences.dates(review, ", ") + ".");
        pairs(pdf, facts);
        new PackChartSections(pdf, preview).screens();
    }

    private static Map<String, Object> brief(ReviewPreview preview, DocumentLabels labels, String chances) {
        Review review = preview.review();
        Map<String, Object> brief = new LinkedHashMap<>();
        if (!preview.origin().changes().isEmpty()) {
            brief.put("Supposed", EnglishText.andMore(preview.origin().changes(), 2) + ".");
        }
        brief.put("Additions", names(preview, Move.ADD));
        brief.put("Deletions", names(preview, Move.DELETE));
        ForecastSentences.membersChosenByRules(preview.history(), review)
                .ifPresent(sentence -> brief.put("Members", sentence));
        if (!chances.isEmpty()) {
            brief.put("Chances", chances);
        }
        brief.put("Names", ReviewSentences.tally(preview.proForma()));
        brief.put("Selection", ReviewSentences.selection(review.selection()));
        brief.put("Capping", ForecastSentences.trigger(review));
        Optional.of(ReviewSentences.drift(preview.proForma()))
                .filter(drift -> !drift.isEmpty())
                .ifPresent(drift -> brief.put("Drift", drift));
        brief.put("Watch list", ForecastSentences.watchList(review, preview.watchList()));
        preview.trades().ifPresent(trades -> brief.put("Trades", ForecastSentences.trades(review, trades)));
        brief.put(
                "Committee",
                NumberFormats.count(review.decisions().size(), "decision", "decisions") + ". " + labels.signOff());
        List<String> notices =
                preview.noticesSinceLastReview().stream().map(Problem::message).toList();
        if (!notices.isEmpty()) {
            brief.put(
                    "Notices",
                    String.join(" ", notices.subList(Math.max(0, notices.size() - 2), notices.size()))
                            + (notices.size() > 2
                                    ? " The history has " + (notices.size() - 2) + " more since the last review."
                                    : ""));
        }
        int warnings = preview.allWarnings().size();
        brief.put("Warnings", warnings == 0 ? "None." : NumberFormats.count(warnings) + ", listed after the votes.");
        return brief;
    }

    private static String names(ReviewPreview preview, Move move) {
        List<ProForma.Row> rows = preview.changes(move);
        Review review = preview.review();
        return rows.isEmpty()
                ? "None."
                : EnglishText.andMore(
                                rows.stream()
                                        .map(row -> review.symbol(row.security())
                                                + (rows.size() > 4
                                                                || review.name(row.security())
                                                                        .isEmpty()
                                                        ? ""
                                                        : " (" + review.name(row.security()) + ")"))
                                        .toList(),
                                12)
                        + ".";
    }

    private static void pairs(PdfDocumentBuilder pdf, Map<String, Object> pairs) {
        new PdfTable<>(pdf, List.copyOf(pairs.entrySet()))
                .key("", Map.Entry::getKey)
                .text("", pair -> DocumentLabels.text(pair.getValue()))
                .draw();
        pdf.space(-8);
    }
}
