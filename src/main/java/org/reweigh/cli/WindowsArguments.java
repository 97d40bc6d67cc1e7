package org.reweigh.cli;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.reweigh.app.error.InvalidRequestException;

/**
 * Restores the characters that Java loses from its arguments on Windows. It reads them in the ANSI code page, which turns
 * any other character into a question mark or a look-alike. Environment variables arrive whole, so {@code reweigh.cmd}
 * also passes the command line in one.
 */
final class WindowsArguments {
    /** A question mark that ends no question: it starts a word, or a letter follows it. */
    private static final Pattern LOST = Pattern.compile("(^|\\s)\\?|\\?\\p{L}");

    private WindowsArguments() {}

    /** The arguments as they were typed. On other systems they are already. */
    static String[] restore(String[] args) {
        return File.separatorChar == '\\'
                ? restore(
                        args,
                        System.getenv("REWEIGH_COMMAND_LINE"),
                        Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8")))
                : args;
    }

    /** @throws InvalidRequestException if characters were lost, and can't be restored */
    static String[] restore(String[] args, @Nullable String commandLine, Charset codePage) {
        if (commandLine == null) {
            for (int i = 0; i < args.length && !codePage.equals(StandardCharsets.UTF_8); i++) {
                boolean name = args[i].startsWith("--by=") || (i > 0 && args[i - 1].equals("--by"));
                if (name ? args[i].contains("?") : LOST.matcher(args[i]).find() && !args[i].contains("://")) {
                    throw lost(args[i], "Start Reweigh with reweigh.cmd, which keeps them, or use the window.");
                }
            }
            return args;
        }
        // Java expands wildcards, so the two lists are matched in order and not by position.
        String[] restored = args.clone();
        int next = 0;
        for (String typed : split(commandLine)) {
            Pattern received = asReceived(typed, codePage);
            int at = IntStream.range(next, args.length)
                    .filter(i -> received.matcher(args[i]).matches())
                    .findFirst()
                    .orElse(-1);
            if (at >= 0) {
                restored[at] = typed;
                next = at + 1;
            } else if (!codePage.newEncoder().canEncode(typed)) {
                throw lost(typed, "Put it in double quotes, without wildcards, or use the window.");
            }
        }
        return restored;
    }

    private static Pattern asReceived(String typed, Charset codePage) {
        CharsetEncoder encoder = codePage.newEncoder();
        return Pattern.compile(typed.codePoints()
                .mapToObj(Character::toString)
                .map(letter -> encoder.canEncode(letter) ? Pattern.quote(letter) : ".{1," + letter.length() + "}")
                .collect(Collectors.joining()));
    }

    /** Splits by the rules of Windows's C library, in which backslashes escape only before a quote. */
    static List<String> split(String commandLine) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        boolean begun = false;
        Matcher part = Pattern.compile("(?s)(\\\\*)\"|.").matcher(commandLine + " ");
        for (int at = 0; part.find(at); ) {
            at = part.end();
            String slashes = part.group(1);
            if (!quoted && part.group().matches("[ \t]")) {
                if (begun) {
                    words.add(word.toString());
                }
                word.setLength(0);
                begun = false;
                continue;
            }
            begun = true;
            word.append(slashes == null ? part.group() : slashes.substring(0, slashes.length() / 2));
            if (slashes != null && slashes.length() % 2 == 1) {
                word.append('"');
            } else if (slashes != null && quoted && commandLine.startsWith("\"", at)) {
                word.append('"');
                at++;
            } else if (slashes != null) {
                quoted = !quoted;
            }
        }
        if (begun) {
            words.add(word.substring(0, word.length() - 1));
        }
        return words;
    }

    private static InvalidRequestException lost(String argument, String remedy) {
        return new InvalidRequestException("Windows has replaced characters of \"" + argument
                + "\" that its code page doesn't have. Nothing was changed. " + remedy);
    }
}
