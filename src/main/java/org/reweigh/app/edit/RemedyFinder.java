package org.reweigh.app.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.reweigh.app.Workbench;
import org.reweigh.app.data.CellValues;
import org.reweigh.core.checks.DataCheckKind;
import org.reweigh.core.checks.DataChecks;
import org.reweigh.core.checks.ScreenerCountChecks;
import org.reweigh.core.checks.UsualSplitRatio;
import org.reweigh.core.edit.DataEdit;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.WindowMeasures;
import org.reweigh.core.market.actions.CorporateAction;
import org.reweigh.core.market.precedence.FilePrecedence;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.market.universe.UniverseColumnType;
import org.reweigh.core.market.universe.UniverseRow;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;
import org.reweigh.files.workspace.Workspace;

/** Says in a few words what a warning is about, and works out the ways to mend it, the likeliest first. */
public final class RemedyFinder {
    private static final String SHARES = UniverseColumnType.SHARES;

    private static final int DAYS_A_YEAR = 252;

    private final Workspace workspace;
    private final Market market;

    public RemedyFinder(Workbench workbench) {
        workspace = workbench.real().workspace();
        market = workspace.market();
    }

    /** The security that a problem is about, if it is about one. */
    public Optional<Security> securityOf(Problem problem) {
        return problem.symbol().isEmpty() ? Optional.empty() : market.find(problem.symbol(), dayOf(problem));
    }

    int dayOf(Problem problem) {
        return problem.date() == null
                ? Math.max(0, market.lastDay())
                : market.calendar().clamp(market.calendar().onOrAfter(problem.date()));
    }

    /** Marking it as checked is always possible, and isn't among them. */
    public List<ProblemRemedy> of(Problem warning) {
        DataCheckKind check = DataCheckKind.of(warning).orElse(null);
        int day = dayOf(warning);
        if (check == DataCheckKind.RECEIPT_COUNT) {
            return List.of(ProblemRemedy.of(
                            "Accept the screener's counts, though many are too high",
                            requests -> acceptReceipts(ScreenerCountChecks.uncountedReceipts(market).stream()))
                    .asUsual());
        }
        if (check == DataCheckKind.EMPTY_DAY
                && !DataChecks.isInLongGap(workspace.prices().days(), day)) {
            return List.of(ProblemRemedy.of(
                            "The market was closed that day",
                            requests -> List.of(new DataEdit.AddHoliday(market.date(day))))
                    .asUsual());
        }
        return check == null
                ? List.of()
                : securityOf(warning)
                        .map(security -> of(check, warning, security, day))
                        .orElse(List.of());
    }

    private List<ProblemRemedy> of(DataCheckKind check, Problem warning, Security security, int day) {
        String symbol = security.symbol(day);
        LocalDate date = market.date(day);
        double before = security.adjustedPreviousPrice(day);
        return switch (check) {
            case SPIKE -> List.of(correctClose(security, day).asUsual());
            case MISSING_SPLIT ->
                List.of(
                        ProblemRemedy.withNumber(
                                        "Add a split with the ratio",
                                        UsualSplitRatio.nearest(security.price(day) / before)
                                                .ratio(),
                                        (requests, typed) -> List.of(
                                                requests.actions().add(symbol, "split", date, Map.of("ratio", typed))))
                                .asUsual(),
                        correctClose(security, day));
            // A security that trades again, or already has a merger or deletion, must not be deleted.
            case STALE ->
                security.prices().rowOnOrBefore(day) == security.prices().size() - 1
                                && security.exit(Integer.MAX_VALUE).isEmpty()
                        ? List.of(ProblemRemedy.of(
                                        "Add a delisting",
                                        requests -> List.of(requests.actions().add(symbol, "delete", date, Map.of())))
                                .asUsual())
                        : List.of();
            case HELD_COUNT -> heldCount(security, day);
            case SHARE_JUMP -> shareJump(security, day);
            case SHARED_COUNT, DOUBTFUL_UNIT -> List.of(otherCount("Give " + symbol + "'s own count:", security, day));
            case LARGE_DIVIDEND, REPEATED_ACTION, UNMATCHED_SPLIT, UNMATCHED_ACTION, REPEATED_MERGER ->
                market.securities().stream()
                        .filter(each -> check == DataCheckKind.REPEATED_MERGER
                                ? market.buyerOf(each).equals(Optional.of(security))
                                : each.equals(security))
                        .flatMap(each -> each.actionsOn(day, market.calendar()).stream())
                        .filter(action -> action.location()
                                        .file()
                                        .equals(warning.location().file())
                                && action.location().line()
                                        == warning.location().line())
                        .findFirst()
                        .map(action -> ofAction(check, action))
                        .orElse(List.of());
            default -> List.of();
        };
    }

    private ProblemRemedy correctClose(Security security, int day) {
        return ProblemRemedy.withNumber(
                "Correct the close to",
                likelyClose(security.price(day), security.adjustedPreviousPrice(day)),
                (requests, typed) -> List.of(requests.set(security.symbol(day), "close", typed, market.date(day))));
    }

    /**
     * Guesses the right close: the same digits with the decimal point moved if that is near the previous close, or else
     * that close.
     */
    private static double likelyClose(double wrong, double before) {
        double moved = BigDecimal.valueOf(wrong)
                .scaleByPowerOfTen((int) Math.round(Math.log10(before / wrong)))
                .doubleValue();
        return Math.abs(Math.log(moved / before)) < 0.2 ? moved : before;
    }

    /** The first is suggested: the screener's count if that has been taken since, or is nearer to that of a year before; otherwise the one in use. */
    private List<ProblemRemedy> heldCount(Security security, int day) {
        ProblemRemedy keep = setCount("Keep", security.shares(day), security, day);
        ProblemRemedy other = otherCount("Use another count:", security, day);
        if (!security.hasNote(SharesNote.HELD_BACK, day)) {
            return List.of(keep, other);
        }
        double reported = security.number(UniverseColumnType.REPORTED_SHARES, day);
        ProblemRemedy accept =
                setCount("Accept the screener's", reported, security, day).asUsual();
        double latest = security.shares(market.lastDay());
        boolean taken = Math.abs(latest - reported) < Math.abs(latest - security.shares(day));
        int earlier = Math.max(security.prices().firstDay(), day - DAYS_A_YEAR);
        double then = earlier >= day
                ? Double.NaN
                : security.shares(earlier) * WindowMeasures.splitFactorsSince(security, earlier, day)[0];
        boolean comesBack = Math.abs(Math.log(reported / then)) < Math.abs(Math.log(security.shares(day) / then));
        return taken || comesBack ? List.of(accept, keep, other) : List.of(keep, accept, other);
    }

    private List<ProblemRemedy> shareJump(Security security, int day) {
        double old = security.shares(day - 1) * security.shareFactor(day);
        return List.of(
                ProblemRemedy.of(
                        "Keep the old count, " + NumberFormats.count(old),
                        requests -> countFrom(day, CellValues.format(old), security, requests)),
                ProblemRemedy.withNumber(
                        "Use another count:",
                        Double.NaN,
                        (requests, typed) -> countFrom(day, typed, security, requests)));
    }

    /** Later counts move in proportion to a count that is set. So if the user's file mends the jump itself, that row is set too. */
    private List<DataEdit> countFrom(int day, String typed, Security security, EditRequests requests) {
        List<DataEdit> edits =
                new ArrayList<>(List.of(requests.set(security.symbol(day), SHARES, typed, market.date(day))));
        double count = EditRequests.number(SHARES, typed, false);
        security.universeRows().stream()
                .filter(row -> !row.cells().getOrDefault(SHARES, "").isEmpty()
                        && !FilePrecedence.isInferred(row.location().file()))
                .mapToInt(row -> row.asOf() == null ? -1 : market.calendar().onOrAfter(row.asOf()))
                .filter(later -> later > day
                        && Math.abs(Math.log(security.shares(later) / count))
                                < Math.abs(Math.log(security.shares(later) / security.shares(day))))
                .findFirst()
                .ifPresent(later -> edits.add(requests.set(
                        security.symbol(later),
                        SHARES,
                        CellValues.format(security.shares(later)),
                        market.date(later))));
        return edits;
    }

    private ProblemRemedy setCount(String verb, double count, Security security, int day) {
        return ProblemRemedy.of(
                verb + " " + NumberFormats.count(count),
                requests -> List.of(
                        requests.set(security.symbol(day), SHARES, CellValues.format(count), market.date(day))));
    }

    private ProblemRemedy otherCount(String label, Security security, int day) {
        return ProblemRemedy.withNumber(
                label,
                Double.NaN,
                (requests, typed) -> List.of(requests.set(security.symbol(day), SHARES, typed, market.date(day))));
    }

    private static List<ProblemRemedy> ofAction(DataCheckKind check, CorporateAction action) {
        ProblemRemedy drop = ProblemRemedy.of(
                "Drop this " + EnglishText.phrase(action.type()),
                requests -> requests.actions().drop(action));
        BiFunction<String, Map<String, String>, Function<EditRequests, List<DataEdit>>> replace =
                (type, terms) -> requests -> Stream.concat(
                                drop.suggested(requests).stream(),
                                Stream.of(requests.actions().add(action.symbol(), type, action.exDate(), terms)))
                        .toList();
        return switch (check) {
            case LARGE_DIVIDEND ->
                List.of(
                        ProblemRemedy.of(
                                "It is a special dividend",
                                replace.apply(
                                        "special_dividend", Map.of("amount", CellValues.format(action.amount())))),
                        ProblemRemedy.withNumber(
                                "Correct the amount to",
                                Double.NaN,
                                (requests, typed) -> replace.apply("dividend", Map.of("amount", typed))
                                        .apply(requests)),
                        drop);
            case UNMATCHED_SPLIT ->
                List.of(
                        drop,
                        ProblemRemedy.withNumber(
                                "Correct the ratio to",
                                Double.NaN,
                                (requests, typed) -> replace.apply(
                                                EnglishText.id(action.type()), Map.of("ratio", typed))
                                        .apply(requests)));
            case REPEATED_MERGER ->
                List.of(ProblemRemedy.of(
                        "The buyer's count has these shares already",
                        replace.apply("merger", Map.of("other_symbol", action.otherSymbol()))));
            default -> List.of(drop);
        };
    }

    /** Sets each one's first count in the screener, which its later ones then follow. */
    List<DataEdit> acceptReceipts(Stream<Security> receipts) {
        return receipts.<DataEdit>map(security -> {
                    UniverseRow first = security.universeRows().stream()
                            .filter(row ->
                                    SharesNote.RECEIPT.is(row.cells().getOrDefault(UniverseColumnType.SHARES_NOTE, "")))
                            .findFirst()
                            .orElseThrow();
                    return new DataEdit.SetValue(
                            security.symbol(market.lastDay()),
                            market.date(market.lastDay()),
                            first.asOf(),
                            SHARES,
                            first.cells().getOrDefault(UniverseColumnType.REPORTED_SHARES, ""));
                })
                .toList();
    }

    /** What looks wrong, for a list. */
    public String summary(Problem problem) {
        int day = dayOf(problem);
        Function<ToDoubleFunction<Security>, String> times = ratio -> securityOf(problem)
                .map(security -> factor(ratio.applyAsDouble(security)))
                .orElse("");
        return DataCheckKind.of(problem)
                .map(check -> switch (check) {
                    case SPIKE ->
                        "Close is " + times.apply(each -> each.price(day) / each.adjustedPreviousPrice(day))
                                + " its neighbours";
                    case MISSING_SPLIT ->
                        "Close is " + times.apply(each -> each.price(day) / each.adjustedPreviousPrice(day))
                                + " the day before's, with no split";
                    case SHARE_JUMP ->
                        "Share count is " + times.apply(each -> each.shares(day) / each.shares(day - 1))
                                + " the day before's";
                    case HELD_COUNT ->
                        "Screener's count is "
                                + times.apply(
                                        each -> each.number(UniverseColumnType.REPORTED_SHARES, day) / each.shares(day))
                                + " the one used";
                    case SHARED_COUNT -> "Classes share one count";
                    case RECEIPT_COUNT -> "Depositary receipts have no share count";
                    case UNMATCHED_SPLIT, UNMATCHED_ACTION -> "Closes don't follow an action";
                    case REPEATED_ACTION -> "An action seems to stand twice";
                    case REPEATED_MERGER -> "A merger's shares may count twice";
                    case LARGE_DIVIDEND -> "Dividend is over a tenth of the price";
                    case STALE -> "No trade for ten days or more";
                    default -> firstSentence(problem);
                })
                .orElseGet(() -> problem.check().equals(MissingColumn.CHECK)
                        ? firstSentence(problem)
                                .replaceFirst(".* the column (\\w+), which .*", "No file has the column $1")
                        : firstSentence(problem));
    }

    private static String factor(double ratio) {
        return Double.isFinite(ratio)
                ? new BigDecimal(ratio, new MathContext(3)).stripTrailingZeros().toPlainString() + "×"
                : "unlike";
    }

    private static String firstSentence(Problem problem) {
        return problem.message().split("\\. (?=\\p{Lu})", 2)[0].replaceFirst("\\.$", "");
    }
}
