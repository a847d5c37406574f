package gearfit.sizing;

import static org.assertj.core.api.Assertions.assertThat;

import gearfit.verdict.Topic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of a check that does not pass never read like a pass. */
class CheckFiguresTest {
    @ParameterizedTest
    @CsvSource({"0.55, 55 %", "1, 100 %", "1.0001, 101 %"})
    void aUtilisationIsRoundedUpward(double utilisation, String text) {
        assertThat(Check.percent(utilisation)).isEqualTo(text);
    }

    @Test
    void figuresThatHoldButProveNothingSaySo() {
        Check holding = Check.of(CheckKind.ACCELERATION_TORQUE, 50, 69);
        Check doubted = holding.doubted(Topic.SPEED_JUMP, GearChecks.SPEED_JUMP);

        assertThat(holding.summary().english()).endsWith(": 50 Nm against 69 Nm");
        assertThat(doubted.summary().english()).endsWith("unverified despite 50 Nm against 69 Nm");
    }
}
