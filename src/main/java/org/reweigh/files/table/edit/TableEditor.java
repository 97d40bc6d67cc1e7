package org.reweigh.files.table.edit;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.reweigh.core.problem.ProblemCollector;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.TableReader;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.header.KnownColumn;
import org.reweigh.files.table.header.TableHeader;
import org.reweigh.files.table.header.TableLayout;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.TableLine;
import org.reweigh.files.table.source.UnreadableFileException;
import org.reweigh.files.table.write.CsvWriter;

/** Edits the rows of a text table in place. Everything else keeps its bytes: titles, quotes, separator and encoding. */
public final class TableEditor {
    /** One line of the table, with its cells as they are written, and the line end after it. */
    private record Written(long number, List<String> cells, String end) {}

    private static final Pattern LINE_END = Pattern.compile("\r\n|\r|\n");

    private final EncodedText form;
    private final String separator;
    private final List<Written> lines;
    private final Written header;
    private final Set<Long> rows;
    private final Map<String, Integer> columns = new HashMap<>();
    private int width;

    private TableEditor(EncodedText form, String separator, TableHeader found, Set<Long> rows) {
        this.form = form;
        this.separator = separator;
        this.lines = split(form.text(), separator.charAt(0));
        this.header = line(found.line().number());
        this.rows = rows;
        this.width = found.line().width();
        found.fields().forEach((name, field) -> columns.put(name, field.index()));
    }

    /** Empty if the file is a workbook. Throws if the table has errors. */
    public static Optional<TableEditor> read(TableFile file, TableLayout layout) {
        ProblemCollector problems = new ProblemCollector();
        Set<Long> rows = new HashSet<>();
        Optional<TableHeader> header = new TableReader(problems, ProgressListener.NONE)
                .read(file, layout, row -> rows.add(row.location().line()));
        problems.throwIfErrors();
        try {
            EncodedText form = EncodedText.read(file);
            if (form.text().startsWith("PK\3\4")) {
                return Optional.empty();
            }
            TableLine names = header.orElseThrow().line();
            for (String separator : List.of(",", ";", "\t", "|")) {
                if (split(form.text(), separator.charAt(0)).stream()
                        .anyMatch(line -> line.number() == names.number()
                                && line.cells().size() == names.cells().size())) {
                    return Optional.of(new TableEditor(form, separator, header.get(), rows));
                }
            }
            return Optional.empty();
        } catch (IOException e) {
            throw new ProblemException(List.of(UnreadableFileException.problem(file, e)));
        }
    }

    /** A new table, in the clean form. */
    public static TableEditor empty(List<String> names) {
        Map<String, TableHeader.Field> fields = new HashMap<>();
        names.forEach(name -> fields.put(name, TableHeader.Field.at(names.indexOf(name), name, KnownColumn.Kind.TEXT)));
        return new TableEditor(
                EncodedText.clean(CsvWriter.line(names)),
                ",",
                new TableHeader(new TableLine(1, names, null), fields, names.get(0), names.size(), List.of()),
                new HashSet<>());
    }

    private static List<Written> split(String text, char separator) {
        List<Written> lines = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        long number = 1;
        for (int at = 0; at < text.length() || !cells.isEmpty(); ) {
            int stop = endOfCell(text, at, separator);
            cells.add(text.substring(at, stop));
            if (stop < text.length() && text.charAt(stop) == separator) {
                at = stop + 1;
                continue;
            }
            at = Math.min(text.length(), stop + (text.startsWith("\r\n", stop) ? 2 : 1));
            lines.add(new Written(number, cells, text.substring(stop, at)));
            number += 1 + LINE_END.matcher(String.join(",", cells)).results().count();
            cells = new ArrayList<>();
        }
        return lines;
    }

    private static int endOfCell(String text, int start, char separator) {
        int at = start;
        while (text.startsWith(" ", at)) {
            at++;
        }
        while (text.startsWith("\"", at) && text.indexOf('"', at + 1) > 0) {
            at = text.indexOf('"', at + 1) + 1;
        }
        while (at < text.length() && text.charAt(at) != separator && "\r\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return at;
    }

    public void remove(long line) {
        lines.remove(line(line));
        rows.remove(line);
    }

    /** Sets some cells of the row that was read at a line. A column that the table lacks is added. */
    public void set(long line, Map<String, String> cells) {
        cells.keySet().stream()
                .filter(name -> !columns.containsKey(name))
                .toList()
                .forEach(this::addColumn);
        cells.forEach((name, text) -> line(line).cells().set(requireNonNull(columns.get(name)), written(text)));
    }

    /** Adds a row below the last, and so above any footer. */
    public void add(Map<String, String> cells) {
        Written last = line(rows.stream().max(Long::compare).orElse(header.number()));
        int at = lines.indexOf(last);
        String end = lines.get(0).end().isEmpty() ? "\n" : lines.get(0).end();
        long number = lines.stream().mapToLong(Written::number).max().orElseThrow() + 1;
        lines.set(at, new Written(last.number(), last.cells(), last.end().isEmpty() ? end : last.end()));
        lines.add(
                at + 1,
                new Written(
                        number, new ArrayList<>(Collections.nCopies(last.cells().size(), "")), end));
        rows.add(number);
        set(number, cells);
    }

    private void addColumn(String name) {
        List<String> names = List.copyOf(header.cells());
        for (Written line : lines) {
            if (line.cells().equals(names) || rows.contains(line.number())) {
                line.cells().add(width, rows.contains(line.number()) ? "" : name);
            }
        }
        columns.put(name, width++);
    }

    private Written line(long number) {
        return lines.stream()
                .filter(line -> line.number() == number)
                .findFirst()
                .orElseThrow();
    }

    private String written(String cell) {
        String text = CleanFormCodec.format(cell);
        return form.encode(
                text.contains(separator) || text.matches("(?s).*[\"\r\n].*")
                        ? '"' + text.replace("\"", "\"\"") + '"'
                        : text);
    }

    public void writeTo(OutputStream out) throws IOException {
        form.write(
                lines.stream()
                        .map(line -> String.join(separator, line.cells()) + line.end())
                        .collect(Collectors.joining()),
                out);
    }
}
