package org.reweigh.files.export.pack;

import java.util.List;
import java.util.Optional;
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

/**
 * The committee pack's chances, which it has while the reference date is to come.
 *
 * @param brief a line for the first page: the names in doubt, or why there are no odds. Empty once the result is settled
 */
record PackOddsSection(Optional<Odds> found, String brief) {
    private static final int MOST = 30;

    static PackOddsSection of(ReviewPreview preview) {
        if (!preview.review().indicative()) {
            return new PackOddsSection(Optional.empty(), "");
        }
        try {
            Odds odds = OddsSimulation.run(
                    preview.history(),
                    preview.review(),
                    OddsSimulation.USUAL_PATHS,
                    OddsSimulation.USUAL_SEED,
                    ProgressListener.NONE);
            return new PackOddsSection(Optional.of(odds), OddsSentences.inBrief(odds));
        } catch (ProblemException tooFewPrices) {
            return new PackOddsSection(
                    Optional.empty(), tooFewPrices.problems().get(0).message());
        }
    }

    void write(PdfDocumentBuilder pdf) {
        found.ifPresent(odds -> write(pdf, odds));
    }

    private static void write(PdfDocumentBuilder pdf, Odds odds) {
        Review review = odds.today();
        pdf.heading("Chances of each change");
        pdf.paragraph(OddsSentences.headline(odds) + ". " + OddsSentences.ranges(odds), PdfTextStyle.BODY);
        List<Odds.Row> changes = odds.possibleChanges();
        new PdfTable<>(pdf, changes.stream().limit(MOST).toList())
                .key("Symbol", row -> review.symbol(row.security()))
                .text("Name", row -> review.name(row.security()))
                .key(
                        "Change",
                        row -> row.member() ? "Delete" : "Add",
                        row -> row.member() ? PdfColour.RED : PdfColour.GREEN)
                .figure("Chance", row -> OddsSentences.chance(odds, row.changeChance()))
                .text("Decided by", row -> OddsSentences.decidedBy(odds, row))
                .figure("Weight if in", row -> OddsSentences.percents(row.weight(), 2))
                .draw();
        pdf.paragraph(
                (changes.size() > MOST ? "These are the " + MOST + " likeliest of " + changes.size() + ". " : "")
                        + OddsSentences.footnote(odds),
                PdfTextStyle.NOTE);
    }
}
