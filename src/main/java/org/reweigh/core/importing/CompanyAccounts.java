package org.reweigh.core.importing;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A company's cash, long-term debt and return on equity, from the facts that it has filed with the SEC so far. */
public final class CompanyAccounts {
    /** One filed figure. A balance has no start. */
    public record Fact(String concept, @Nullable LocalDate start, LocalDate end, double value, LocalDate filed) {}

    private record Period(LocalDate start, LocalDate end) {
        long days() {
            return end.toEpochDay() - start.toEpochDay() + 1;
        }
    }

    // In each list, the first concept that the company has filed for the date counts.
    private static final List<String> CASH_AND_INVESTMENTS = List.of("CashCashEquivalentsAndShortTermInvestments");
    private static final List<String> CASH = List.of(
            "CashAndCashEquivalentsAtCarryingValue",
            "CashAndDueFromBanks",
            "Cash",
            "CashCashEquivalentsRestrictedCashAndRestrictedCashEquivalents");
    private static final List<String> INVESTMENTS = List.of(
            "ShortTermInvestments",
            "MarketableSecuritiesCurrent",
            "AvailableForSaleSecuritiesDebtSecuritiesCurrent",
            "AvailableForSaleSecuritiesCurrent",
            "DebtSecuritiesAvailableForSaleExcludingAccruedInterestCurrent",
            "OtherShortTermInvestments",
            "HeldToMaturitySecuritiesCurrent");
    private static final List<String> DEBT =
            List.of("LongTermDebtNoncurrent", "LongTermDebtAndCapitalLeaseObligations");
    private static final List<String> DEBT_WITH_CURRENT = List.of("LongTermDebt");
    private static final List<String> CURRENT_DEBT = List.of("LongTermDebtCurrent");
    private static final List<List<String>> KINDS_OF_DEBT = List.of(
            List.of("ConvertibleDebtNoncurrent", "ConvertibleLongTermNotesPayable"),
            List.of("LongTermNotesAndLoans", "LongTermNotesPayable", "SeniorLongTermNotes", "UnsecuredLongTermDebt"),
            List.of("SecuredLongTermDebt", "LongTermLoansPayable"),
            List.of("LongTermLineOfCredit"),
            List.of("OtherLongTermDebtNoncurrent"));
    private static final List<String> EQUITY =
            List.of("StockholdersEquity", "StockholdersEquityIncludingPortionAttributableToNoncontrollingInterest");
    private static final List<String> INCOME =
            List.of("NetIncomeLoss", "ProfitLoss", "NetIncomeLossAvailableToCommonStockholdersBasic");

    /** The US GAAP concepts that it reads. */
    public static final Set<String> CONCEPTS = Stream.concat(
                    KINDS_OF_DEBT.stream(),
                    Stream.of(
                            CASH_AND_INVESTMENTS,
                            CASH,
                            INVESTMENTS,
                            DEBT,
                            DEBT_WITH_CURRENT,
                            CURRENT_DEBT,
                            EQUITY,
                            INCOME))
            .flatMap(List::stream)
            .collect(Collectors.toUnmodifiableSet());

    /** Fiscal years of 52 or 53 weeks end a few days off the calendar's. */
    private static final int SLACK = 10;

    private static final int YEAR = 365;

    private final Map<String, Map<LocalDate, Double>> balances = new HashMap<>();
    private final Map<String, Map<Period, Double>> flows = new HashMap<>();
    private LocalDate latest = LocalDate.MIN;

    /** Adds a fact, in place of an earlier filing's for the same period. Add them in order of filing. */
    public void add(Fact fact) {
        LocalDate start = fact.start();
        if (start != null) {
            flows.computeIfAbsent(fact.concept(), first -> new LinkedHashMap<>())
                    .put(new Period(start, fact.end()), fact.value());
            return;
        }
        balances.computeIfAbsent(fact.concept(), first -> new HashMap<>()).put(fact.end(), fact.value());
        if ((EQUITY.contains(fact.concept()) || CASH.contains(fact.concept()))
                && fact.end().isAfter(latest)
                && !fact.end().isAfter(fact.filed())) {
            latest = fact.end();
        }
    }

    /** Cash with short-term investments at the latest balance sheet, or NaN. */
    public double cash() {
        double both = balance(CASH_AND_INVESTMENTS);
        return Double.isNaN(both) ? balance(CASH) + orZero(balance(INVESTMENTS)) : both;
    }

    /** The debt that is due after a year. It is NaN if the balance sheet has none under a known concept, since it may under another. */
    public double longTermDebt() {
        double[] kinds = KINDS_OF_DEBT.stream()
                .mapToDouble(this::balance)
                .filter(Double::isFinite)
                .toArray();
        return DoubleStream.of(
                        balance(DEBT),
                        balance(DEBT_WITH_CURRENT) - orZero(balance(CURRENT_DEBT)),
                        kinds.length == 0 ? Double.NaN : DoubleStream.of(kinds).sum())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The last four quarters' net income over the latest equity; NaN unless that is positive. */
    public double returnOnEquity() {
        double equity = balance(EQUITY);
        return INCOME.stream()
                .mapToDouble(concept -> lastFourQuarters(flows.getOrDefault(concept, Map.of())))
                .filter(income -> equity > 0 && Double.isFinite(income))
                .map(income -> income / equity)
                .findFirst()
                .orElse(Double.NaN);
    }

    private double balance(List<String> concepts) {
        return concepts.stream()
                .map(concept -> balances.getOrDefault(concept, Map.of()).get(latest))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double orZero(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    /** Periods that follow each other and make a year; or else this year so far, plus last year less its same part. */
    private double lastFourQuarters(Map<Period, Double> incomes) {
        double chained = chain(incomes, latest, YEAR);
        if (!Double.isNaN(chained)) {
            return chained;
        }
        for (Period part : endingNear(incomes, latest)) {
            for (Period year : endingNear(incomes, part.start().minusDays(1))) {
                double samePart = Math.abs(year.days() - YEAR) <= SLACK
                        ? chain(incomes, year.start().plusDays(part.days() - 1), part.days())
                        : Double.NaN;
                if (!Double.isNaN(samePart)) {
                    return requireNonNull(incomes.get(part)) + requireNonNull(incomes.get(year)) - samePart;
                }
            }
        }
        return Double.NaN;
    }

    /** The sum of periods that cover some days up to a date, or NaN. */
    private static double chain(Map<Period, Double> incomes, LocalDate end, long days) {
        if (Math.abs(days) <= SLACK) {
            return 0;
        }
        return endingNear(incomes, end).stream()
                .filter(period -> period.days() <= days + SLACK)
                .limit(4)
                .mapToDouble(period -> requireNonNull(incomes.get(period))
                        + chain(incomes, period.start().minusDays(1), days - period.days()))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Of a quarter or more, longest first. */
    private static List<Period> endingNear(Map<Period, Double> incomes, LocalDate end) {
        return incomes.keySet().stream()
                .filter(period -> period.days() > 70 && Math.abs(period.end().toEpochDay() - end.toEpochDay()) <= SLACK)
                .sorted(Comparator.comparingLong(Period::days).reversed())
                .toList();
    }
}
