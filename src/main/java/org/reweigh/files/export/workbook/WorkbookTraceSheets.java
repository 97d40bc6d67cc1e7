package org.reweigh.files.export.workbook;

import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.review.Review;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.tables.ForecastTables;
import org.reweigh.files.export.tables.ReviewTables;
import org.reweigh.files.export.xlsx.StyledCell;
import org.reweigh.files.export.xlsx.TableSheet;

/** The sheets of a review's workbook that show how its result came about. They hold values, not formulas. */
final class WorkbookTraceSheets {
    private final ReviewPreview preview;
    private final Review review;
    private final OutcomeSentences reasons;

    WorkbookTraceSheets(ReviewPreview preview, OutcomeSentences reasons) {
        this.preview = preview;
        this.review = preview.review();
        this.reasons = reasons;
    }

    TableSheet<?> screening() {
        var sheet = new TableSheet<>(ReviewTables.screening(review, reasons))
                .withNote(NumberFormats.count(review.screening().universe().size()) + " considered, "
                        + NumberFormats.count(review.screening().eligible().size()) + " pass every screen, and "
                        + NumberFormats.count(review.selection().selected().size())
                        + " are selected. Eligible means passed but not selected. Screen values has the numbers.");
        sheet.column("outcome").caption("Selected, eligible or excluded").tinted("selected", "excluded");
        sheet.column("failed_screen").caption("The first that it failed");
        sheet.column("reason").caption("Why it is in or out");
        return sheet;
    }

    TableSheet<?> screenValues() {
        var sheet = new TableSheet<>(ReviewTables.screenValues(review))
                .withNote("Every screen for every security, as of the close of "
                        + preview.date(review.dates().screeningDay())
                        + ". Screens after one that failed are shown too. Ratios are fractions: 0.15 is 15%.");
        sheet.column("result").caption("Exempt: it doesn't apply").tinted("pass", "fail");
        sheet.column("value").caption("The security's measure");
        sheet.column("threshold").caption("The rule's number");
        return sheet;
    }

    TableSheet<?> selection() {
        var sheet = new TableSheet<>(ReviewTables.selection(review))
                .withNote(ReviewSentences.selection(review.selection()));
        sheet.column("value")
                .caption(EnglishText.capitalized(review.selection().measure().label()));
        sheet.column("group").caption("Where groups are limited");
        sheet.column("ground").caption("Why it had a place, before any swap");
        sheet.column("selected").caption("Whether it is in, after all swaps");
        return sheet;
    }

    TableSheet<?> capping() {
        var sheet = new TableSheet<>(ReviewTables.capping(review))
                .withNote(ForecastSentences.trigger(review) + " Weights are as of the close of "
                        + preview.date(review.weighting().day()) + ".");
        sheet.column("stage").caption("0: initial weights");
        sheet.column("iteration").caption("Pass of the stage");
        sheet.column("weight").caption("After the pass");
        sheet.column("capped").caption("Stands at a cap");
        return sheet;
    }

    TableSheet<?> decisions() {
        var sheet = new TableSheet<>(ForecastTables.decisions(review))
                .withNote((review.decisions().isEmpty()
                                ? "The committee has made none: the rules alone give this result. "
                                : "A decision overrides the rules, for this review only. ")
                        + new DocumentLabels(preview).signOff());
        sheet.column("decision").caption("Whatever the screens say").tinted("include", "exclude");
        sheet.column("by").caption("Who decided, as typed");
        return sheet;
    }

    TableSheet<?> watchList() {
        var sheet = new TableSheet<>(ForecastTables.watchList(
                        preview,
                        (row, number) -> StyledCell.inUnit(number, row.measure().unit())))
                .withNote(ForecastSentences.watchList(review, preview.watchList()));
        sheet.column("screen").caption("Where the line is");
        sheet.column("value").caption("The security's measure");
        sheet.column("threshold").caption("Where the outcome changes");
        sheet.column("margin")
                .caption("Value / threshold − 1")
                .format("+0.00%;-0.00%;0.00%")
                .formula("{value}/{threshold}-1");
        sheet.column("flip_price").caption("The close that changes it").format("#,##0.0000");
        sheet.column("price_date").caption("The day of that close");
        sheet.column("close").caption("The real close on that day");
        sheet.column("outcome").caption("As things stand").tinted("selected", "excluded");
        return sheet;
    }
}
