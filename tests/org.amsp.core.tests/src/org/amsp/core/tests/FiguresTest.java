package org.amsp.core.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.amsp.engine.Figures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource({
        "1, units, 1 unit",
        "-1, tonnes/day, -1 tonne/day",
        "1, boxes of nails, 1 box of nails",
        "1.5, units, 1.5 units",
        "1, gas, 1 gas",
        "1, mbps, 1 mbps",
        "1, MWs, 1 MWs",
        "1, '', 1"
    })
    void oneOfAUnitIsSingular(String figure, String unit, String shown) {
        assertThat(Figures.inUnit(figure, unit)).isEqualTo(shown);
    }
}
