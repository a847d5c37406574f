package gearfit.cli;

import static gearfit.cli.Run.gearfit;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;

class InfoAndListTest {
    @Test
    void infoJsonHasTheKeysThatScriptsRelyOn() {
        JsonNode info = gearfit("info", "P431_0100 EZ402U", "--json").json();

        assertThat(info.get("code").asText()).isEqualTo("P431SGSS0100 EZ402U");
        assertThat(info.get("series").asText()).isEqualTo("P3G");
        assertThat(info.get("bounds")).hasToString("{\"min\":[-49,-49,-203.5],\"max\":[49,91,56]}");
        assertThat(info.get("dimensions").toString())
                .contains("{\"symbol\":\"b1\",\"value\":70,\"fit\":\"h6\",\"source\":\"catalogue\"")
                .contains("{\"symbol\":\"overall_length\",\"value\":259.5,\"fit\":null,\"source\":\"derived\"");
    }

    @Test
    void infoShowsEachWindingAndWarnsOfTheHoleCount() {
        Run run = gearfit("info", "PHA322F0350 EZ301U");

        assertThat(run.out()).containsPattern("35 +3000 +86 +30 +31 +65").containsPattern("35 +6000 +171 +29 +31 +65");
        assertThat(run.err()).contains("hole count");
    }

    @Test
    void infoNamesTheUsersFileWhereverTheOptionStands() {
        assertThat(gearfit("--tables", "examples/tables", "info", "P431_0100 EZ402U")
                        .out())
                .contains("made-up-ratings.csv, line 4");
    }

    @Test
    void listCountsWhatTheTablesHold() {
        assertThat(gearfit("list").out()).contains("278 pairings, 622 rating rows");
        assertThat(gearfit("list", "--series", "pe", "--json").json().at("/series/0/pairings"))
                .hasSize(20);
        assertThat(gearfit("list", "--series", "PX").exit()).isEqualTo(2);
    }

    @Test
    void tablesCheckCountsTheRowsOrGivesTheFaults() {
        Run run = gearfit("tables", "check", "examples/tables");

        assertThat(run.exit()).isZero();
        assertThat(run.out()).containsPattern("P3G ratings +2");
        assertThat(gearfit("tables", "check", "examples").exit()).isEqualTo(2);
    }
}
