package org.reweigh.core.checks;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/** Warns of the screener's share counts that aren't used as they stand on the last day, unless the user has set the count. */
public final class ScreenerCountChecks {
    /** A security's note, and the row on which it began. */
    private record Noted(Security security, SharesNote note, UniverseRow since) {}

    private final Market market;
    private final List<Problem> found;
    private final int day;

    ScreenerCountChecks(Market market, List<Problem> found) {
        this.market = market;
        this.found = found;
        day = Math.max(0, market.lastDay());
    }

    /** The depositary receipts that have a count in the screener, and none in the workspace. */
    public static List<Security> uncountedReceipts(Market market) {
        int day = Math.max(0, market.lastDay());
        return market.securities().stream()
                .filter(security -> security.exists(day)
                        && Double.isNaN(security.shares(day))
                        && security.hasNote(SharesNote.RECEIPT, day))
                .toList();
    }

    /** A security's market cap by the screener's own count. */
    public static double reportedCap(Security security, int day) {
        return security.number(UniverseColumnType.REPORTED_SHARES, day) * security.price(day);
    }

    void run() {
        if (!market.columns().contains(UniverseColumnType.SHARES_NOTE)) {
            return;
        }
        List<Noted> noted = market.securities().stream()
                .filter(security -> security.exists(day))
                .flatMap(security -> noted(security).stream())
                .toList();
        noted.stream()
                .filter(each -> each.note() == SharesNote.HELD_BACK || each.note() == SharesNote.BEFORE_SPLIT)
                .forEach(this::held);
        noted.stream()
                .filter(each ->
                        each.note() == SharesNote.SHARED && each.security().shares(day) < 0.75 * reported(each))
                .collect(Collectors.groupingBy(
                        each -> List.of(each.security().issuerKey(day), Math.rint(Math.log(reported(each)) * 4)),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(this::shared);
        market.securities().stream().filter(security -> security.exists(day)).forEach(this::sharedEarlier);
        receipts();
    }

    private Optional<Noted> noted(Security security) {
        String text = security.text(UniverseColumnType.SHARES_NOTE, day);
        Optional<SharesNote> note =
                Stream.of(SharesNote.values()).filter(each -> each.is(text)).findFirst();
        UniverseRow since = null;
        boolean set = false;
        for (UniverseRow row : note.isEmpty() ? List.<UniverseRow>of() : security.universeRows()) {
            String own = row.cells().get(UniverseColumnType.SHARES_NOTE);
            if (own != null && (since == null || !own.equals(since.cells().get(UniverseColumnType.SHARES_NOTE)))) {
                since = row;
                set &= note.get() == SharesNote.SHARED;
            }
            set |= FilePrecedence.isEditedCount(row);
        }
        return since == null || set ? Optional.empty() : Optional.of(new Noted(security, note.orElseThrow(), since));
    }

    private double reported(Noted noted) {
        return noted.security().number(UniverseColumnType.REPORTED_SHARES, day);
    }

    private void held(Noted noted) {
        Security security = noted.security();
        String message = noted.note() == SharesNote.HELD_BACK
                ? "%s's count in the screener is now %s, after a jump on %s with no action to explain it. It is held at %s until that has stood for 21 files. If the company's filings confirm it, accept it now; if not, set the right count."
                : "%s's count in the screener is still %s, as before its split, on %s. The count after the split, %s, is used. If the company's filings give another, set that.";
        if (Math.abs(Math.log(reported(noted) / security.shares(day))) > 0.02) {
            warn(
                    DataCheckKind.HELD_COUNT,
                    noted,
                    message.formatted(
                            security.symbol(day),
                            NumberFormats.count(reported(noted)),
                            noted.since().asOf(),
                            NumberFormats.count(security.shares(day))));
        }
    }

    private void shared(List<Noted> classes) {
        Noted first = classes.get(0);
        warn(
                DataCheckKind.SHARED_COUNT,
                first,
                "The screener gives %s the whole company's count of %s. It is shared equally, so %s has %s. Classes are seldom equal: set each one's count from the company's filings."
                        .formatted(
                                EnglishText.and(classes.stream()
                                        .map(each -> each.security().symbol(day))
                                        .toList()),
                                NumberFormats.count(reported(first)),
                                classes.size() > 1 ? "each" : "it",
                                NumberFormats.count(first.security().shares(day))));
    }

    /** When a class goes, the other's count jumps to the whole company's. One that doubles is left to the check of jumps. */
    private void sharedEarlier(Security security) {
        UniverseRow since = null;
        UniverseRow until = null;
        for (UniverseRow row : security.universeRows()) {
            String note = row.cells().get(UniverseColumnType.SHARES_NOTE);
            if (FilePrecedence.isEditedCount(row)) {
                return;
            } else if (note != null && SharesNote.SHARED.is(note)) {
                since = since == null ? row : since;
                until = null;
            } else if (note != null && since != null && until == null) {
                until = row;
            }
        }
        LocalDate end = until == null ? null : until.asOf();
        if (since == null || end == null) {
            return;
        }
        int jump = market.calendar().onOrAfter(end);
        double before = security.shares(jump - 1) * security.shareFactor(jump);
        if (security.shares(jump) > 1.25 * before && security.shares(jump) < 2 * before) {
            warn(
                    DataCheckKind.SHARED_COUNT,
                    new Noted(security, SharesNote.SHARED, since),
                    "%s had an equal share of the company's count, %s, until %s, and has the screener's whole %s since. Its weights before that day, and its index shares after it, are probably wrong: set its count from the company's filings."
                            .formatted(
                                    security.symbol(day),
                                    NumberFormats.count(before),
                                    end,
                                    NumberFormats.count(security.shares(jump))));
        }
    }

    private void warn(DataCheckKind check, Noted noted, String message) {
        found.add(check.warning(
                noted.since().location(), noted.since().symbol(), noted.since().asOf(), message));
    }

    private void receipts() {
        List<Security> receipts =
                Security.ranked(uncountedReceipts(market), security -> reportedCap(security, day), true, day);
        if (!receipts.isEmpty()) {
            found.add(DataCheckKind.RECEIPT_COUNT.warning(
                    FileLocation.NOWHERE,
                    "",
                    null,
                    "Without a share count, and so outside any index that needs one: %s, which the screener values at %s (%s). Its count is the whole company's, not the receipts'. Set their counts, or accept the screener's."
                            .formatted(
                                    NumberFormats.count(receipts.size(), "depositary receipt", "depositary receipts"),
                                    NumberFormats.money(receipts.stream()
                                            .mapToDouble(security -> reportedCap(security, day))
                                            .filter(Double::isFinite)
                                            .sum()),
                                    EnglishText.andMore(
                                            receipts.stream()
                                                    .map(security -> security.symbol(day))
                                                    .toList(),
                                            5))));
        }
    }
}
