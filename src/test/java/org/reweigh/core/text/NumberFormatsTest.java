package org.reweigh.core.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1234567.891 | 2 | 1,234,567.89
        999.995     | 2 | 1,000.00
        -123456     | 0 | -123,456
        -0.004      | 2 | 0.00
        2.5         | 0 | 3
        NaN         | 2 | –
        """)
    void aFigureIsGroupedAndRoundedHalfUp(double value, int decimals, String text) {
        assertThat(NumberFormats.withDecimals(value, decimals)).isEqualTo(text);
    }

    @Test
    void whatRoundsToZeroHasNoSign() {
        assertThat(NumberFormats.signed(0.004, 2)).isEqualTo("0.00");
        assertThat(NumberFormats.signedPercent(0.0128, 2)).isEqualTo("+1.28%");
        assertThat(NumberFormats.signedPercent(-0.004, 2)).isEqualTo("-0.40%");
    }

    @Test
    void trimmingTakesZerosOnlyFromTheDecimals() {
        assertThat(NumberFormats.withoutTrailingZeros(1000, 2)).isEqualTo("1,000");
        assertThat(NumberFormats.withoutTrailingZeros(1000, 0)).isEqualTo("1,000");
        assertThat(NumberFormats.percent(0.045)).isEqualTo("4.5%");
        assertThat(NumberFormats.weight(0.08)).isEqualTo("8.000%");
    }

    @ParameterizedTest
    @CsvSource({
        "0, $0",
        "999, $999",
        "199940000, $199.9M",
        "999960, $1M",
        "-12360000000, -$12.36B",
        "2.5e15, $2500T",
        "NaN, –"
    })
    void moneyHasFourDigitsAndAScale(double value, String text) {
        assertThat(NumberFormats.money(value)).isEqualTo(text);
    }

    @Test
    void aPriceBelowADollarHasFourDecimals() {
        assertThat(NumberFormats.price(0.12345)).isEqualTo("$0.1235");
        assertThat(NumberFormats.price(1)).isEqualTo("$1.00");
        assertThat(NumberFormats.price(0)).isEqualTo("$0.00");
    }

    @Test
    void countsAndDatesReadAsEnglish() {
        assertThat(NumberFormats.count(1, "name", "names")).isEqualTo("1 name");
        assertThat(NumberFormats.count(1200, "name", "names")).isEqualTo("1,200 names");
        assertThat(DateFormats.longDate(LocalDate.of(2025, 6, 3))).isEqualTo("3 June 2025");
    }

    @Test
    void moneyInAColumnTakesTheScaleOfItsSize() {
        assertThat(DoubleStream.of(3_785_304.4e6, 999.996e6, 199.9e6, -493_200, 0)
                        .mapToObj(NumberFormats::moneyInColumn))
                .containsExactly("$3.785T", "$1.000B", "$199.90M", "-$493.20K", "$0.00");
    }
}
