package gearfit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import gearfit.cli.command.CodeWords;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            P421_0040 LM403U P431 EZ402U                     | P421_0040 LM403U             | P431 EZ402U
            p421sgr0040lm403u p431ez402u                     | p421sgr0040lm403u            | p431ez402u
            P421 LM403, P431 EZ402                           | P421 LM403                   | P431 EZ402
            P 4 2 1 S P R 0040 LM 403 U P 431 EZ402U         | P 4 2 1 S P R 0040 LM 403 U  | P 431 EZ402U
            PHQ731SFSS 0055 K202 VF 0115 EZ401U PHA522 EZ401 | PHQ731SFSS 0055 K202 VF 0115 EZ401U | PHA522 EZ401
            PHQ731SFSS K202 EZ401U PE412 LM403U              | PHQ731SFSS K202 EZ401U       | PE412 LM403U
            P421 P431 EZ402U                                 | P421                         | P431 EZ402U
            """)
    void codesAreToldApartInAnySpelling(String line, String first, String second) {
        assertThat(CodeWords.split(List.of(line.split(" ")))).containsExactly(first, second);
        assertThat(CodeWords.split(List.of(first, second))).containsExactly(first, second);
    }

    @Test
    void onlyAYesExitsWithZero() {
        Run yes = Run.gearfit("compare", "P421_0040", "LM402U", "P421_0040 LM403U");
        assertThat(yes.exit()).isZero();
        assertThat(yes.out()).startsWith("YES: B bolts into A's place if there is room");
        Run open = Run.gearfit("compare", "P421_0040 LM403U", "P431_0040 EZ402U");
        assertThat(open.exit()).isOne();
        assertThat(open.out()).startsWith("UNVERIFIED").containsPattern("mp +79 +80.5 +\\+1.5");
        Run no = Run.gearfit("compare", "P421 LM403U", "PE411 LM403U");
        assertThat(no.exit()).isOne();
        assertThat(no.out()).startsWith("NO");
    }

    @Test
    void jsonHoldsTheVerdictTheChecksAndTheDifferences() {
        JsonNode json = Run.gearfit("compare", "P421_0040 LM403U", "P431_0040 EZ402U", "--json")
                .json();
        assertThat(json.get("verdict").asText()).isEqualTo("unverified");
        assertThat(json.get("bolts_in").asText()).isEqualTo("yes");
        assertThat(json.get("added_length_mm").asDouble()).isEqualTo(80.5 + 123 - (79 + 178.5));
        assertThat(json.get("checks").findValuesAsText("id"))
                .containsExactly("pilot", "holes", "output", "space", "ratio", "ratings");
        assertThat(json.get("ratings").findValuesAsText("symbol")).contains("M2N", "M2k100");
    }

    @Test
    void oneCodeListsItsReplacements() {
        Run run = Run.gearfit("compare", "P421_0040", "LM403U");
        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsPattern("P431SGSS0040 EZ404U +unverified .* ratio not confirmed");
        Run unrated = Run.gearfit("compare", "PHQ731SFSS0055 K202VF0115 EZ401U", "--side", "3", "--json");
        assertThat(unrated.exit()).isOne();
        assertThat(unrated.json().findValuesAsText("code")).contains("PHQ731SFSS0055 K202VF0115 EZ402U");
    }

    @Test
    void anOptionCanHoldForBAlone() {
        Run run = Run.gearfit("compare", "P421 LM403U", "P431 EZ402U", "--with", "shaft=P", "--json");
        assertThat(run.json().get("b").asText()).isEqualTo("P431SPSS EZ402U");
        assertThat(run.json().get("bolts_in").asText()).isEqualTo("no");
    }

    @Test
    void badInputIsNamedAllAtOnce() {
        Run both = Run.gearfit("compare", "P421 EZ402U", "P999 EZ402U");
        assertThat(both.exit()).isEqualTo(2);
        assertThat(both.err()).contains("P421 takes", "P999");
        assertThat(Run.gearfit("compare", "P421LM403U", "P431EZ402U", "P432EZ402U")
                        .err())
                .contains("Give one or two");
        assertThat(Run.gearfit("compare", "P421LM403U", "P431EZ402U", "--with", "brake")
                        .err())
                .contains("brake=yes");
        assertThat(Run.gearfit("compare", " ").exit()).isEqualTo(2);
    }
}
