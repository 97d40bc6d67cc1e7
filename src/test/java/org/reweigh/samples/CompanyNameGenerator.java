package org.reweigh.samples;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Makes up company names, and symbols that abbreviate them. Neither repeats within a sample. */
final class CompanyNameGenerator {
    private static final List<String> PLACE_HEADS = words("""
            Alder Amber Ansel Aver Barrow Bex Bram Briar Cald Carrow Chad Cran Dar Dray Dun Eller Elm Ember Fal Fenn
            Gar Glad Gorse Had Hart Hazel Heron Ink Iver Jes Juni Kel Kest Lan Lark Lind Mal Marl Mill Nether Nor Oak
            Orms Otter Pel Pen Quen Rad Rook Rush Sal Sedge Stan Tarn Thorn Tol Ull Up Van Ver Wen Whit Wren Yar Zel""");
    private static final List<String> PLACE_TAILS = words(
            "brook bury by combe croft dale den ford haven holt hurst leigh mere mont ridge stead ton wick worth");
    private static final List<String> COINED_HEADS = words("""
            Abr Aeth Alv Axr Belv Brev Cael Cerv Cyr Delph Dov Elst Evr Fyr Galv Helv Ilm Isr Jov Kaev Kyr Lumr Lyv Merr
            Myr Nerv Nim Olv Orv Pell Prax Quor Rhyn Riv Solm Syl Tev Tor Umbr Vael Vesp Wyv Xer Yst Zeph Zor""");
    private static final List<String> COINED_TAILS =
            words("adyne anta aris ella eon essa ica ion ira ith ona ovia una yx");
    private static final List<String> SURNAMES = words("""
            Abernethy Ashcombe Bancroft Beaudry Brandvold Castellan Corliss Dahlgren Delacroix Eastlake Engstrom Fairlie
            Galloway Greaves Halvorsen Hollis Ibarra Jessup Kessler Kimbrough Lindqvist Lockhart Maddox Moravec Nakagawa
            Norcross Okafor Ostrander Pemberton Prewitt Quimby Radcliffe Renner Sandoval Stroud Thackeray Tolliver
            Underhill Vance Voorhees Whitlock Winslow Yardley Zeller""");
    private static final List<String> BANKS = List.of(("# Bancorp, # Bancshares, # Financial, First # Bancorp, "
                    + "# Valley Bankshares, # National Corp., Bank of #, # County Bancorp, # Savings Financial, "
                    + "Citizens # Corp., # Trust Company, Peoples Bank of #, # Banking Company, # Community Bancorp, "
                    + "# Farmers Bancshares, # River Financial, # Financial Group, # State Bancorp")
            .split(", "));

    private static final List<String> GENERIC = words("BANK CITIZENS FIRST PEOPLES");

    /** Likely abbreviations that are the symbols of well-known companies. */
    private static final List<String> AVOIDED =
            words("ALGN CTAS DLTR EVRG FRCB MRNA MRVL NTRS PLNT PLTR TRMB ULTA VRSK VRSN VRTX");

    private final SeededRandom random;
    private final Set<String> stems = new HashSet<>();
    private final Set<String> symbols = new HashSet<>(AVOIDED);

    CompanyNameGenerator(SeededRandom random) {
        this.random = random;
    }

    /** Keeps a symbol and the words of a name from being made up again. */
    void reserve(String symbol, String name) {
        symbols.add(symbol);
        stems.addAll(words(name));
    }

    String bank() {
        return random.pick(BANKS).replace("#", fresh(this::place));
    }

    String company(Industry industry) {
        boolean modern = industry == Industry.TECHNOLOGY || industry == Industry.HEALTH_CARE;
        Supplier<String> traditional = () -> random.chance(0.25) ? founders() : place();
        return fresh(random.chance(modern ? 0.8 : 0.15) ? this::coined : traditional) + " "
                + random.pick(industry.trades);
    }

    /** Four letters of a name, in order: its initials, filled up with consonants of the word that sets it apart. */
    String symbol(String name) {
        List<String> words =
                words(name.replace(" of ", " ").toUpperCase(Locale.ROOT).replaceAll("[^A-Z]+", " "));
        int key = (int) words.stream().takeWhile(GENERIC::contains).count();
        String before = initials(words.subList(0, key));
        String after = initials(words.subList(key + 1, Math.min(4, words.size())));
        String word = words.get(key);
        String consonants = word.charAt(0) + word.substring(1).replaceAll("[AEIOU]|(.)(?=\\1)", "");
        int room = 4 - before.length() - after.length();
        String symbol = before + (consonants.length() < room ? word : consonants).substring(0, room) + after;
        for (int tries = 0; !symbols.add(symbol); tries++) {
            symbol = anyFour(
                    tries < 10 && consonants.length() > 3 ? before + consonants + after : String.join("", words));
        }
        return symbol;
    }

    private static String initials(List<String> words) {
        return words.stream().map(word -> word.substring(0, 1)).collect(Collectors.joining());
    }

    private String anyFour(String letters) {
        StringBuilder kept = new StringBuilder(letters);
        while (kept.length() > 4) {
            kept.deleteCharAt(1 + random.below(kept.length() - 1));
        }
        return kept.toString();
    }

    private String place() {
        String head = random.pick(PLACE_HEADS);
        String tail = random.pick(PLACE_TAILS);
        return head.endsWith(tail.substring(0, 1)) ? place() : head + tail;
    }

    private String coined() {
        return random.pick(COINED_HEADS) + random.pick(COINED_TAILS);
    }

    private String founders() {
        String first = random.pick(SURNAMES);
        String second = random.pick(SURNAMES);
        return first.equals(second) || random.chance(0.5) ? first : first + (random.chance(0.5) ? " & " : "-") + second;
    }

    private String fresh(Supplier<String> source) {
        String stem = source.get();
        while (!stems.add(stem)) {
            stem = source.get();
        }
        return stem;
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+"));
    }
}
