package org.reweigh.files.export.workbook.committee;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.MembershipOutcome;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.measure.MeasureUnit;
import org.reweigh.core.rules.screen.ScreenVerdict;
import org.reweigh.core.rules.screen.ValueAgainstThreshold;
import org.reweigh.core.screening.ScreenStep;
import org.reweigh.files.export.xlsx.SheetColour;
import org.reweigh.files.export.xlsx.StyledCell;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.export.xlsx.WorkbookSheet;
import org.reweigh.files.table.write.OutputTable.Format;

/** The Screens sheet: a row for each security, and a column for each screen. */
final class CommitteeScreensSheet {
    /** With more screens of numbers than this, a page has room only for marks. */
    private static final int MOST_NUMBER_COLUMNS = 8;

    private CommitteeScreensSheet() {}

    static WorkbookSheet of(ProForma proForma, SheetHeadings headings) {
        Review review = proForma.review();
        List<ScreenStep> steps = review.screening().steps();
        Map<Security, MembershipOutcome> outcomes = new HashMap<>();
        Map<Security, Long> failures = new HashMap<>();
        for (Security security : review.screening().universe()) {
            outcomes.put(security, MembershipOutcome.of(proForma, security));
            failures.put(
                    security,
                    steps.stream()
                            .filter(step -> !step.verdict(security).passes())
                            .count());
        }
        List<Security> rows = review.screening().universe().stream()
                .sorted(Comparator.comparing((Security security) -> order(requireNonNull(outcomes.get(security))))
                        .thenComparing(security -> requireNonNull(failures.get(security)))
                        .thenComparing(Security.bySymbol(review.asOf())))
                .toList();
        TableSheet<Security> sheet = TableSheet.forPeople("Screens", rows, SheetHeadings.HEADER_ROW);
        headings.put(
                sheet,
                "At the close of " + review.market().date(review.dates().screeningDay())
                        + ". ✓ or a plain number passes, ✗ fails, and – is waived or doesn't apply. Changes come first, then those with the fewest failures.",
                SheetHeadings.HEADER_ROW - 1);
        sheet.add("Symbol", Format.TEXT, review::symbol).bold();
        sheet.add("Name", Format.TEXT, review::name);
        sheet.add(
                        "Outcome",
                        Format.TEXT,
                        security -> requireNonNull(outcomes.get(security)).label())
                .tinted(MembershipOutcome.ADDED.label(), MembershipOutcome.DELETED.label());
        boolean room = steps.stream().filter(CommitteeScreensSheet::hasNumbers).count() <= MOST_NUMBER_COLUMNS;
        for (ScreenStep step : steps) {
            boolean numbers = room && hasNumbers(step);
            sheet.add(
                    step.screen().label(),
                    numbers ? Format.DECIMAL : Format.GENERAL,
                    security -> cell(step.verdict(security), numbers));
        }
        sheet.add(
                "First failure",
                Format.TEXT,
                security -> review.screening()
                        .firstFailure(security)
                        .map(step -> (step.screen().label() + ": "
                                        + step.verdict(security).valueText() + ", "
                                        + step.verdict(security).thresholdText())
                                .replaceFirst(", $", ""))
                        .orElse(""));
        return sheet;
    }

    private static int order(MembershipOutcome outcome) {
        return List.of(
                        MembershipOutcome.ADDED,
                        MembershipOutcome.DELETED,
                        MembershipOutcome.DROPPED_OUT,
                        MembershipOutcome.STAYS,
                        MembershipOutcome.NOT_SELECTED,
                        MembershipOutcome.EXCLUDED)
                .indexOf(outcome);
    }

    private static boolean hasNumbers(ScreenStep step) {
        return !step.waived() && step.screen().condition().measure().isPresent();
    }

    private static StyledCell cell(ScreenVerdict verdict, boolean numbers) {
        ValueAgainstThreshold reading = numbers ? verdict.reading() : null;
        String failed = verdict.passes() ? "" : "\"✗ \"";
        String format = reading == null
                ? "General"
                : failed + compact(reading.unit(), reading.value()) + ";" + failed + "-"
                        + compact(reading.unit(), reading.value());
        Object value = reading != null
                ? reading.value()
                : !verdict.passes() ? "✗" : verdict.result() == ScreenVerdict.Result.PASS ? "✓" : "–";
        return new StyledCell(
                value,
                look -> (verdict.passes() ? look : look.in(SheetColour.RED).on(SheetColour.PALE_RED))
                        .formatted(format));
    }

    private static String compact(MeasureUnit unit, double value) {
        String large = Math.abs(value) >= 1e9 ? "#,##0.00,,,\"B\"" : Math.abs(value) >= 1e6 ? "0.0,,\"M\"" : "#,##0";
        return switch (unit) {
            case DOLLARS -> "\"$\"" + large;
            case COUNT -> large;
            case PRICE -> "\"$\"#,##0.00";
            case NUMBER -> Math.abs(value) >= 1000 ? large : "0.00";
            case FRACTION -> "0.0%";
        };
    }
}
