package org.reweigh.files.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.reweigh.core.analysis.Preview;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.ReviewDates;
import org.reweigh.core.text.Figures;
import org.reweigh.core.text.Words;
import org.reweigh.files.table.PlainCells;

/** The short text that tells the market of a review's additions and deletions. */
public final class Announcement {
    public static final String FILE = "announcement.txt";

    private final Preview preview;
    private final Review review;
    private final List<String> lines = new ArrayList<>();

    private Announcement(Preview preview) {
        this.preview = preview;
        this.review = preview.review();
    }

    public static String of(Preview preview) {
        return new Announcement(preview).text();
    }

    private String text() {
        Particulars particulars = new Particulars(preview);
        Stream.of(particulars.stamp().alert(), particulars.embargo(), particulars.status())
                .filter(mark -> !mark.isEmpty())
                .forEach(this::line);
        line("");
        line(review.rules().title());
        line(particulars.title());
        line("");
        LocalDate effective = preview.date(review.scheduled().effectiveDay());
        String when = "before the open on " + Words.capitalized(Words.id(effective.getDayOfWeek())) + ", "
                + Figures.longDate(effective) + ".";
        boolean changes = preview.proForma().rows().stream().anyMatch(row -> row.move() != ProForma.Move.KEEP);
        line(changes ? "These changes take effect " + when : "No security is added or deleted " + when);
        line("The index will then have " + Figures.count(review.holdings().size(), "constituent", "constituents")
                + (review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN ? "." : ", with new index shares."));
        if (changes) {
            list("Additions", ProForma.Move.ADD);
            list("Deletions", ProForma.Move.DELETE);
        }
        line("");
        particulars.facts().forEach((label, value) -> line(label + ": " + Particulars.text(value)));
        preview.marks().changes().forEach(change -> line("The scenario supposes: " + change));
        return String.join("\n", lines) + "\n";
    }

    private void list(String heading, ProForma.Move move) {
        List<Security> securities = preview.proForma().rows(move).stream()
                .map(ProForma.Row::security)
                .toList();
        line("");
        line(heading + ": " + (securities.isEmpty() ? "none" : Figures.count(securities.size())));
        int width = securities.stream()
                .mapToInt(security -> review.symbol(security).length())
                .max()
                .orElse(0);
        for (Security security : securities) {
            String symbol = review.symbol(security);
            lines.add("  " + plain(symbol + " ".repeat(width + 2 - symbol.length()) + review.name(security)));
        }
    }

    private void line(String text) {
        lines.add(plain(text));
    }

    /** Pasted into a spreadsheet, a line is one cell of text, whatever a name holds. */
    private static String plain(String text) {
        return PlainCells.of(text.replaceAll("\\p{Cntrl}", " ").strip());
    }
}
