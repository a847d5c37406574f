package gearfit.base;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PhraseTest {
    @Test
    void argumentsFollowTheLanguageAndUsersTextStaysAsItIs() {
        Phrase phrase = Phrase.of("{}: {} Nm {}", "{}: {} Nm {}", "a.{}", 67.2389, Phrase.of("peak", "Spitze"));

        assertThat(phrase.english()).isEqualTo("a.{}: 67.24 Nm peak");
        assertThat(phrase.german()).isEqualTo("a.{}: 67,24 Nm Spitze");
    }

    @Test
    void numbersKeepWholeDigitsAndLoseTrailingZeros() {
        assertThat(Decimals.significant(12345.6, 4)).isEqualTo("12346");
        assertThat(Decimals.significant(0.000229, 4)).isEqualTo("0.000229");
        assertThat(Decimals.plain(100)).isEqualTo("100");
        assertThat(Decimals.plain(-1e-9)).isEqualTo("0");
        assertThat(Decimals.fixed(7.5, 2)).isEqualTo("7.50");
    }
}
