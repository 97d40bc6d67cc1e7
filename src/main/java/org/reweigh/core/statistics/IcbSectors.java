package org.reweigh.core.statistics;

import java.util.List;
import java.util.Map;

/** Names an ICB code by its industry, or among financials by its supersector. The codes of 2019 have eight digits, and older ones four. */
final class IcbSectors {
    static final String COLUMN = "icb_code";

    private static final List<String> OLD_INDUSTRIES = List.of(
            "Oil and gas",
            "Basic materials",
            "Industrials",
            "Consumer goods",
            "Health care",
            "Consumer services",
            "Telecommunications",
            "Utilities",
            "Financials",
            "Technology");
    private static final Map<String, String> OLD_FINANCIALS =
            Map.of("83", "Banks", "85", "Insurance", "86", "Real estate", "87", "Financial services");
    private static final Map<String, String> FINANCIALS =
            Map.of("3010", "Banks", "3020", "Financial services", "3030", "Insurance");
    private static final Map<String, String> INDUSTRIES = Map.of(
            "10",
            "Technology",
            "15",
            "Telecommunications",
            "20",
            "Health care",
            "35",
            "Real estate",
            "40",
            "Consumer discretionary",
            "45",
            "Consumer staples",
            "50",
            "Industrials",
            "55",
            "Basic materials",
            "60",
            "Energy",
            "65",
            "Utilities");

    private IcbSectors() {}

    /** {@code Banks} for 8355 and for 30101010. A code that isn't known is shown as it is. */
    static String nameOf(String code) {
        String unknown = "ICB code " + code;
        if (code.matches("\\d{8}")) {
            return FINANCIALS.getOrDefault(
                    code.substring(0, 4), INDUSTRIES.getOrDefault(code.substring(0, 2), unknown));
        }
        // A spreadsheet drops the zero that starts an oil company's code.
        return code.matches("\\d{3,4}")
                ? OLD_FINANCIALS.getOrDefault(
                        String.valueOf(Integer.parseInt(code) / 100), OLD_INDUSTRIES.get(Integer.parseInt(code) / 1000))
                : unknown;
    }
}
