package gearfit.cli;

import static gearfit.sizing.Sizings.GANTRY;
import static gearfit.sizing.Sizings.P422;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {

    @ParameterizedTest
    @CsvSource({"P422_0160 LM402U, pass, 0", "P422_0160 LM401U, unverified, 1", "PE412_0160 LM402U, fail, 1"})
    void theExitCodeFollowsTheVerdict(String code, String verdict, int exit) {
        Run run = Run.gearfit("check", code, GANTRY, "--json");
        assertThat(run.exit()).isEqualTo(exit);
        assertThat(run.json().get("verdict").asText()).isEqualTo(verdict);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void jsonHasTheKeysThatScriptsRelyOn() {
        JsonNode result =
                Run.gearfit("check", "pe412_0160", "lm402u", GANTRY, "--json").json();
        assertThat(result.get("code").asText()).isEqualTo("PE412SGR0160 LM402U");
        assertThat(result.get("winding_rpm").asInt()).isEqualTo(3000);
        assertThat(result.get("notes").get(0).isTextual()).isTrue();
        assertThat(result.get("checks").findValuesAsText("id"))
                .containsExactly(
                        "mean-input-speed",
                        "max-input-speed",
                        "acceleration-torque",
                        "emergency-torque",
                        "equivalent-torque",
                        "thermal-torque",
                        "axial-force",
                        "radial-force",
                        "tilting-moment",
                        "equivalent-radial-force",
                        "equivalent-tilting-moment",
                        "motor-speed",
                        "motor-peak-torque",
                        "motor-rms-torque");
        assertThat(result.get("checks").get(8).toString())
                .startsWith(
                        "{\"id\":\"tilting-moment\",\"actual\":80.6,\"limit\":73,\"unit\":\"Nm\",\"status\":\"fail\"");
    }

    @Test
    void aDriveWithoutRatingsHasNoWindingAndNoLimits() {
        JsonNode result =
                Run.gearfit("check", "P431SGSS0100 EZ402U", GANTRY, "--json").json();
        assertThat(result.get("winding_rpm").isNull()).isTrue();
        assertThat(result.get("checks").get(0).get("actual").asInt()).isEqualTo(1020);
        assertThat(result.get("checks").get(0).get("limit").isNull()).isTrue();
    }

    @Test
    void theBestWindingIsNamedUnlessOneIsAskedFor() {
        // 180 rpm · 28 is above 3000 rpm.
        assertThat(Run.gearfit("check", "PHA422F0280 EZ302U", GANTRY).out())
                .startsWith("PASS")
                .contains("winding 6000");
        assertThat(Run.gearfit("check", "PHA422F0280 EZ302U", GANTRY, "--winding", 3000)
                        .exit())
                .isEqualTo(1);
    }

    @Test
    void peopleSeeTheGoverningCheckFirstAndTheWorkingOnRequest() {
        String plain = Run.gearfit("check", "PE412_0160 LM402U", GANTRY).out();
        assertThat(plain)
                .containsSubsequence(
                        "FAIL", "80.6 Nm against 73 Nm", "tilting-moment", "111 %", "Defaults used", "Notes")
                .doesNotContain("From:");
        assertThat(Run.gearfit("check", "PE412_0160 LM402U", GANTRY, "--explain")
                        .out())
                .contains("(2 · 400 · 20 + 1700 · (25 + 13)) / 1000 = 80.6 Nm", "From: PE chapter 7.6.2");
    }

    @Test
    void theHeadlineOfAnUnverifiedDriveSaysWhy() {
        assertThat(Run.gearfit("check", "P422SPR0160 LM402U", GANTRY).out())
                .containsPattern("Governing: Acceleration torque: unverified despite .* M2acc holds for shaft G only");
    }

    @Test
    void aRatingRowsLettersAreNotTheUsersCode() {
        assertThat(Run.gearfit("select", GANTRY, "--shaft", "P", "--json").out())
                .containsPattern("PHA32[12] has no shaft 'P'")
                .doesNotContain("The code says");
    }

    @Test
    void optionsGoWithABareTrace() {
        Run run = Run.gearfit(
                "check",
                P422,
                "examples/duties/scope-export.csv",
                "--json",
                "--set",
                "ambient_C=35",
                "--column",
                "speed=ActVelo",
                "--scale",
                "torque=0.5",
                "--unit",
                "speed=1/min",
                "--as",
                "trace");
        assertThat(run.json().get("checks").get(0).get("limit").asDouble()).isEqualTo(3700 / 1.25);
        assertThat(run.json().get("checks").get(2).get("actual").asDouble()).isEqualTo(33.6);
    }

    @ParameterizedTest
    @CsvSource({
        "--winding, 4500, Use 3000",
        "--winding, fast, is not a number",
        "--set, ambient_C, NAME=VALUE",
        "--column, sped=v, There is no channel",
        "--sample-time, 0, must be above 0"
    })
    void aBadOptionIsRefused(String option, String value, String message) {
        Run run = Run.gearfit("check", P422, GANTRY, option, value);
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).containsIgnoringCase(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aMissingDutyIsSaid() {
        assertThat(Run.gearfit("check", "P422_0160", "LM401U").err()).contains("then a duty file");
        assertThat(Run.gearfit("check", P422, "nowhere.json").exit()).isEqualTo(2);
    }
}
