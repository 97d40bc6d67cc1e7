package org.reweigh.app.edit;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.Workbench;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.core.checks.DataCheckKind;
import org.reweigh.core.checks.ScreenerCountChecks;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.CellText;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;

/** Chooses the warnings of one check, and gives the edits that fix them all or mark them as checked. */
public final class WarningFixes {
    private final Workbench workbench;
    private final String check;
    private final Set<String> symbols;
    private final List<Problem> warnings;

    /** With no symbols it takes every security's warnings, and with no date every day's. */
    public WarningFixes(Workbench workbench, String check, List<String> symbols, @Nullable LocalDate date) {
        this.workbench = workbench;
        this.check = check.toLowerCase(Locale.ROOT);
        this.symbols = symbols.stream().map(CellText::symbolOf).collect(Collectors.toCollection(TreeSet::new));
        List<Problem> all = workbench.dataWarnings();
        List<Problem> ofCheck = all.stream()
                .filter(warning -> warning.check().equals(this.check))
                .toList();
        if (ofCheck.isEmpty()) {
            throw new InvalidRequestException("The data has no warning of the check " + check + ". "
                    + (all.isEmpty()
                            ? "It has none at all."
                            : SpellingSuggestions.didYouMean(
                                    check,
                                    all.stream().map(Problem::check).distinct().toList())));
        }
        warnings = ofCheck.stream()
                .filter(warning -> (symbols.isEmpty() || isAboutReceipts() || this.symbols.contains(warning.symbol()))
                        && (date == null || date.equals(warning.date())))
                .toList();
        List<String> have = isAboutReceipts()
                ? receipts()
                        .map(security -> security.symbol(workbench.market().lastDay()))
                        .toList()
                : warnings.stream().map(Problem::symbol).toList();
        List<String> without =
                this.symbols.stream().filter(symbol -> !have.contains(symbol)).toList();
        if (warnings.isEmpty() || !without.isEmpty()) {
            throw new InvalidRequestException(
                    "There is no " + check + " warning" + (without.isEmpty() ? "" : " for " + EnglishText.or(without))
                            + (date == null ? "" : " on " + date) + ". Choose from the list of problems.");
        }
    }

    public List<DataEdit> markAsChecked() {
        if (isAboutReceipts() && !symbols.isEmpty()) {
            throw new InvalidRequestException(
                    "One warning covers all the receipts, so it is marked as a whole. Name no symbol.");
        }
        return warnings.stream()
                .<DataEdit>map(DataEdit.MarkChecked::of)
                .distinct()
                .toList();
    }

    /** The fix on offer for each warning that has one. Throws if none has. */
    public List<DataEdit> fixes(EditRequests requests) {
        RemedyFinder remedies = new RemedyFinder(workbench);
        List<DataEdit> edits = isAboutReceipts()
                ? remedies.acceptReceipts(receipts())
                : warnings.stream()
                        .flatMap(warning -> remedies.of(warning).stream().filter(ProblemRemedy::usual))
                        .flatMap(remedy -> remedy.suggested(requests).stream())
                        .toList();
        if (edits.isEmpty()) {
            throw new InvalidRequestException(
                    "These warnings have no fix that can be worked out. Each says what to do; or mark them as checked.");
        }
        return edits;
    }

    private boolean isAboutReceipts() {
        return check.equals(EnglishText.id(DataCheckKind.RECEIPT_COUNT));
    }

    private Stream<Security> receipts() {
        Market market = workbench.market();
        return ScreenerCountChecks.uncountedReceipts(market).stream()
                .filter(security -> symbols.isEmpty() || symbols.contains(security.symbol(market.lastDay())));
    }
}
