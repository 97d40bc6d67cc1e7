package org.reweigh.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalCharsetTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp437, IBM437",
        "Windows 11, stdout.encoding, cp850, IBM850",
        "Windows 11, sun.stdout.encoding, cp65001, UTF-8",
        "Windows 11, sun.stdout.encoding, cp0, windows-1252",
        "Windows 11, sun.stderr.encoding, cp437, windows-1252",
        "Linux, stdout.encoding, US-ASCII, UTF-8"
    })
    void onlyAWindowsConsoleGetsItsOwnCodePage(String os, String key, String value, String expected) {
        Properties system = new Properties();
        system.putAll(Map.of("os.name", os, "native.encoding", "Cp1252", key, value));

        assertThat(Terminal.charset("stdout", system).name()).isEqualTo(expected);
    }
}
