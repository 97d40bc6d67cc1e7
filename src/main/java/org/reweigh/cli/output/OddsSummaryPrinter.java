package org.reweigh.cli.output;

import java.util.List;
import org.reweigh.core.odds.Odds;
import org.reweigh.core.odds.TrackRecord;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.core.wording.OddsSentences;

/** Prints a review's odds, or their track record. */
public final class OddsSummaryPrinter {
    private OddsSummaryPrinter() {}

    private static final int MOST_PRINTED = 20;

    public static void print(Odds odds, Terminal terminal) {
        terminal.heading(OddsSentences.headline(odds));
        terminal.paragraph("  ", OddsSentences.method(odds) + " " + OddsSentences.ranges(odds));
        List<Odds.Row> changes = odds.possibleChanges();
        if (!changes.isEmpty()) {
            terminal.line("");
            TextTable table = new TextTable("lllrl");
            table.row("Symbol", "Name", "Change", "Chance", "Decided by");
            changes.stream()
                    .limit(MOST_PRINTED)
                    .forEach(row -> table.row(
                            odds.today().symbol(row.security()),
                            odds.today().name(row.security()),
                            row.member() ? "leaves" : "enters",
                            OddsSentences.chance(odds, row.changeChance()),
                            OddsSentences.decidedBy(odds, row)));
            table.print(terminal);
        }
        if (changes.size() > MOST_PRINTED) {
            terminal.line("  and " + NumberFormats.count(changes.size() - MOST_PRINTED) + " more, in odds.csv");
        }
        terminal.line("");
        terminal.paragraph("  ", OddsSentences.LEFT_OUT);
    }

    public static void print(TrackRecord past, Terminal terminal) {
        terminal.line("");
        terminal.paragraph("  ", OddsSentences.trackRecord(past));
        if (past.rows().isEmpty()) {
            return;
        }
        terminal.line("");
        TextTable table = new TextTable("lrrrrrr");
        table.row("Review", "Days ahead", "Hit", "Missed", "False", "Brier score", "If it stood");
        past.rows()
                .forEach(row -> table.row(
                        row.review().name(),
                        NumberFormats.count(row.daysAhead()),
                        NumberFormats.count(row.hits()),
                        NumberFormats.count(row.missed()),
                        NumberFormats.count(row.falseCalls()),
                        OddsSentences.brier(row.brier()),
                        OddsSentences.brier(row.brierIfItStands())));
        table.print(terminal);
        terminal.line("");
        terminal.paragraph("  ", OddsSentences.HINDSIGHT);
    }
}
