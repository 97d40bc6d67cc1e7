package org.reweigh.testing;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs lines as a shell in some folder would, but in this process. It knows quotes, comments, {@code *}, {@code >},
 * {@code mkdir} and {@code cp}. A process can't change its folder, so a word that names a path is made absolute.
 */
public record InProcessShell(Path folder) {
    private static final Pattern WORD = Pattern.compile("#.*|(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
    private static final Set<String> BEFORE_A_NEW_PATH = Set.of("new", "--out");

    /** The words of a line, without its comment. */
    public static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group())
                .filter(word -> !word.startsWith("#"))
                .map(word -> word.replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toList();
    }

    public static boolean isReweigh(List<String> words) {
        return !words.isEmpty() && words.get(0).matches("(\\./)?reweigh");
    }

    /** Any program but those it knows is passed over, as if it had succeeded. */
    public CommandRun run(String line) throws IOException {
        List<String> words = words(line);
        if (isReweigh(words)) {
            return reweigh(words.subList(1, words.size()));
        }
        List<String> operands =
                words.stream().skip(1).filter(word -> !word.startsWith("-")).toList();
        if (line.startsWith("mkdir ")) {
            Files.createDirectories(folder.resolve(operands.get(0)));
        } else if (line.startsWith("cp ")) {
            Path from = folder.resolve(operands.get(0));
            Path to = folder.resolve(operands.get(1));
            copy(from, Files.isDirectory(to) ? to.resolve(from.getFileName()) : to);
        }
        return new CommandRun(0, "", "");
    }

    private CommandRun reweigh(List<String> words) throws IOException {
        int redirect = words.indexOf(">");
        List<Object> args = new ArrayList<>();
        for (int i = 0; i < (redirect < 0 ? words.size() : redirect); i++) {
            args.addAll(expand(words.get(i), i > 0 && BEFORE_A_NEW_PATH.contains(words.get(i - 1))));
        }
        CommandRun run = CommandRun.of(args.toArray());
        if (redirect >= 0) {
            Files.writeString(folder.resolve(words.get(redirect + 1)), run.out());
        }
        return run;
    }

    private List<?> expand(String word, boolean isNewPath) throws IOException {
        if (word.contains("*")) {
            int name = word.lastIndexOf('/') + 1;
            List<Path> matches = new ArrayList<>();
            try (DirectoryStream<Path> files =
                    Files.newDirectoryStream(folder.resolve(word.substring(0, name)), word.substring(name))) {
                files.forEach(matches::add);
            }
            return matches.stream().sorted().toList();
        }
        boolean isPath = isNewPath || (word.matches("[\\w./-]+") && Files.exists(folder.resolve(word)));
        return List.of(isPath ? folder.resolve(word) : word);
    }

    /** Copies a file, or a folder with all that is in it. */
    public static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path path : paths.toList()) {
                Files.copy(path, to.resolve(from.relativize(path).toString()));
            }
        }
    }
}
