package gearfit.sizing.duty;

import static gearfit.sizing.Sizings.BUILT_IN;
import static gearfit.sizing.Sizings.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import gearfit.input.Documents;
import gearfit.input.Node;
import gearfit.selection.Criteria;
import gearfit.selection.Selection;
import gearfit.sizing.Sizer;
import gearfit.sizing.form.Key;
import gearfit.sizing.mechanism.Mechanism;
import gearfit.sizing.table.TableKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DutySchemaTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(DutySchema.text(), InputFormat.JSON);

    @Test
    void theFileIsCurrent() {
        assertThat(DutySchema.FILE)
                .as("run DutySchema to renew it")
                .content(UTF_8)
                .isEqualTo(DutySchema.text());
    }

    @Test
    void everyExampleIsValidAndFindsADrive() throws IOException {
        List<String> types = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("examples/duties"))) {
            for (Path file : files.toList()) {
                assertThat(Selection.of(Sizer.of(BUILT_IN, Duties.read(file)), Criteria.any())
                                .candidates())
                        .as("%s", file)
                        .isNotEmpty();
                if (!file.toString().endsWith(".csv")) {
                    Node document = Documents.read(file);
                    assertThat(SCHEMA.validate(document.toString(), InputFormat.JSON))
                            .as("%s", file)
                            .isEmpty();
                    document.find("mechanism")
                            .ifPresent(each -> types.add(each.get("type").text()));
                }
            }
        }
        assertThat(types)
                .containsAll(Stream.of(Mechanism.values()).map(Mechanism::id).toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{name: x}",
                "{segments: []}",
                "{segments: [{time_s: 0}]}",
                "{segments: [{time_s: 1, rpm: 1}]}",
                "{table: a.csv, ambient: 1}",
                "{table: a.csv, format: 2}",
                "{mechanism: {type: hoist, mass_kg: 1, drum_diameter_mm: 1}}",
                "{mechanism: {type: hoist, mass_kg: 1}, moves: [{dwell_s: 1}]}",
                "{mechanism: {type: hoist, mass_kg: 1, drum_diameter_mm: 1}, moves: [{angle_deg: 1}]}"
            })
    void theSchemaRefusesWhatTheReaderDoes(String yaml) {
        Node document = Documents.parse(yaml, "duty.yaml");
        assertThat(SCHEMA.validate(document.toString(), InputFormat.JSON)).isNotEmpty();
        assertThat(refusal(() -> Duties.read(document, Path.of("")))).isNotEmpty();
    }

    @Test
    void theManualNamesEveryKey() throws IOException {
        List<Key> keys = new ArrayList<>(DutyKeys.SETTINGS);
        keys.addAll(DutyKeys.SEGMENT);
        TableKeys.SETTINGS.stream()
                .filter(key -> !key.name().matches(".*_(column|unit|scale)"))
                .forEach(keys::add);
        for (Mechanism type : Mechanism.values()) {
            keys.addAll(type.keys());
            keys.addAll(type.moveKeys());
        }
        assertThat(Files.readString(Path.of("docs/duty-files.md")))
                .contains(keys.stream().map(key -> "`" + key.name() + "`").toList());
    }
}
