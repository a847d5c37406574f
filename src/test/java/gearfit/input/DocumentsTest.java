package gearfit.input;

import static gearfit.input.Inputs.file;
import static gearfit.input.Inputs.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import gearfit.input.text.UserFile;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
    private static final String JSON = "{\n \"name\": \"Förder\",\n \"segments\": [\n  {\"time_s\": 0.25}\n ]\n}\n";
    private static final String YAML = "# duty\nname: Förder\nsegments:\n  - time_s: 0.25\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void readsEachEncodingAndLineEnd(String charset) {
        for (String text : List.of(JSON, YAML)) {
            for (String mark : charset.startsWith("UTF") ? List.of("", "\ufeff") : List.of("")) {
                for (String end : List.of("\n", "\r\n", "\r")) {
                    byte[] bytes = (mark + text.replace("\n", end)).getBytes(Charset.forName(charset));
                    UserFile file = UserFile.of("duty", bytes);
                    Node duty = Documents.read(file);
                    Node time = duty.get("segments").items().get(0).get("time_s");

                    assertThat(Documents.isDocument(file)).isTrue();
                    assertThat(duty.get("name").text()).isEqualTo("Förder");
                    assertThat(time.number()).isEqualTo(0.25);
                    assertThat(time.place()).isEqualTo("duty, line 4, segments[0].time_s");
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "// note\n{\"a\": 1.5, /* more */ \"b\": [1,],}",
                "{a: '1,5'}",
                "{\u00a0\"a\":\u00a01.5}",
                "```json\n{\"a\": 1.5}\n```",
                "{\" A \": 1.5}\u001a",
                "a: 1.5",
                "---\na: 1,5\n---\n"
            })
    void readsWhatPeopleWriteByHand(String text) {
        assertThat(Documents.parse(text, "d.json").get("a").number()).isEqualTo(1.5);
    }

    @Test
    void namesTheLineAndTheCureOfASyntaxError() {
        assertThat(json("{\n\"a\": 1\n\"b\": 2}")).contains("d.json, line 3", "missing comma");
        assertThat(json("{\"a\": 0,25}")).contains("line 1", "decimal point");
        assertThat(json("{\"file\": \"C:\\models\"}")).contains("write /");
        assertThat(json("{“a”: 1}")).contains("curly quotes");
        assertThat(json("{\"a\": [1,")).contains("ends too early");
        assertThat(json("{}\n{}")).contains("line 2", "more follows");
        assertThat(json("// nothing")).contains("holds no data");
        assertThat(yaml("a:\n\t- 1")).contains("d.yaml, line 2", "not tabs");
        assertThat(yaml("a: 1\n---\na: 2")).contains("line 3", "second document");
    }

    @Test
    void reportsAllRepeatedKeys() {
        assertThat(json("{\"a\": 1,\n\"a\": 2, \"b\": 1,\n\"b\": 2}"))
                .contains("line 2, a: this key stands twice, here and on line 1", "line 3, b:");
        assertThat(yaml("a: 1\na: 2")).contains("line 2, a: this key stands twice");
    }

    @Test
    void resolvesAliasesAndMerges() {
        Node top = Documents.parse("- &run {t: 1, n: 180}\n- *run\n- {<<: *run, n: -180}", "d.yaml");

        assertThat(top.items()).extracting(item -> item.get("n").number()).containsExactly(180.0, 180.0, -180.0);
        assertThat(top.items().get(2).get("t").place()).isEqualTo("d.yaml, line 3, [2].t");
        assertThat(yaml("a: &a [*a]")).contains("no anchor '&a'");
    }

    @Test
    void refusesDeepNestingAndAliasesThatMultiply() {
        StringBuilder bomb = new StringBuilder("a0: &a0 [x]\n");
        for (int level = 1; level < 12; level++) {
            bomb.append("a" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ",").repeat(9) + "]\n");
        }

        assertThat(yaml(bomb.toString())).contains("line 7", "more than 500,000 values");
        assertThat(json("[".repeat(100_000))).contains("line 1", "more than 64 levels");
        assertThat(yaml("- ".repeat(10_000))).contains("line 1", "more than 64 levels");
    }

    @Test
    void yamlNumbersMeanWhatPeopleMean() {
        Node plain = Documents.parse("ratio: 0100\nforce: 1.700\nhex: 0x10\nbig: .inf\nword: no", "d.yaml");

        assertThat(plain.get("ratio").number()).isEqualTo(100);
        assertThat(plain.get("ratio").text()).isEqualTo("0100");
        assertThat(plain.get("force").number()).isEqualTo(1.7);
        assertThat(plain.get("word").text()).isEqualTo("no");
        assertThat(refusal(plain.get("hex")::number)).contains("not a number");
        assertThat(refusal(plain.get("big")::number)).contains("not a number");
    }

    @Test
    void theRestOfADocumentSettlesAnAmbiguousNumber() {
        assertThat(Documents.parse("f: 1.700\nt: 0,25", "d.yaml").get("f").number())
                .isEqualTo(1700);
        assertThat(refusal(
                        Documents.parse("f: 1.700\nt: 0,25\nu: 0.5", "d.yaml").get("f")::number))
                .contains("ambiguous");
        assertThat(refusal(Documents.parse("{\"f\": \"1,700\", \"t\": 0.5}", "d.json")
                        .get("f")::number))
                .startsWith("d.json, line 1, f: '1,700' is ambiguous");
    }

    @Test
    void tellsTablesFromDocuments() {
        assertThat(Documents.isDocument(file("/dev/stdin", "time;torque\n1;2"))).isFalse();
        assertThat(Documents.isDocument(file("duty.csv", "Project: X\ntime;torque")))
                .isFalse();
        assertThat(Documents.isDocument(file("duty.txt", JSON))).isTrue();
        assertThat(refusal(() -> Documents.read(file("d.json", "%PDF-1.7")))).contains("a PDF file, not JSON");
    }

    private static String json(String text) {
        return refusal(() -> Documents.parse(text, "d.json"));
    }

    private static String yaml(String text) {
        return refusal(() -> Documents.parse(text, "d.yaml"));
    }
}
