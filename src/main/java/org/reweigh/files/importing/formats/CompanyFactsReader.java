package org.reweigh.files.importing.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.reweigh.core.calendar.TradingCalendar;
import org.reweigh.core.importing.CompanyAccounts;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.task.ProgressListener;
import org.reweigh.files.table.cells.CleanFormCodec;
import org.reweigh.files.table.source.InputLimits;
import org.reweigh.files.table.source.TableFile;
import org.reweigh.files.table.source.UnreadableFileException;
import org.reweigh.files.table.text.JsonRecordsReader;

/** Streams the SEC's company facts, and keeps the few that {@link CompanyAccounts} reads. */
final class CompanyFactsReader {
    final List<CompanyAccounts.Fact> facts = new ArrayList<>();
    String cik = "";
    String company = "";

    private CompanyFactsReader() {}

    static CompanyFactsReader read(TableFile file) {
        CompanyFactsReader reader = new CompanyFactsReader();
        try (JsonParser parser = JsonRecordsReader.parser(file.open(ProgressListener.NONE))) {
            try {
                reader.walk(parser);
            } catch (JsonProcessingException e) {
                throw JsonRecordsReader.describe(e);
            }
        } catch (IOException e) {
            throw new ProblemException(List.of(UnreadableFileException.problem(file, e)));
        }
        return reader;
    }

    /** A fact lies at {@code facts/us-gaap/CONCEPT/units/USD/N}. */
    private void walk(JsonParser parser) throws IOException {
        Deque<String> path = new ArrayDeque<>();
        Map<String, String> fields = new HashMap<>();
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token.isStructStart()) {
                path.addLast(Objects.toString(parser.currentName(), ""));
                fields.clear();
            } else if (token.isStructEnd()) {
                if (path.size() == 7) {
                    add(List.copyOf(path), fields, parser.currentLocation().getLineNr());
                }
                path.removeLast();
                if (parser.currentLocation().getCharOffset() > InputLimits.COMPANY_FACTS_BYTES) {
                    throw new UnreadableFileException(
                            InputLimits.CHECK,
                            0,
                            "It is larger than 200 MB, which is the limit for company facts. Check that it is the right file.");
                }
            } else if (token.isScalarValue() && path.size() == 7 && fields.size() < 20) {
                fields.put(parser.currentName(), parser.getText());
            } else if (token.isScalarValue() && path.size() == 1) {
                cik = "cik".equals(parser.currentName()) ? parser.getText().replaceFirst("^0+", "") : cik;
                company = "entityName".equals(parser.currentName()) ? parser.getText() : company;
            }
        }
    }

    private void add(List<String> path, Map<String, String> fields, int line) throws UnreadableFileException {
        // Other forms, such as a proxy statement, repeat figures in other units.
        if (!path.get(2).equals("us-gaap")
                || !path.get(5).equals("USD")
                || !CompanyAccounts.CONCEPTS.contains(path.get(3))
                || !fields.getOrDefault("form", "10-K").matches("(10-[KQ]|[24]0-F).*")) {
            return;
        }
        Function<String, Optional<LocalDate>> date = key -> CleanFormCodec.parseDate(fields.getOrDefault(key, ""));
        double value = CleanFormCodec.parseNumber(fields.getOrDefault("val", ""));
        if (date.apply("end").isEmpty()
                || date.apply("filed")
                        .filter(filed -> TradingCalendar.covers(filed.plusDays(1)))
                        .isEmpty()
                || !Double.isFinite(value)
                || fields.containsKey("start") != date.apply("start").isPresent()) {
            throw new UnreadableFileException(
                    "bad_cell",
                    line,
                    "A fact of " + path.get(3) + " lacks a readable value or date. Download the file again.");
        }
        facts.add(new CompanyAccounts.Fact(
                path.get(3),
                date.apply("start").orElse(null),
                date.apply("end").orElseThrow(),
                value,
                date.apply("filed").orElseThrow()));
    }
}
