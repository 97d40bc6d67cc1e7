package org.reweigh.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.reweigh.app.error.InvalidRequestException;
import org.reweigh.cli.option.IndexIdOption;
import org.reweigh.core.text.EnglishText;
import org.reweigh.core.text.SpellingSuggestions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * A command that records a committee member's action. It has no options that change the rules, since it acts on the
 * real review.
 */
abstract class AbstractCommitteeCommand extends AbstractWorkspaceCommand {
    @Mixin
    IndexIdOption index = new IndexIdOption();

    @Option(
            names = "--by",
            paramLabel = "NAME",
            required = true,
            order = 4,
            description = "Your name, for the audit trail.")
    String by = "";

    /** The constant that a typed word names. With {@code mayClear}, the word {@code clear} gives none. */
    static <E extends Enum<E>> Optional<E> choice(String word, Class<E> kinds, String what, boolean mayClear) {
        List<String> words = Stream.concat(
                        EnglishText.ids(kinds).stream(), mayClear ? Stream.of("clear") : Stream.empty())
                .toList();
        if (!words.contains(word.toLowerCase(Locale.ROOT))) {
            throw new InvalidRequestException(
                    "\"" + word + "\" isn't " + what + ". " + SpellingSuggestions.didYouMean(word, words));
        }
        return Stream.of(kinds.getEnumConstants())
                .filter(each -> EnglishText.id(each).equalsIgnoreCase(word))
                .findFirst();
    }
}
