package org.reweigh.files.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.analysis.Narration;
import org.reweigh.core.analysis.Outlook;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.SignOff;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.ProForma.Move;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.files.export.pdf.Flow;
import org.reweigh.files.export.pdf.Ink;
import org.reweigh.files.export.pdf.Tabulation;
import org.reweigh.files.export.pdf.Type;

/** The papers for a review meeting, as one PDF. Its first page can stand alone. */
final class CommitteePack {
    private CommitteePack() {}

    static void write(Preview preview, OutputStream out) throws IOException {
        Particulars particulars = new Particulars(preview);
        try (Flow flow = new Flow()) {
            summary(flow, preview, particulars);
            flow.newPage();
            PackLists lists = new PackLists(flow, preview);
            PackCharts charts = new PackCharts(flow, preview);
            PackRecord minutes = new PackRecord(flow, preview);
            minutes.scenario();
            lists.changes();
            charts.weights();
            charts.capping();
            lists.watchList();
            preview.trades().ifPresent(lists::trades);
            lists.pendingActions();
            charts.makeUp();
            minutes.decisions();
            minutes.approvals();
            minutes.warnings();
            lists.constituents();
            String fingerprint = preview.isScenario()
                    ? ""
                    : SignOff.brief(preview.marks().signOff().fingerprint());
            String footer = Stream.of(
                            particulars.embargo(),
                            preview.isScenario() ? "" : "No scenario.",
                            fingerprint.isEmpty() ? "" : "Fingerprint " + fingerprint + ".")
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("  "));
            flow.write(particulars.stamp().line(), footer, particulars.stamp().alert(), out);
        }
    }

    private static void summary(Flow flow, Preview preview, Particulars particulars) {
        ProForma proForma = preview.proForma();
        Review review = preview.review();
        flow.paragraph("COMMITTEE PACK", Type.NOTE.strong());
        flow.space(-4);
        flow.paragraph(particulars.title(), new Type(21, true, Ink.NAVY));
        flow.band(
                preview.isScenario() ? particulars.stamp().alert() : particulars.status(),
                preview.isScenario()
                        ? Ink.RED
                        : switch (preview.status()) {
                            case "approved" -> Ink.GREEN;
                            case "indicative" -> Ink.AMBER;
                            default -> Ink.NAVY;
                        });
        flow.tiles(List.of(
                List.of(
                        "Constituents",
                        Figures.count(review.holdings().size()),
                        Figures.count(preview.current().size()) + " now"),
                List.of(
                        "Added, deleted",
                        "+" + Figures.count(proForma.rows(Move.ADD).size()) + "  −"
                                + Figures.count(proForma.rows(Move.DELETE).size()),
                        "at the open of " + preview.date(review.scheduled().effectiveDay())),
                List.of(
                        "One-way turnover",
                        Figures.percent(proForma.turnover(), 2),
                        "at " + preview.date(review.asOf()) + " prices"),
                List.of(
                        "Largest weight",
                        Figures.percent(proForma.largest(1, ProForma.Row::weight), 2),
                        Figures.percent(proForma.largest(1, ProForma.Row::currentWeight), 2) + " now")));
        flow.heading("In brief");
        pairs(flow, brief(preview, particulars));
        flow.heading("What this is");
        Map<String, Object> facts = particulars.facts();
        facts.put("Dates", Narration.dates(review, ", ") + ".");
        pairs(flow, facts);
        new PackCharts(flow, preview).screens();
    }

    private static Map<String, Object> brief(Preview preview, Particulars particulars) {
        Review review = preview.review();
        Map<String, Object> brief = new LinkedHashMap<>();
        if (!preview.marks().changes().isEmpty()) {
            brief.put("Supposed", Words.some(preview.marks().changes(), 2) + ".");
        }
        brief.put("Additions", names(preview, Move.ADD));
        brief.put("Deletions", names(preview, Move.DELETE));
        brief.put(
                "Selection",
                "Of " + Figures.count(review.screening().universe().size()) + " considered, "
                        + Figures.count(review.screening().eligible().size()) + " pass the screens. "
                        + Narration.selection(review.selection()));
        brief.put("Capping", Outlook.trigger(review));
        brief.put("Watch list", Outlook.watchList(review, preview.watchList()));
        preview.trades().ifPresent(trades -> brief.put("Trades", trades.sentence(review)));
        brief.put(
                "Committee",
                Figures.count(review.decisions().size(), "decision", "decisions") + ". " + particulars.signOff());
        int warnings = preview.warnings().size() + preview.dataWarnings().get().size();
        brief.put("Warnings", warnings == 0 ? "None." : Figures.count(warnings) + ", listed after the approvals.");
        return brief;
    }

    private static String names(Preview preview, Move move) {
        List<ProForma.Row> rows = preview.changes(move);
        Review review = preview.review();
        return rows.isEmpty()
                ? "None."
                : Words.some(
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

    private static void pairs(Flow flow, Map<String, Object> pairs) {
        new Tabulation<>(flow, List.copyOf(pairs.entrySet()))
                .key("", Map.Entry::getKey)
                .text("", pair -> Particulars.text(pair.getValue()))
                .draw();
        flow.space(-8);
    }
}
