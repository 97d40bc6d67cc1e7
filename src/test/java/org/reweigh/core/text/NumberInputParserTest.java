package org.reweigh.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberInputParserTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,250.5|1250.5", "$200M|200000000", "8%|0.08", "-10 %|-0.1", "+.5b|500000000", "12.|12"})
    void aNumberMayHaveGroupsAndAUnit(String typed, double number) {
        assertThat(NumberInputParser.parse(typed)).contains(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,5", "0,125", "1.250,5", "NaN", "1e9", "ten", "5%%"})
    void whatCouldBeMisreadIsRefused(String typed) {
        assertThat(NumberInputParser.parse(typed)).isEmpty();
    }
}
