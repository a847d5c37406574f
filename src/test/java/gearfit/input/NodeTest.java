package gearfit.input;

import static gearfit.input.Inputs.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import gearfit.base.Phrase;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NodeTest {
    @Test
    void phrasesAreWrittenInEnglishWithALineEach() {
        Phrase note = new Phrase("A sentence that is longer than a short word.", "Ein Satz.");

        assertThat(Json.write(List.of(note, note)).lines())
                .containsExactly("[", "  \"" + note.english() + "\",", "  \"" + note.english() + "\"", "]");
    }

    @Test
    void anExactKeyComesBeforeOneInAnotherCase() {
        Node row = parse("{'h': 1, 'H': 2, 'fB_t': null, 'fB_T': 3, ' Mass ': 7.50, 'mode': ' cyclic\u00a0'}");

        assertThat(row.get("h").number()).isEqualTo(1);
        assertThat(row.get("H").number()).isEqualTo(2);
        assertThat(row.find("fB_t")).isEmpty();
        assertThat(row.get("mass").text()).isEqualTo("7.50");
        assertThat(row.findExact("mass")).isEmpty();
        assertThat(row.get("mode").text()).isEqualTo("cyclic");
        assertThat(refusal(() -> row.find("FB_T"))).contains("stands twice");
    }

    @Test
    void accessorsNameThePlaceAndTheCure() {
        Node top = parse("{'a': [1.5, NaN, 1e999, 'maybe', 'Ja']}");
        List<Node> items = top.get("a").items();

        assertThat(refusal(() -> top.get("b"))).isEqualTo("d.json, line 1: 'b' is missing. Add it with a value.");
        assertThat(refusal(top.get("a")::number)).contains("a: expected a number but found a list");
        assertThat(refusal(items.get(0)::integer)).contains("a[0]: 1.5 is not a whole number");
        assertThat(refusal(items.get(1)::number)).contains("a[1]: 'NaN' is not a number");
        assertThat(refusal(items.get(2)::number)).contains("too large");
        assertThat(refusal(items.get(3)::flag)).contains("neither yes nor no");
        assertThat(items.get(4).flag()).isTrue();
    }

    @Test
    void unknownKeysSuggestTheNearest() {
        Problems problems = new Problems();
        parse("{'$schema': 'x', 'torqe_Nm': 1, 'time_s': 1, 'TIME_S': 2, 'Name': 'x'}")
                .allowOnly(List.of("name", "time_s", "torque_Nm"), problems);

        assertThat(problems.messages())
                .containsExactly(
                        "d.json, line 1, torqe_Nm: unknown key 'torqe_Nm'. Did you mean 'torque_Nm'?",
                        "d.json, line 1, TIME_S: 'time_s' stands twice. Keep one of them.");
    }

    @Test
    void problemsAreCappedAndKeepTheirCountWhenPassedOn() {
        Problems inner = new Problems();
        for (int i = 0; i < 10_000; i++) {
            inner.add("row " + i);
        }
        Problems outer = new Problems();
        outer.check(inner::throwIfAny);

        assertThat(outer.attempt(() -> 5)).contains(5);
        assertThat(outer.messages()).hasSize(21).startsWith("row 0").endsWith("... and 9,980 more.");
    }

    @Test
    void writesTidyJsonWithoutNoise() {
        Object tree = Inputs.object(
                "sum",
                0.1 + 0.2,
                "none",
                Double.NaN,
                "absent",
                Optional.empty(),
                "at",
                new double[] {-0.0, 1e-7, 3e6},
                "rows",
                List.of(Inputs.object("a", "\"x\"", "b", true)),
                "empty",
                Inputs.object());

        assertThat(Json.write(tree)).isEqualTo("""
                        {
                          "sum": 0.3,
                          "none": null,
                          "absent": null,
                          "at": [0, 0.0000001, 3000000],
                          "rows": [
                            {"a": "\\"x\\"", "b": true}
                          ],
                          "empty": {}
                        }""");
    }

    @Test
    void yamlIsSavedAsStrictJson() throws IOException {
        String json = Documents.parse("- [+1, 007, -.5, 5., 00, 1.e3, 7.50, TRUE, ~]", "d.yaml")
                .toString();

        assertThat(new ObjectMapper().readTree(json).toString()).isEqualTo("[[1,7,-0.5,5,0,1000.0,7.5,true,null]]");
    }

    @Test
    void aTreeBuiltInCodeIsEditedAndValidatedLikeAFile() {
        Node duty = Node.of(Inputs.object("Name", "X", "hours", 8), "duty");
        Node edited = duty.with("name", null).with("segments", List.of(Inputs.object("time_s", "fast")));

        assertThat(duty.fields()).containsOnlyKeys("Name", "hours");
        assertThat(edited.fields().keySet()).containsExactly("hours", "segments");
        assertThat(refusal(edited.get("segments").items().get(0).get("time_s")::number))
                .startsWith("duty, segments[0].time_s: 'fast' is not a number");
    }

    private static Node parse(String text) {
        return Documents.parse(text, "d.json");
    }
}
