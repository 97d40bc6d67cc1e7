package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.reweigh.testing.CommandRun;
import picocli.CommandLine.Command;

class ProductCommandsTest {
    private static final List<String> COMMANDS = Stream.of(
                    ReweighCommand.class.getAnnotation(Command.class).subcommands())
            .map(command -> command.getAnnotation(Command.class).name())
            .toList();

    @Test
    void theVersionIsTheBuildsAndOpensNoWindow() throws IOException {
        String version = Files.readString(Path.of("pom.xml")).split("</?version>", 3)[1];

        assertThat(CommandRun.of("--version"))
                .isEqualTo(new CommandRun(0, "Reweigh " + version + System.lineSeparator(), ""));
    }

    @Test
    void theCompletionScriptKnowsEveryCommand() {
        String script = CommandRun.of("completion").out();

        assertThat(script).contains("--as-of", "ZSH_VERSION").doesNotContain("\r");
        assertThat(COMMANDS)
                .allSatisfy(command -> assertThat(script).contains("function _picocli_reweigh_" + command + "()"));
    }

    @Test
    void theLaunchersTuneJavaForEveryCommand() throws IOException {
        String script = Files.readString(Path.of("scripts/start-java"));

        assertThat(COMMANDS).allSatisfy(command -> assertThat(script).contains(" " + command + " |"));
    }
}
