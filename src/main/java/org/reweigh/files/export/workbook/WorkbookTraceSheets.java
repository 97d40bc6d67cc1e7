package org.reweigh.files.export.workbook;

import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.ForecastSentences;
import org.reweigh.core.wording.OutcomeSentences;
import org.reweigh.core.wording.ReviewSentences;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.export.tables.ForecastTables;
import org.reweigh.files.export.tables.ReviewTables;
import org.reweigh.files.export.xlsx.FormattedNumberCell;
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
        return new TableSheet<>(ReviewTables.screening(review, reasons))
                .withNote(NumberFormats.count(review.screening().universe().size()) + " considered, "
                        + NumberFormats.count(review.screening().eligible().size()) + " pass every screen, and "
                        + NumberFormats.count(review.selection().selected().size())
                        + " are selected. Eligible means passed but not selected. Screen values has the numbers.")
                .column("outcome", "Selected, eligible or excluded")
                .tinted("selected", "excluded")
                .column("failed_screen", "The first that it failed")
                .column("reason", "Why it is in or out");
    }

    TableSheet<?> screenValues() {
        return new TableSheet<>(ReviewTables.screenValues(review))
                .withNote("Every screen for every security, as of the close of "
                        + preview.date(review.dates().screeningDay())
                        + ". Screens after one that failed are shown too. Ratios are fractions: 0.15 is 15%.")
                .column("result", "Exempt: it doesn't apply")
                .tinted("pass", "fail")
                .column("value", "The security's measure")
                .column("threshold", "The rule's number");
    }

    TableSheet<?> selection() {
        return new TableSheet<>(ReviewTables.selection(review))
                .withNote(ReviewSentences.selection(review.selection()))
                .column(
                        "value",
                        EnglishText.capitalized(review.selection().measure().label()))
                .column("group", "Where groups are limited")
                .column("ground", "Why it had a place, before any swap")
                .column("selected", "Whether it is in, after all swaps");
    }

    TableSheet<?> capping() {
        return new TableSheet<>(ReviewTables.capping(review))
                .withNote(ForecastSentences.trigger(review) + " Weights are as of the close of "
                        + preview.date(review.weighting().day()) + ".")
                .column("stage", "0: initial weights")
                .column("iteration", "Pass of the stage")
                .column("weight", "After the pass")
                .column("capped", "Stands at a cap");
    }

    TableSheet<?> decisions() {
        return new TableSheet<>(ForecastTables.decisions(review))
                .withNote((review.decisions().isEmpty()
                                ? "The committee has made none: the rules alone give this result. "
                                : "A decision overrides the rules, for this review only. ")
                        + new DocumentLabels(preview).signOff())
                .column("decision", "Whatever the screens say")
                .tinted("include", "exclude")
                .column("by", "Who decided, as typed");
    }

    TableSheet<?> watchList() {
        return new TableSheet<>(ForecastTables.watchList(
                        preview,
                        (row, number) -> new FormattedNumberCell(
                                number, format(row.measure().unit()))))
                .withNote(ForecastSentences.watchList(review, preview.watchList()))
                .column("screen", "Where the line is")
                .column("value", "The security's measure")
                .format("General")
                .column("threshold", "Where the outcome changes")
                .format("General")
                .column("margin", "Value / threshold − 1")
                .format("+0.00%;-0.00%;0.00%")
                .formula(row -> "{value}/{threshold}-1")
                .column("flip_price", "The close that changes it")
                .format("#,##0.0000")
                .column("price_date", "The day of that close")
                .column("close", "The real close on that day")
                .column("outcome", "As things stand")
                .tinted("selected", "excluded");
    }

    private static String format(MeasureUnit unit) {
        return switch (unit) {
            case DOLLARS -> "\"$\"#,##0";
            case PRICE -> "\"$\"#,##0.00##";
            case COUNT, NUMBER -> "#,##0.00##";
            case FRACTION -> "0.000%";
        };
    }
}
