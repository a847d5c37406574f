package gearfit.sizing;

import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.GANTRY;
import static gearfit.sizing.Sizings.P422;
import static gearfit.sizing.Sizings.finding;
import static gearfit.sizing.Sizings.ramp;
import static gearfit.sizing.Sizings.rest;
import static gearfit.sizing.Sizings.run;
import static gearfit.sizing.Sizings.segments;
import static gearfit.sizing.Sizings.size;
import static gearfit.sizing.Sizings.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gearfit.base.Phrase;
import gearfit.sizing.duty.Duties;
import gearfit.verdict.Remark;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {

    /** M2kN is 160 Nm, and the lever 0.1 m. */
    @ParameterizedTest
    @CsvSource({"1601, 3, 0", "1500, 3, 10000", "1200, 3, 20000", "1000, 3, 30000", "1000, 0.25, 15000"})
    void bearingLife(double radial, double pause, double hours) {
        String keys = segments("{time_s: 1, speed_rpm: 50, torque_Nm: 5, radial_N: " + radial + "}", rest(pause));
        assertThat(finding(size(P422, keys + ", x2_mm: 78"), "bearing_life_h")).isCloseTo(hours, within(1e-6));
    }

    @Test
    void inertiaRatioAndWindUp() {
        Sizing sizing = size(P422, segments(run(1, 50, 33)) + ", load_inertia_kgm2: 0.4608");
        assertThat(finding(sizing, "inertia_ratio")).isCloseTo(10, within(1e-9));
        assertThat(finding(sizing, "wind_up_arcmin")).isCloseTo(3, within(1e-9));
        assertThat(finding(sizing, "wind_up_with_backlash_arcmin")).isCloseTo(8, within(1e-9));
    }

    @Test
    void sealAdviceGoesByTheDutyCycleAndTheChapter() {
        assertThat(notes(P422, run(3.1, 50, 5), rest(1.9))).contains("FKM", "class 10.9", "H7");
        assertThat(notes(P422, run(3, 50, 5), rest(2))).doesNotContain("FKM");
        assertThat(notes("PHA422F0280 EZ302U", run(1, 50, 5)))
                .contains("class 12.9")
                .doesNotContain("FKM", "shaft G");
    }

    @Test
    void smallAnglesGetTheChaptersAdvice() {
        assertThat(notes(P422, run(1, 5, 5), run(1, -5, 5))).contains("±15°", "consent");
        assertThat(notes(P422, ramp(1, -60, 60, 5), ramp(1, 60, -60, 5))).contains("±90°", "middle position");
        assertThat(notes(P422, run(1, 31, 5), run(1, -31, 5))).doesNotContain("swings");
        assertThat(notes(P422, run(2, 5, 5), run(1, -5, 5))).doesNotContain("swings");
    }

    @Test
    void everyGapOfEveryTextIsFilledInBothLanguages() {
        List<Phrase> texts = new ArrayList<>();
        for (String code : List.of(P422, "PHA422F0280 EZ302U", "PHQ731_K202_ EZ401U")) {
            Sizing sizing = Sizer.of(BUILT_IN, Duties.read(GANTRY)).check(BUILT_IN.drive(code));
            sizing.checks().forEach(check -> texts.addAll(check.working()));
            sizing.checks().forEach(check -> check.reason().ifPresent(texts::add));
            sizing.findings().forEach(finding -> texts.add(finding.working()));
            texts.addAll(sizing.notes());
        }
        assertThat(texts)
                .allSatisfy(text -> assertThat(text.english() + text.german()).doesNotContain("{}", "NaN"));
        assertThat(texts).extracting(Phrase::german).contains("n1maxDB / fB_T = 3700 / 1,1 = 3364 1/min");
    }

    private static String notes(String code, String... cycle) {
        return text(Remark.texts(size(code, segments(cycle)).remarks()));
    }
}
