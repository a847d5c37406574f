package gearfit.input;

import static gearfit.input.Inputs.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.base.Language;
import gearfit.input.number.Numbers;
import gearfit.input.number.Numeral;
import gearfit.input.number.PlainNumeral;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,5|1.5", "0,500|0.5", "0.500|0.5", "1234,567|1234.567", "1.234,5|1234.5", "1,234.5|1234.5",
                "1.234.567|1234567", "1\u202f234,5|1234.5", "1'234.5|1234.5", "−22|-22", "–0,5|-0.5", "+3|3",
                "1,500E+03|1500", "2e-3|0.002", ".5|0.5", "0100|100", "1.5000|1.5"
            })
    void readsWhatPeopleType(String text, double value) {
        assertThat(Numbers.parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "Infinity",
                "1d",
                "1f",
                "0x10",
                "1e999",
                "1_000",
                "1,2,3",
                "12.12.2025",
                "1 2",
                "1,23.4",
                "-",
                ".",
                "1e",
                "--1",
                "5-",
                "(5)",
                "22 Nm",
                "1:30"
            })
    void refusesWhatIsNoNumber(String text) {
        assertThat(refusal(() -> Numbers.parse(text))).contains("'" + text + "' is not a number");
    }

    @Test
    void refusesAnAmbiguousNumberWithBothReadings() {
        assertThat(refusal(() -> Numbers.parse("1,500")))
                .isEqualTo("'1,500' is ambiguous: it can mean 1.5 or 1500."
                        + " Write 1500 for the larger, or 1,5000 for the smaller.");
        assertThat(refusal(() -> Numbers.parse("-12.345"))).contains("-12.345 or -12345");
    }

    @Test
    void aLanguageSettlesOnlyItsOwnDecimalMark() {
        assertThat(Numbers.parse("1,500", Language.GERMAN)).isEqualTo(1.5);
        assertThat(Numbers.parse("1.500", Language.ENGLISH)).isEqualTo(1.5);
        assertThat(Numbers.parse("1,5", Language.ENGLISH)).isEqualTo(1.5);
        assertThat(refusal(() -> Numbers.parse("1.500", Language.GERMAN))).contains("ambiguous");
    }

    @Test
    void theFastPathAgreesWithTheJdkAndWithTheGeneralPath() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(10) - 3);
            String format = (i % 7 == 0 ? "%+." : "%.") + (1 + random.nextInt(17)) + (i % 5 == 0 ? "e" : "f");
            String text = String.format(i % 2 == 0 ? Locale.ROOT : Locale.GERMANY, format, value);
            PlainNumeral form = PlainNumeral.scan(text, 0, text.length());
            double expected = Double.parseDouble(text.replace(',', '.')) + 0.0;

            assertThat(PlainNumeral.value(text, 0, text.length())).as(text).isEqualTo(expected);
            assertThat(Numeral.of(text).value(form.mark())).as(text).isEqualTo(expected);
            assertThat(form.isAmbiguous()).as(text).isEqualTo(Numeral.of(text).isAmbiguous());
        }
    }
}
