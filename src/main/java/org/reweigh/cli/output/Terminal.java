package org.reweigh.cli.output;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.reweigh.app.review.RelevantWarnings;
import org.reweigh.core.index.MissingColumn;
import org.reweigh.core.problem.FileLocation;
import org.reweigh.core.problem.Problem;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.NumberFormats;

/**
 * A command's standard output and error, with wrapping and colours.
 *
 * @param interactive whether output goes to a terminal, which gets colours and a progress bar
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    private static final int WIDTH = 100;
    private static final int MOST_OF_A_KIND = 10;
    private static final int MOST_KINDS = 25;

    public static Terminal system() {
        // The launcher can tell; from Java 22 on, System.console() is there even when output goes to a file.
        boolean interactive = Boolean.getBoolean("reweigh.terminal");
        Properties system = System.getProperties();
        return new Terminal(
                new PrintWriter(System.out, true, charset("stdout", system)),
                new PrintWriter(System.err, true, charset("stderr", system)),
                interactive);
    }

    /**
     * UTF-8, except on Windows. There a console has its own code page, which Java 17 and later releases give under
     * different names, and a file or a pipe gets the ANSI one.
     */
    static Charset charset(String stream, Properties system) {
        return Stream.of("sun." + stream + ".encoding", stream + ".encoding", "native.encoding")
                .filter(key -> system.getProperty("os.name", "").startsWith("Windows"))
                .map(system::getProperty)
                .filter(Objects::nonNull)
                .map(name -> name.equals("cp65001") ? "UTF-8" : name)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst()
                .orElse(StandardCharsets.UTF_8);
    }

    public boolean colours() {
        return interactive && System.getenv("NO_COLOR") == null;
    }

    public void title(String text) {
        out.println(styled("1", printable(text)));
    }

    public void heading(String text) {
        out.println();
        title(text);
    }

    public void line(String text) {
        out.println(printable(text).stripTrailing());
    }

    /** Prints text broken at spaces, with each line indented. */
    public void paragraph(String indent, String text) {
        StringBuilder current = new StringBuilder();
        for (String word : text.split(" ", -1)) {
            if (!current.isEmpty() && indent.length() + current.length() + word.length() >= WIDTH) {
                line(indent + current);
                current.setLength(0);
            }
            current.append(current.isEmpty() ? "" : " ").append(word);
        }
        line(indent + current);
    }

    /** Lists problems on standard error. Past a few of one kind in one file, it counts them. */
    public void problems(List<Problem> problems) {
        Map<List<Object>, List<Problem>> kinds = problems.stream()
                .collect(Collectors.groupingBy(
                        problem -> List.of(
                                problem.severity(),
                                problem.check(),
                                problem.location().file(),
                                problem.location().column()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        int shown = 0;
        for (List<Problem> kind : kinds.values().stream().limit(MOST_KINDS).toList()) {
            kind.stream().limit(MOST_OF_A_KIND).forEach(this::problem);
            shown += kind.size();
            if (kind.size() > MOST_OF_A_KIND) {
                err.println("  There are more of this kind. Of files in the workspace, reweigh validate lists all.");
            }
        }
        if (shown < problems.size()) {
            err.println("  There are more in other places. Of files in the workspace, reweigh validate lists all.");
        }
    }

    /** Prints the most important data warnings for a result, and counts the rest. */
    public void warnings(RelevantWarnings warnings) {
        warnings.touching().stream().limit(MOST_KINDS).forEach(this::problem);
        List<String> rest = new ArrayList<>();
        if (warnings.touching().size() > MOST_KINDS) {
            rest.add(NumberFormats.count(warnings.touching().size() - MOST_KINDS, "more warning", "more warnings")
                    + " on this result");
        }
        if (warnings.others() > 0) {
            rest.add(NumberFormats.count(warnings.others(), "warning", "warnings")
                    + " on other securities or later days");
        }
        if (!rest.isEmpty()) {
            err.println("The data has " + EnglishText.and(rest) + ": see reweigh validate.");
        }
    }

    public void problem(Problem problem) {
        err.println(styled(problem.isError() ? "1;31" : "1;33", EnglishText.id(problem.severity()) + ":") + " "
                + printable(problem.toString()) + suffix(problem));
    }

    /** A ranked warning shows its check, by which it is fixed, and what is at stake. */
    private static String suffix(Problem problem) {
        Optional<String> screen = MissingColumn.screenToWaive(problem);
        if (screen.isPresent()) {
            return " To waive it, give this index \"waive\": [\"%1$s\"] (for one run, --waive %1$s)."
                    .formatted(screen.get());
        }
        return Double.isNaN(problem.impact())
                ? ""
                : " [" + problem.check() + ", " + NumberFormats.withDecimals(problem.impact(), 3) + " points]";
    }

    public void error(String message) {
        problem(Problem.error("", FileLocation.NOWHERE, message));
    }

    private String styled(String code, String text) {
        return colours() ? "\033[" + code + "m" + text + "\033[0m" : text;
    }

    /** Removes control characters, so that text from a file can't send escape sequences. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
