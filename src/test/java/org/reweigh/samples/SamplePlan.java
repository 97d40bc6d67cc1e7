package org.reweigh.samples;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The plan of one workspace: its indexes, its companies and its committee's decisions. */
final class SamplePlan {
    /**
     * The dates of a sample.
     *
     * @param sized the close at which each company has the market cap that it was given
     */
    record Span(String firstPrice, String base, String sized, String lastPrice) {}

    final String folder;
    final String name;
    final Span span;
    final SeededRandom random;

    /** The universe columns after {@code shares_outstanding}, each with the value that most companies have. */
    final Map<String, String> columns = new LinkedHashMap<>();

    /** The rule book of each index. */
    final Map<String, String> indexes = new LinkedHashMap<>();

    final List<InventedCompany> companies = new ArrayList<>();
    final List<String> constituents = new ArrayList<>();
    final List<String> decisions = new ArrayList<>();

    /** The text of each scenario, by name. */
    final Map<String, String> scenarios = new TreeMap<>();

    /** The {@code committee} of its indexes as JSON, or empty. */
    String committee = "";

    private final CompanyNameGenerator names;

    SamplePlan(String folder, String name, Span span) {
        this.folder = folder;
        this.name = name;
        this.span = span;
        this.random = new SeededRandom(folder);
        this.names = new CompanyNameGenerator(new SeededRandom(folder + " names"));
    }

    SamplePlan index(String id, String methodology) {
        indexes.put(id, methodology);
        return this;
    }

    SamplePlan column(String column, Object usual) {
        columns.put(column, usual.toString());
        return this;
    }

    SamplePlan emptyColumns(String... empty) {
        List.of(empty).forEach(column -> column(column, ""));
        return this;
    }

    void decide(String index, String review, String symbol, String decision, String reason, String by) {
        decisions.add(String.join(",", index, review, symbol, decision, reason, by));
    }

    /**
     * Adds a company. Those with chosen names come before those with made-up ones.
     *
     * @param price what a share would cost at that market cap, if the number of shares never changed
     */
    InventedCompany add(String symbol, String title, Industry industry, double millions, double price) {
        SeededRandom own = new SeededRandom(folder + symbol);
        InventedCompany company = new InventedCompany(symbol, title, industry, Math.rint(millions * 1e3 / price) * 1e3)
                .worth(span.sized(), millions)
                .moves(industry.risk * own.between(0.85, 1.15), industry.risk * own.between(0.15, 0.26))
                .yields(industry.dividendYield * own.between(0.6, 1.5))
                .is("industry", industry.label)
                .is("listed_on", SampleCalendar.date(-500 - own.below(8000)));
        names.reserve(symbol, title);
        companies.add(company);
        return company;
    }

    InventedCompany bank(String symbol, String title, double millions, double price) {
        return add(symbol, title, Industry.FINANCIALS, millions, price);
    }

    InventedCompany anyBank(double millions) {
        String title = names.bank();
        return bank(names.symbol(title), title, millions, anyPrice(millions));
    }

    InventedCompany anyCompany(Industry industry, double millions) {
        String title = names.company(industry);
        return add(names.symbol(title), title, industry, millions, anyPrice(millions));
    }

    /** One of a series of sizes that fall from the largest to the smallest, fast at first as in a real market. */
    double size(int rank, int count, double largest, double smallest) {
        double depth = StrictMath.pow(rank / (count - 1.0), 0.7);
        return random.around(largest * StrictMath.pow(smallest / largest, depth), 0.02);
    }

    private double anyPrice(double millions) {
        return random.around(5 * StrictMath.pow(millions, 0.27), 0.4);
    }
}
