package org.reweigh.files.importing;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.reweigh.core.market.universe.SecurityType;

class SecurityTypeFromNameTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Preferred Mills Common Stock | COMMON
            Unit Tools Corp. Class A Common Stock (DE) | COMMON
            Alder plc - Ordinary Shares | ORDINARY
            Alder SA - ADS, each representing two ordinary shares | ADR
            Alder SA American Depositary Shares each representing one preferred share | ADR
            Alder Inc. Depositary Shares each representing 1/40th of a Series B share | PREFERRED
            Alder Inc. 6.5% Series A Cumulative Preferred Stock | PREFERRED
            Alder Corp. Units, each consisting of one ordinary share and one warrant | UNIT
            Alder Corp. Warrants to purchase Common Stock | WARRANT
            Alder Corp. - Rights | RIGHT
            Alder Partners L.P. Common Units | LIMITED_PARTNERSHIP
            Alder Income Fund Common Shares of Beneficial Interest | CLOSED_END_FUND
            Alder Realty Shares of Beneficial Interest | BENEFICIAL_INTEREST
            Alder Inc. 5% Senior Notes due 2031 | OTHER
            """)
    void theTypeIsReadFromTheName(String name, SecurityType type) {
        assertThat(SecurityTypeFromName.typeOf("AAA", name)).contains(type);
    }

    @Test
    void abbreviationsAndNoBreakSpacesHideNoType() {
        assertThat(SecurityTypeFromName.typeOf("ALDP", "Alder Dep Shs Repstg 1/25th Perp Pfd Ser Q"))
                .contains(SecurityType.PREFERRED);
        assertThat(SecurityTypeFromName.typeOf("ALD", "Alder\u00A0American\u00A0Depositary\u00A0Shares"))
                .contains(SecurityType.ADR);
    }
}
