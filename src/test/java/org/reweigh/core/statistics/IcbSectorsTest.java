package org.reweigh.core.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IcbSectorsTest {
    @ParameterizedTest
    @CsvSource({
        "8355, Banks",
        "30101010, Banks",
        "8779, Financial services",
        "0533, Oil and gas",
        "533, Oil and gas",
        "10101015, Technology",
        "99101010, ICB code 99101010"
    })
    void aCodeOfEitherKindIsNamed(String code, String name) {
        assertThat(IcbSectors.nameOf(code)).isEqualTo(name);
    }
}
