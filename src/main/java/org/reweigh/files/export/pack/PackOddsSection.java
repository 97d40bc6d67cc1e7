package org.reweigh.files.export.pack;

import java.util.List;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.OddsSimulation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.review.Review;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.core.wording.OddsSentences;
import org.reweigh.files.export.pdf.PdfColour;
import org.reweigh.files.export.pdf.PdfDocumentBuilder;
import org.reweigh.files.export.pdf.PdfTable;
import org.reweigh.files.export.pdf.PdfTextStyle;

/** The committee pack's chances, which it has while the reference date is to come. */
final class PackOddsSection {
    private static final int MOST = 30;

    private PackOddsSection() {}

    static void write(PdfDocumentBuilder pdf, ReviewPreview preview) {
        Review review = preview.review();
        if (!review.indicative()) {
            return;
        }
        pdf.heading("Chances of each change");
        Odds odds;
        try {
            odds = OddsSimulation.run(
                    preview.history(),
                    review,
                    OddsSimulation.USUAL_PATHS,
                    OddsSimulation.USUAL_SEED,
                    ProgressListener.NONE);
        } catch (ProblemException tooFewPrices) {
            pdf.paragraph(tooFewPrices.problems().get(0).message(), PdfTextStyle.BODY);
            return;
        }
        pdf.paragraph(OddsSentences.headline(odds) + ". " + OddsSentences.ranges(odds), PdfTextStyle.BODY);
        List<Odds.Row> changes = odds.possibleChanges();
        new PdfTable<>(pdf, changes.stream().limit(MOST).toList())
                .key("Symbol", row -> review.symbol(row.security()))
                .text("Name", row -> review.name(row.security()))
                .key(
                        "Change",
                        row -> row.member() ? "Delete" : "Add",
                        row -> row.member() ? PdfColour.RED : PdfColour.GREEN)
                .figure("Chance", row -> OddsSentences.chance(row.changeChance()))
                .text("Decided by", row -> OddsSentences.decidedBy(odds, row))
                .figure("Weight if in", row -> OddsSentences.percents(row.weight(), 2))
                .draw();
        pdf.paragraph(
                (changes.size() > MOST ? "These are the " + MOST + " likeliest of " + changes.size() + ". " : "")
                        + OddsSentences.footnote(odds),
                PdfTextStyle.NOTE);
    }
}
