package org.reweigh.files.export.xlsx;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFLineProperties;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisOrientation;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickMark;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.BarGrouping;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.Grouping;
import org.apache.poi.xddf.usermodel.chart.LegendPosition;
import org.apache.poi.xddf.usermodel.chart.MarkerStyle;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFChartAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSource;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFLineChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.reweigh.files.export.xlsx.SheetChart.Kind;

/** Writes a {@link SheetChart} as a spreadsheet's own chart. */
final class SheetChartWriter {
    private static final int DATES_SHOWN = 7;

    private SheetChartWriter() {}

    /** {@code resolver} turns a range into an address with its sheet. */
    static void write(SheetChart wanted, XSSFSheet sheet, int pageEdge, UnaryOperator<String> resolver) {
        XSSFDrawing drawing = sheet.createDrawingPatriarch();
        SheetChart.Area area = wanted.area();
        XSSFChart chart = drawing.createChart(drawing.createAnchor(
                0,
                0,
                0,
                0,
                area.firstColumn(),
                area.firstRow(),
                area.endColumn() == WorkbookSheet.PAGE_EDGE ? pageEdge + 1 : area.endColumn(),
                area.endRow()));
        chart.getGraphicFrame().setName(wanted.title());
        chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
        chart.setTitleText(wanted.title());
        chart.setTitleOverlay(false);
        chart.getFormattedTitle().getParagraph(0).getTextRuns().forEach(run -> {
            run.setFontSize(11.0);
            run.setBold(true);
        });
        if (wanted.series().size() > 1) {
            chart.getOrAddLegend().setPosition(LegendPosition.BOTTOM);
        }
        XDDFChartData data = withAxes(chart, wanted);
        data.setVaryColors(false);
        XDDFDataSource<?> categories = source(wanted.categories(), resolver);
        for (SheetChart.Series series : wanted.series()) {
            XDDFChartData.Series drawn = data.addSeries(
                    categories,
                    XDDFDataSourcesFactory.fromArray(
                            series.values().toArray(Double[]::new), resolver.apply(series.range())));
            drawn.setTitle(series.name(), null);
            if (drawn instanceof XDDFLineChartData.Series line) {
                line.setSmooth(false);
                line.setMarkerStyle(MarkerStyle.NONE);
                line.setLineProperties(line(series.colour(), 1.5));
            } else if (drawn instanceof XDDFBarChartData.Series bars) {
                bars.setInvertIfNegative(false);
                bars.setFillProperties(fill(series.colour()));
            }
        }
        chart.plot(data);
    }

    private static XDDFChartData withAxes(XSSFChart chart, SheetChart wanted) {
        boolean sideways = wanted.kind() == Kind.BARS;
        XDDFChartAxis along = wanted.kind() == Kind.LINES
                ? chart.createDateAxis(AxisPosition.BOTTOM)
                : chart.createCategoryAxis(sideways ? AxisPosition.LEFT : AxisPosition.BOTTOM);
        XDDFValueAxis values = chart.createValueAxis(sideways ? AxisPosition.BOTTOM : AxisPosition.LEFT);
        along.setTickLabelPosition(AxisTickLabelPosition.LOW);
        along.setMajorTickMark(AxisTickMark.NONE);
        values.setMajorTickMark(AxisTickMark.NONE);
        values.setNumberFormat(wanted.format());
        chart.getCTChart().getPlotArea().getValAxArray(0).getNumFmt().setSourceLinked(false);
        values.getOrAddMajorGridProperties().setLineProperties(line(SheetColour.RULE, 0.5));
        values.setCrossBetween(AxisCrossBetween.BETWEEN);
        if (wanted.kind() == Kind.LINES) {
            scaleToLines(wanted, along, values);
            var dates = chart.getCTChart().getPlotArea().getDateAxArray(0);
            dates.getNumFmt().setSourceLinked(false);
            dates.getAuto().setVal(true);
            XDDFLineChartData lines = (XDDFLineChartData) chart.createData(ChartTypes.LINE, along, values);
            lines.setGrouping(Grouping.STANDARD);
            return lines;
        }
        XDDFBarChartData bars = (XDDFBarChartData) chart.createData(ChartTypes.BAR, along, values);
        bars.setBarDirection(sideways ? BarDirection.BAR : BarDirection.COL);
        bars.setBarGrouping(BarGrouping.CLUSTERED);
        bars.setGapWidth(50);
        if (sideways) {
            // The first at the top, with the values' axis still at the bottom.
            along.setOrientation(AxisOrientation.MAX_MIN);
            values.setCrosses(AxisCrosses.MAX);
        }
        return bars;
    }

    /** A few dates, and values from a round number below the lowest, since a spreadsheet may start them at 0. */
    private static void scaleToLines(SheetChart wanted, XDDFChartAxis along, XDDFValueAxis values) {
        List<?> dates = wanted.categories().values();
        along.setNumberFormat("d mmm yyyy");
        along.setMajorUnit(Math.ceil(
                ChronoUnit.DAYS.between((LocalDate) dates.get(0), (LocalDate) dates.get(dates.size() - 1))
                        / (double) DATES_SHOWN));
        DoubleSummaryStatistics range = wanted.series().stream()
                .flatMap(series -> series.values().stream())
                .mapToDouble(Double.class::cast)
                .summaryStatistics();
        double step = StrictMath.pow(10, Math.floor(StrictMath.log10(Math.max(10, range.getMax() - range.getMin()))));
        values.setMinimum(Math.floor(range.getMin() / step) * step);
    }

    private static XDDFDataSource<?> source(SheetChart.Series categories, UnaryOperator<String> resolver) {
        String range = resolver.apply(categories.range());
        return categories.values().get(0) instanceof LocalDate
                ? XDDFDataSourcesFactory.fromArray(
                        categories.values().stream()
                                .map(date -> DateUtil.getExcelDate((LocalDate) date))
                                .toArray(Double[]::new),
                        range)
                : XDDFDataSourcesFactory.fromArray(categories.values().toArray(String[]::new), range);
    }

    private static XDDFSolidFillProperties fill(SheetColour colour) {
        return new XDDFSolidFillProperties(XDDFColor.from(colour.bytes()));
    }

    private static XDDFLineProperties line(SheetColour colour, double points) {
        XDDFLineProperties line = new XDDFLineProperties(fill(colour));
        line.setWidth(points);
        return line;
    }
}
