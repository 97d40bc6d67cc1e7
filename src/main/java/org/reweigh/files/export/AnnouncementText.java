package org.reweigh.files.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.reweigh.core.forecast.ReviewPreview;
import org.reweigh.core.market.Security;
import org.reweigh.core.review.ProForma;
import org.reweigh.core.review.Review;
import org.reweigh.core.rules.schedule.ReviewDates;
import org.reweigh.core.text.DateFormats;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.export.labels.DocumentLabels;
import org.reweigh.files.table.cells.CleanFormCodec;

/** The short text that tells the market of a review's additions and deletions. */
public final class AnnouncementText {
    public static final String FILE = "announcement.txt";

    private final ReviewPreview preview;
    private final Review review;
    private final List<String> lines = new ArrayList<>();

    private AnnouncementText(ReviewPreview preview) {
        this.preview = preview;
        this.review = preview.review();
    }

    public static String of(ReviewPreview preview) {
        return new AnnouncementText(preview).text();
    }

    private String text() {
        DocumentLabels labels = new DocumentLabels(preview);
        Stream.of(labels.stamp().alert(), labels.confidentialityNotice(), labels.status())
                .filter(mark -> !mark.isEmpty())
                .forEach(this::line);
        line("");
        line(review.ruleBook().title());
        line(labels.title());
        line("");
        LocalDate effective = preview.date(review.scheduled().effectiveDay());
        String when = "before the open on " + EnglishText.capitalized(EnglishText.id(effective.getDayOfWeek())) + ", "
                + DateFormats.longDate(effective) + ".";
        boolean changes = preview.proForma().rows().stream().anyMatch(row -> row.move() != ProForma.Move.KEEP);
        line(changes ? "These changes take effect " + when : "No security is added or deleted " + when);
        line("The index will then have " + NumberFormats.count(review.holdings().size(), "constituent", "constituents")
                + (review.scheduled().kind() == ReviewDates.Kind.NEXT_OPEN ? "." : ", with new index shares."));
        if (changes) {
            list("Additions", ProForma.Move.ADD);
            list("Deletions", ProForma.Move.DELETE);
        }
        line("");
        labels.facts().forEach((label, value) -> line(label + ": " + DocumentLabels.text(value)));
        preview.origin().changes().forEach(change -> line("The scenario supposes: " + change));
        return String.join("\n", lines) + "\n";
    }

    private void list(String heading, ProForma.Move move) {
        List<Security> securities = preview.proForma().rows(move).stream()
                .map(ProForma.Row::security)
                .toList();
        line("");
        line(heading + ": " + (securities.isEmpty() ? "none" : NumberFormats.count(securities.size())));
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

    /** Removes control characters and guards against formulas, so that a pasted line stays one cell of text. */
    private static String plain(String text) {
        return CleanFormCodec.format(text.replaceAll("\\p{Cntrl}", " ").strip());
    }
}
