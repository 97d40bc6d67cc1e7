package org.reweigh.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;

class WindowsArgumentsTest {
    private static String[] restore(String commandLine, String... received) {
        return WindowsArguments.restore(received, commandLine, Charset.forName("windows-1252"));
    }

    @Test
    void theLaunchersCopyRestoresQuestionMarksAndLookAlikes() {
        assertThat(restore("--reason \"Float ≥ 5%\" --by Dvořák", "--reason", "Float = 5%", "--by", "Dvo?ák"))
                .containsExactly("--reason", "Float ≥ 5%", "--by", "Dvořák");
    }

    @Test
    void expandedWildcardsStayExpanded() {
        assertThat(restore("*.csv --by Kovač", "a.csv", "b.csv", "--by", "Kovac"))
                .containsExactly("a.csv", "b.csv", "--by", "Kovač");
    }

    @Test
    void quotesAndBackslashesAreReadAsWindowsReadsThem() {
        assertThat(WindowsArguments.split("a\\b  \"c d\\\\\" \"\" e\\\"f \"g\"\"h\" \"open end"))
                .containsExactly("a\\b", "c d\\", "", "e\"f", "g\"h", "open end");
    }

    @Test
    void whatCannotBeRestoredIsRefused() {
        assertThatThrownBy(() -> restore("Łódź*.csv", "Lódz1.csv")).hasMessageContaining("code page");
        assertThatThrownBy(() -> restore(null, "--reason", "Float ? 5%")).hasMessageContaining("reweigh.cmd");
        assertThatThrownBy(() -> restore(null, "--by", "Kova?")).hasMessageContaining("Kova?");
    }

    @Test
    void aQuestionIsNoLoss() {
        assertThat(restore(null, "--reason", "A bank? No.")).containsExactly("--reason", "A bank? No.");
    }
}
