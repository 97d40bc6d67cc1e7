package org.reweigh.files.importing;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.reweigh.core.market.universe.SecurityType;

/** Infers a security's type from the name that Nasdaq lists it under. */
public final class SecurityTypeFromName {
    /** What follows these words describes another security: a unit's parts, or what a warrant buys. */
    private static final Pattern TAIL = Pattern.compile(
            "\\b(each|representing|represents|rep|repstg|consisting|containing|comprised|exercisable|entitling|to (purchase|acquire|receive))\\b");

    private record Sign(Pattern words, SecurityType type) {
        static Sign of(String words, SecurityType type) {
            return new Sign(Pattern.compile("\\b(" + words + ")(?![a-z-])"), type);
        }
    }

    private static final List<Sign> SIGNS = List.of(
            Sign.of("common (stock|shares?)|capital stock|voting shares?|com$", SecurityType.COMMON),
            Sign.of("ordinary|ord shs?|registry shares?", SecurityType.ORDINARY),
            Sign.of(
                    "american deposit[ao]ry( (shares?|receipts?))?|ad[sr]s?,?$|global deposit[ao]ry|amer(ican)? dep|spon(s|sored)? ad[sr]s?",
                    SecurityType.ADR),
            Sign.of("beneficial interests?", SecurityType.BENEFICIAL_INTEREST),
            Sign.of("tracking stock", SecurityType.TRACKING),
            Sign.of("preferred|preference|pfd|pref|prfd", SecurityType.PREFERRED),
            Sign.of("warrants?|wts?|wrts?", SecurityType.WARRANT),
            Sign.of("rights?|rts?", SecurityType.RIGHT),
            Sign.of("(sub)?units?", SecurityType.UNIT),
            Sign.of("notes?|nts?|debentures?|debs|bonds? due|etns?|zones", SecurityType.OTHER),
            Sign.of("etf", SecurityType.ETF));

    private static final Map<String, Pattern> WORDS = new ConcurrentHashMap<>();

    private SecurityTypeFromName() {}

    /** The last keyword in a name wins, since the company's name comes first: Preferred Bank has common stock. */
    public static Optional<SecurityType> typeOf(String symbol, String name) {
        String whole = name.toLowerCase(Locale.ROOT)
                .replaceAll("\\([^()]*\\)", " ")
                .replaceAll("[\\s\\h]+", " ")
                .strip();
        String head = TAIL.split(whole, 2)[0].strip();
        SecurityType found = null;
        int last = -1;
        for (Sign sign : SIGNS) {
            for (Matcher words = sign.words().matcher(head); words.find(); ) {
                if (words.start() > last) {
                    last = words.start();
                    found = sign.type();
                }
            }
        }
        if (found == null && has(head, "dep(osit[ao]ry)?\\.? sh\\w*")) {
            found = has(whole, "common|ordinary") ? SecurityType.ADR : SecurityType.PREFERRED;
        }
        if (found != SecurityType.OTHER && symbol.matches(".+[$^].*")) {
            found = SecurityType.PREFERRED;
        }
        return Optional.ofNullable(found == null ? unsigned(whole) : refined(found, head, whole));
    }

    private static @Nullable SecurityType unsigned(String name) {
        if (has(name, "fund")) {
            return SecurityType.CLOSED_END_FUND;
        }
        if (name.contains("%") || has(name, "pfd|perp|perpetual|cumulative")) {
            return SecurityType.PREFERRED;
        }
        return has(name, "l\\.?p|limited partnership") ? SecurityType.LIMITED_PARTNERSHIP : null;
    }

    private static SecurityType refined(SecurityType type, String head, String whole) {
        return switch (type) {
            case COMMON, BENEFICIAL_INTEREST, ORDINARY -> {
                if (has(head, "warrants?")) {
                    yield SecurityType.WARRANT;
                }
                yield has(head, "fund") ? SecurityType.CLOSED_END_FUND : has(head, "reit") ? SecurityType.REIT : type;
            }
            case UNIT ->
                has(head, "preferred")
                        ? SecurityType.PREFERRED
                        : has(whole, "l\\.?p|limited partner\\w*|common units?")
                                ? SecurityType.LIMITED_PARTNERSHIP
                                : type;
            case OTHER -> has(head, "convertible") ? SecurityType.CONVERTIBLE : type;
            default -> type;
        };
    }

    private static boolean has(String text, String words) {
        return WORDS.computeIfAbsent(words, key -> Pattern.compile("\\b(" + key + ")\\b"))
                .matcher(text)
                .find();
    }
}
