package org.reweigh.core.importing;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.reweigh.core.index.IndexDefinition;
import org.reweigh.core.market.Market;
import org.reweigh.core.market.Security;
import org.reweigh.core.market.universe.SharesNote;
import org.reweigh.core.math.Tolerance;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.ProblemException;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/**
 * Works out share counts from the holdings of a fund that tracks an index weighted by market cap. Such a fund holds the same
 * fraction, its scale, of every count that no cap has touched. Make one for each file.
 */
public final class FundCountInference {
    private static final double OFF_SCALE = 0.07;
    private static final int FEWEST_KNOWN = 10;
    private static final int MOST_DAYS_AHEAD = 21;

    /** A cap on the sum of the largest can scale a company to this part of the weight at which caps start. */
    private static final double SCALED_DOWN = 0.75;

    /** How far shares × close may be from the stated weight, besides that weight's rounding. */
    private static final double OFF_WEIGHT = 0.25;

    private static final double WEIGHT_ROUNDING = 1e-4;
    private static final double SAME_DIVISION = 0.001;
    private static final double LOW_FLOAT = 1.0 / 3;

    private record Holding(Security security, String symbol, double shares, double known, double value) {
        double ratio() {
            return shares / known;
        }
    }

    /** A company's highest weight in the fund, or its present one if a cap reaches that, and the day. */
    private record Peak(double weight, int day) {}

    private final FundHoldings fund;
    private final Market market;
    private final int day;
    private final CapReach caps;
    private final FileLocation file;
    private final List<Holding> holdings = new ArrayList<>();
    private final Map<Holding, Double> weights = new HashMap<>();
    private final Map<Holding, String> doubts = new HashMap<>();
    private final List<FundCounts.Change> changes = new ArrayList<>();
    private final List<FundCounts.Left> left = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** The fund's value at each close, over that on the day of its holdings, from the first that a cap may have seen. */
    private final NavigableMap<Integer, Double> fundGrowth = new TreeMap<>();

    /** {@code indexes} are those whose caps the fund may follow. */
    public FundCountInference(FundHoldings fund, Market market, List<IndexDefinition> indexes, FileLocation file) {
        this.fund = fund;
        this.market = market;
        this.file = file;
        day = market.calendar().onOrBefore(fund.date());
        caps = CapReach.of(indexes, market.calendar(), day);
    }

    /**
     * Throws a {@link ProblemException} if the fund has no scale that can be trusted.
     *
     * @param companyName the company in a security's name, or empty; it shows classes that lack a common issuer
     */
    public FundCounts infer(Function<Security, String> companyName) {
        if (day > market.lastDay() + MOST_DAYS_AHEAD) {
            throw refusal(
                    "The holdings are of " + fund.date() + ", and the workspace has no prices within a month of that, "
                            + "so its counts can't be compared with them. Import that day's prices first, or use earlier holdings.");
        }
        match();
        weigh();
        Map<List<Holding>, Peak> companies = new LinkedHashMap<>();
        for (List<Holding> classes : companies(companyName)) {
            if (classes.stream().noneMatch(doubts::containsKey)) {
                companies.put(classes, peak(classes));
            } else {
                classes.forEach(each -> left.add(new FundCounts.Left(
                        each.symbol(), doubts.getOrDefault(each, "Another class of its company is in doubt."))));
            }
        }
        List<Holding> basis = companies.entrySet().stream()
                .filter(company -> !caps.reaches(company.getValue().weight()))
                .flatMap(company -> company.getKey().stream())
                .filter(holding -> holding.known() > 0)
                .toList();
        double scale = scale(basis);
        companies.forEach((classes, peak) -> whyCapped(classes, peak, scale)
                .ifPresentOrElse(
                        why -> divide(classes, why), () -> classes.forEach(each -> compare(each, peak, scale))));
        caps.groupCaps()
                .forEach(
                        cap -> warnings.add(
                                "A rule book has the cap \"" + cap
                                        + "\". If that holds a group, all its members look off the scale, and their new counts are wrong."));
        if (day > market.lastDay()) {
            warnings.add("The holdings are of " + fund.date() + ", after the last price. "
                    + "The counts change no result until that day's prices are imported.");
        }
        return new FundCounts(List.copyOf(changes), List.copyOf(left), notes(scale, basis), List.copyOf(warnings));
    }

    private void match() {
        fund.shares()
                .forEach((symbol, shares) -> market.find(symbol, day)
                        .filter(security -> security.exists(day))
                        .ifPresentOrElse(
                                found -> holdings.add(new Holding(
                                        found, symbol, shares, found.shares(day), shares * found.price(day))),
                                () -> left.add(new FundCounts.Left(
                                        symbol,
                                        "No security has this symbol on " + market.date(day) + "."
                                                + market.suggestSymbol(symbol, day)))));
    }

    /** Finds each weight, and doubts the holdings whose shares aren't those of the workspace's security on that day. */
    private void weigh() {
        boolean stated = !fund.weights().isEmpty();
        ToDoubleFunction<Holding> statedWeight = holding -> fund.weights().getOrDefault(holding.symbol(), Double.NaN);
        double fundValue = stated
                ? median(holdings.stream().mapToDouble(each -> each.value() / statedWeight.applyAsDouble(each)))
                : holdings.stream()
                        .mapToDouble(Holding::value)
                        .filter(Double::isFinite)
                        .sum();
        for (Holding holding : holdings) {
            double priced = holding.value() / fundValue;
            double weight = stated ? statedWeight.applyAsDouble(holding) : priced;
            weights.put(holding, Double.isNaN(weight) ? 0 : weight);
            if (Double.isNaN(weight)) {
                doubts.put(holding, "It has no weight in the file and no close, so a cap may hold it.");
            } else if (Math.abs(priced - weight) > OFF_WEIGHT * weight + WEIGHT_ROUNDING) {
                doubts.put(
                        holding,
                        "Its shares at its close are %s of the fund, and the file says %s. Check the date, and its splits."
                                .formatted(percent(priced), percent(weight)));
            }
        }
        for (int close = caps.since(); close <= day; close++) {
            int then = close;
            fundGrowth.put(
                    close,
                    1
                            + holdings.stream()
                                    .mapToDouble(each -> weight(each) * (growth(each, then) - 1))
                                    .sum());
        }
    }

    private double weight(Holding holding) {
        return requireNonNull(weights.get(holding));
    }

    /** A holding's value at an earlier close over its value now; 1 without a price. */
    private double growth(Holding holding, int close) {
        Security security = holding.security();
        double growth = security.price(close) / security.price(day) / security.shareFactor(close, day);
        return growth > 0 ? growth : 1;
    }

    /** The holdings by issuer. Those of one name join too, so that a company's weight isn't missed for want of an issuer. */
    private Collection<List<Holding>> companies(Function<Security, String> companyName) {
        Map<String, String> issuerByName = new HashMap<>();
        Map<String, String> joined = new HashMap<>();
        Map<String, List<Holding>> companies = new LinkedHashMap<>();
        for (Holding holding : holdings) {
            String name = companyName.apply(holding.security());
            String key = joined.computeIfAbsent(
                    holding.security().issuerKey(day),
                    issuer -> name.isEmpty() ? issuer : issuerByName.computeIfAbsent(name, first -> issuer));
            companies.computeIfAbsent(key, first -> new ArrayList<>()).add(holding);
        }
        return companies.values();
    }

    private Peak peak(List<Holding> classes) {
        double now = sum(classes, this::weight);
        if (caps.reaches(now)) {
            return new Peak(now, day);
        }
        return fundGrowth.descendingMap().entrySet().stream()
                .map(close -> new Peak(
                        sum(classes, each -> weight(each) * growth(each, close.getKey())) / close.getValue(),
                        close.getKey()))
                .reduce((best, next) -> Tolerance.above(next.weight(), best.weight()) ? next : best)
                .orElseThrow();
    }

    private double scale(List<Holding> basis) {
        if (basis.size() < FEWEST_KNOWN) {
            throw refusal(
                    ("The fund's scale needs %s holdings with a known count on %s%s, and it has %s among its %s.%s"
                                    + " Import a screener or a universe with share counts for that day first, and use the fund's full holdings.")
                            .formatted(
                                    FEWEST_KNOWN,
                                    market.date(day),
                                    caps.hasCaps()
                                            ? " that are too small for a cap to hold (below "
                                                    + NumberFormats.percent(caps.weight()) + ")"
                                            : "",
                                    basis.size(),
                                    fund.shares().size(),
                                    left.isEmpty()
                                            ? ""
                                            : " Those that can't be used number %s, such as %s: %s"
                                                    .formatted(
                                                            left.size(),
                                                            left.get(0).symbol(),
                                                            left.get(0).why())));
        }
        double scale = median(basis.stream().mapToDouble(Holding::ratio));
        long near = basis.stream().filter(holding -> !isOff(holding, scale)).count();
        if (2 * near <= basis.size()) {
            throw refusal(
                    ("Only %s of the %s holdings with a known count are within %s of their median, so the fund doesn't hold"
                                    + " in proportion to share counts. Use a fund that tracks an index weighted by full market cap.")
                            .formatted(near, basis.size(), NumberFormats.percent(OFF_SCALE)));
        }
        return scale;
    }

    private static boolean isOff(Holding holding, double scale) {
        return Tolerance.above(Math.abs(holding.ratio() / scale - 1), OFF_SCALE);
    }

    private Optional<String> whyCapped(List<Holding> classes, Peak peak, double scale) {
        double uncapped = peak.weight() * scale * sum(classes, Holding::known) / sum(classes, Holding::shares);
        String why = "A cap may hold it: %s %s %s of the fund%s"
                .formatted(
                        classes.size() == 1 ? "it" : "its company",
                        peak.day() == day ? "is" : "was",
                        percent(peak.weight()),
                        peak.day() == day ? "" : " on " + market.date(peak.day()));
        if (caps.reaches(peak.weight())) {
            return Optional.of(why + ".");
        }
        return caps.reaches(peak.weight() / SCALED_DOWN) && uncapped > 0 && caps.reaches(uncapped)
                ? Optional.of(why + ", or " + percent(uncapped) + " at its known count.")
                : Optional.empty();
    }

    /** Keeps a company's count, and divides it as the fund does. */
    private void divide(List<Holding> classes, String whyCapped) {
        double total = sum(classes, Holding::known);
        double held = sum(classes, Holding::shares);
        List<String> symbols = classes.stream().map(Holding::symbol).toList();
        boolean oneIssuer = classes.stream()
                        .map(each -> each.security().issuerKey(day))
                        .distinct()
                        .count()
                == 1;
        if (!oneIssuer) {
            warnings.add(EnglishText.and(symbols) + " have one company's name, and different issuers. "
                    + "If they are its classes, give them one issuer, and import the counts again.");
        }
        if (Double.isNaN(total)) {
            warnings.add("The count of " + EnglishText.and(symbols)
                    + " stays unknown, since a cap may hold it. Set it from the company's own filings.");
        }
        boolean differs = oneIssuer
                && classes.stream().anyMatch(each -> Math.abs(each.ratio() * total / held - 1) > SAME_DIVISION);
        for (Holding each : classes) {
            if (differs) {
                change(each, total * each.shares() / held, "Its part of the company's count. " + whyCapped);
            } else {
                left.add(new FundCounts.Left(each.symbol(), whyCapped));
            }
        }
    }

    private void compare(Holding holding, Peak peak, double scale) {
        if (holding.known() > 0 && !isOff(holding, scale)) {
            return;
        }
        Security security = holding.security();
        boolean receipt = security.hasNote(SharesNote.RECEIPT, day);
        change(
                holding,
                holding.shares() / scale,
                holding.known() > 0
                        ? "It is " + NumberFormats.signedPercent(holding.ratio() / scale - 1, 1) + " off the scale."
                        : receipt ? "It is a receipt with no count." : "It has no count.");
        if (holding.ratio() > scale) {
            return;
        }
        String doubt = "";
        if (!caps.hasCaps() && peak.weight() >= CapReach.USUAL_WEIGHT) {
            doubt = "it is " + percent(peak.weight()) + " of the fund, whose own index may cap it";
        } else if (caps.reaches(2 * peak.weight()) && Double.isNaN(security.price(caps.since()))) {
            doubt = "it is " + percent(weight(holding)) + " of the fund, and its closes don't go back to "
                    + market.date(caps.since()) + " to show whether a cap held it then";
        } else if (security.number("free_float", day) < LOW_FLOAT) {
            doubt = "its free float is below a third, so the fund's index may count only part of its shares";
        }
        if (!doubt.isEmpty()) {
            warnings.add(
                    holding.symbol() + "'s new count may be too low: " + doubt + ". Check it against its filings.");
        }
    }

    private void change(Holding holding, double count, String why) {
        changes.add(new FundCounts.Change(holding.symbol(), holding.shares(), holding.known(), Math.rint(count), why));
    }

    private List<String> notes(double scale, List<Holding> basis) {
        return List.of(
                "The fund holds 1 share in %s: the median of %s holdings with a known count. Of its %s stocks, %s are within %s of that, and keep their counts."
                        .formatted(
                                NumberFormats.withoutTrailingZeros(1 / scale, 3),
                                basis.size(),
                                fund.shares().size(),
                                fund.shares().size() - changes.size() - left.size(),
                                NumberFormats.percent(OFF_SCALE)),
                caps.hasCaps()
                        ? "A rule book has caps, so a company keeps its count if it has been %s of the fund since %s, or %s where its known count would make it %1$s."
                                .formatted(
                                        NumberFormats.percent(caps.weight()),
                                        market.date(caps.since()),
                                        NumberFormats.percent(SCALED_DOWN * caps.weight()))
                        : "No rule book has caps, so the largest companies are treated like the others.",
                "New counts hold from " + market.date(day)
                        + ". A review with an earlier reference date doesn't see them.",
                "They are right only if the fund's index counts all listed shares, not just the free float.");
    }

    private ProblemException refusal(String message) {
        return new ProblemException("holdings", file, message);
    }

    private static String percent(double weight) {
        return NumberFormats.percent(weight, 2);
    }

    private static double sum(List<Holding> classes, ToDoubleFunction<Holding> value) {
        return classes.stream().mapToDouble(value).sum();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
