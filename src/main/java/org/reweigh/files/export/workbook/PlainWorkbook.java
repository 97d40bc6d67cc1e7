package org.reweigh.files.export.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.reweigh.core.text.EnglishText;
import org.reweigh.files.export.labels.DocumentStamp;
import org.reweigh.files.export.xlsx.CellLook;
import org.reweigh.files.export.xlsx.SheetChart;
import org.reweigh.files.export.xlsx.SheetColour;
import org.reweigh.files.export.xlsx.TableSheet;
import org.reweigh.files.export.xlsx.WorkbookSheet;
import org.reweigh.files.export.xlsx.WorkbookWriter;
import org.reweigh.files.table.write.OutputTable;

/** Tables as a workbook of plain values. A history's also has a chart of its levels, on which it opens. */
public final class PlainWorkbook {
    private PlainWorkbook() {}

    public static WorkbookWriter of(DocumentStamp stamp, List<OutputTable<?>> tables) {
        List<WorkbookSheet> sheets = new ArrayList<>();
        tables.forEach(table -> sheets.add(new TableSheet<>(table)));
        Optional<WorkbookSheet> chart = tables.stream()
                .filter(table -> table.file().equals("levels") && table.rows().size() > 1)
                .findFirst()
                .map(levels -> chart(stamp, levels));
        chart.ifPresent(sheets::add);
        return new WorkbookWriter(stamp, sheets, chart.orElse(sheets.get(0)).name());
    }

    private static WorkbookSheet chart(DocumentStamp stamp, OutputTable<?> levels) {
        int rows = 34;
        int columns = 12;
        WorkbookSheet sheet = new WorkbookSheet(
                        "Chart",
                        DoubleStream.generate(() -> 10.5).limit(columns).toArray())
                .put(
                        0,
                        0,
                        WorkbookSheet.PAGE_EDGE,
                        stamp.withAlert(),
                        stamp.alert().isEmpty() ? CellLook.NOTE : CellLook.ALERT);
        sheet.add(new SheetChart(
                SheetChart.Kind.LINES,
                "The index's level at each close",
                "#,##0",
                new SheetChart.Area(1, 0, rows, columns),
                series(levels, "date", SheetColour.TEXT),
                List.of(
                        series(levels, "price_return", SheetColour.BLUE),
                        series(levels, "total_return", SheetColour.GREEN),
                        series(levels, "net_total_return", SheetColour.GREY))));
        sheet.printOnOnePage(rows);
        return sheet;
    }

    private static <T> SheetChart.Series series(OutputTable<T> table, String column, SheetColour colour) {
        OutputTable.Field<T> field = table.fields().stream()
                .filter(each -> each.name().equals(column))
                .findFirst()
                .orElseThrow();
        return new SheetChart.Series(
                EnglishText.capitalized(column.replace('_', ' ')),
                "{" + table.sheet() + ":" + column + "}",
                table.rows().stream().map(field.cell()).toList(),
                colour);
    }
}
