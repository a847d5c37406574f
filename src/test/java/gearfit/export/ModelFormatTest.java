package gearfit.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import gearfit.base.BadInputException;
import gearfit.solid.SampleSolids;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Isolated("changes the default locale")
class ModelFormatTest {
    @Test
    void theEndingChoosesTheFormat() {
        assertThat(ModelFormat.of(Path.of("a.b", "Drive.STP"))).isEqualTo(ModelFormat.STEP);
        assertThat(ModelFormat.find("3MF")).contains(ModelFormat.THREE_MF);
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> ModelFormat.of(Path.of("drive.iges")))
                .withMessageContainingAll("drive.iges", ".step, .stp, .stl, .obj, .glb or .3mf");
        assertThat(ModelFormat.find("")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, 1e-9, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAnUnusableChordError(double millimetres) {
        assertThatExceptionOfType(BadInputException.class)
                .isThrownBy(() -> ExportOptions.DEFAULT.withChordError(millimetres))
                .withMessageContaining("0.001 mm or more");
    }

    @ParameterizedTest
    @EnumSource
    void theSameInputGivesTheSameBytesAnywhere(ModelFormat format) throws IOException {
        byte[] here = bytes(format);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
            assertThat(bytes(format)).isEqualTo(here);
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.05", "-2e-11, 0", "-0.0000006, -0.000001", "9.9999996, 10", "-203.5, -203.5", "1e9, 1000000000"
    })
    void numbersHaveNoExponentAndNoNegativeZero(double value, String expected) {
        StringBuilder text = new StringBuilder();
        ModelNumbers.append(text, value, 6);
        assertThat(text).hasToString(expected);
    }

    private static byte[] bytes(ModelFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.content(SampleSolids.drive(), ExportOptions.DEFAULT.withTextStl(true))
                .writeTo(out);
        return out.toByteArray();
    }
}
