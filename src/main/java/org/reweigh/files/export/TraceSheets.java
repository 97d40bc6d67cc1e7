package org.reweigh.files.export;

import org.reweigh.core.analysis.Narration;
import org.reweigh.core.analysis.Outlook;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.analysis.Reasons;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.Unit;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.files.export.xlsx.Formatted;
import org.reweigh.files.export.xlsx.TableSheet;

/** The sheets of a review's workbook that show how its result came about. They hold what Reweigh found, and aren't live. */
final class TraceSheets {
    private final Preview preview;
    private final Review review;
    private final Reasons reasons;

    TraceSheets(Preview preview, Reasons reasons) {
        this.preview = preview;
        this.review = preview.review();
        this.reasons = reasons;
    }

    TableSheet<?> screening() {
        return new TableSheet<>(ReviewReport.screening(review, reasons))
                .about(Figures.count(review.screening().universe().size()) + " considered, "
                        + Figures.count(review.screening().eligible().size()) + " pass every screen, and "
                        + Figures.count(review.selection().selected().size())
                        + " are selected. Eligible means passed but not selected. Screen values has the numbers.")
                .column("outcome", "Selected, eligible or excluded")
                .tinted("selected", "excluded")
                .column("failed_screen", "The first that it failed")
                .column("reason", "Why it is in or out");
    }

    TableSheet<?> screenValues() {
        return new TableSheet<>(ReviewReport.screenValues(review))
                .about("Every screen for every security, as at the close of "
                        + preview.date(review.dates().screeningDay())
                        + ". Screens after one that failed are shown too. Ratios are fractions: 0.15 is 15%.")
                .column("result", "Exempt: it doesn't apply")
                .tinted("pass", "fail")
                .column("value", "The security's measure")
                .column("threshold", "The rule's number");
    }

    TableSheet<?> selection() {
        return new TableSheet<>(ReviewReport.selection(review))
                .about(Narration.selection(review.selection()))
                .column("value", Words.capitalized(review.selection().measure().label()))
                .column("group", "Where groups are limited")
                .column("ground", "Why it had a place, before any swap")
                .column("selected", "Whether it is in, after all swaps");
    }

    TableSheet<?> capping() {
        return new TableSheet<>(ReviewReport.capping(review))
                .about(Outlook.trigger(review) + " Weights are as at the close of "
                        + preview.date(review.weighting().day()) + ".")
                .column("stage", "0: initial weights")
                .column("iteration", "Pass of the stage")
                .column("weight", "After the pass")
                .column("capped", "Stands at a cap");
    }

    TableSheet<?> decisions() {
        return new TableSheet<>(PreviewTables.decisions(review))
                .about((review.decisions().isEmpty()
                                ? "The committee has made none: the rules alone give this result. "
                                : "A decision overrides the rules, for this review only. ")
                        + new Particulars(preview).signOff())
                .column("decision", "Whatever the screens say")
                .tinted("include", "exclude")
                .column("by", "Who decided, as typed");
    }

    TableSheet<?> watchList() {
        return new TableSheet<>(PreviewTables.watchList(
                        preview,
                        (row, number) ->
                                new Formatted(number, format(row.measure().unit()))))
                .about(Outlook.watchList(review, preview.watchList()))
                .column("screen", "Where the line is")
                .column("value", "The security's measure")
                .format("General")
                .column("threshold", "Where the outcome changes")
                .format("General")
                .column("margin", "Value / threshold − 1")
                .format("+0.00%;-0.00%;0.00%")
                .live(row -> "{value}/{threshold}-1")
                .column("flip_price", "The close that changes it")
                .format("#,##0.0000")
                .column("price_date", "The day of that close")
                .column("close", "The real close on that day")
                .column("outcome", "As things stand")
                .tinted("selected", "excluded");
    }

    private static String format(Unit unit) {
        return switch (unit) {
            case DOLLARS -> "\"$\"#,##0";
            case PRICE -> "\"$\"#,##0.00##";
            case COUNT, NUMBER -> "#,##0.00##";
            case FRACTION -> "0.000%";
        };
    }
}
