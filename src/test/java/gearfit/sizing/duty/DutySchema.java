package gearfit.sizing.duty;

import gearfit.input.Inputs;
import gearfit.input.Json;
import gearfit.sizing.form.Key;
import gearfit.sizing.mechanism.Mechanism;
import gearfit.sizing.table.TableKeys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Makes the JSON Schema of duty files from their keys. Run it from the project's root after changing a key. */
public final class DutySchema {
    static final Path FILE = Path.of("docs/duty.schema.json");

    private DutySchema() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(FILE, text());
    }

    static String text() {
        List<Key> tableKeys = new ArrayList<>(List.of(TableKeys.FILE));
        tableKeys.addAll(TableKeys.SETTINGS);
        Map<String, Object> properties = Inputs.object(
                "$schema", Inputs.object("type", "string"), "format", Inputs.object("const", DutyKeys.FORMAT));
        properties.putAll(properties(DutyKeys.SETTINGS));
        properties.putAll(Inputs.object(
                "segments", listOf(object(DutyKeys.SEGMENT)),
                "mechanism",
                        Inputs.object(
                                "type",
                                "object",
                                "required",
                                List.of("type"),
                                "properties",
                                properties(List.of(Mechanism.typeKey()))),
                "moves", Inputs.object("type", "array"),
                "table", Inputs.object("anyOf", List.of(Inputs.object("type", "string"), object(tableKeys)))));
        return Json.write(Inputs.object(
                        "$schema",
                        "https://json-schema.org/draft/2020-12/schema",
                        "title",
                        "gearfit duty file",
                        "description",
                        "What an axis asks of its drive, at the gear unit's output. See duty-files.md.",
                        "type",
                        "object",
                        "properties",
                        properties,
                        "additionalProperties",
                        false,
                        "oneOf",
                        Stream.of("segments", "mechanism", "table")
                                .map(DutySchema::requiring)
                                .toList(),
                        "dependentRequired",
                        Inputs.object("mechanism", List.of("moves"), "moves", List.of("mechanism")),
                        "not",
                        requiring("emergency_torque_Nm", "emergency_stop_s"),
                        "allOf",
                        Stream.of(Mechanism.values()).map(DutySchema::rule).toList(),
                        "$defs",
                        Inputs.object(
                                moves(Mechanism.HOIST), listOf(object(Mechanism.HOIST.moveKeys())),
                                moves(Mechanism.ROTARY_TABLE), listOf(object(Mechanism.ROTARY_TABLE.moveKeys())))))
                + "\n";
    }

    private static Map<String, Object> rule(Mechanism type) {
        List<Key> keys = new ArrayList<>(List.of(Mechanism.typeKey()));
        keys.addAll(type.keys());
        Map<String, Object> isType =
                Inputs.object("properties", Inputs.object("type", Inputs.object("const", type.id())));
        return Inputs.object(
                "if",
                Inputs.object("required", List.of("mechanism"), "properties", Inputs.object("mechanism", isType)),
                "then",
                Inputs.object(
                        "properties",
                        Inputs.object(
                                "mechanism", object(keys), "moves", Inputs.object("$ref", "#/$defs/" + moves(type)))));
    }

    private static String moves(Mechanism type) {
        return type.moveKeys().equals(Mechanism.HOIST.moveKeys()) ? "linear-moves" : "rotary-moves";
    }

    private static Map<String, Object> requiring(String... keys) {
        return Inputs.object("required", List.of(keys));
    }

    private static Map<String, Object> listOf(Map<String, Object> item) {
        return Inputs.object("type", "array", "minItems", 1, "items", item);
    }

    private static Map<String, Object> object(List<Key> keys) {
        return Inputs.object(
                "type",
                "object",
                "required",
                keys.stream().filter(Key::isRequired).map(Key::name).toList(),
                "properties",
                properties(keys),
                "additionalProperties",
                false);
    }

    private static Map<String, Object> properties(List<Key> keys) {
        Map<String, Object> properties = Inputs.object();
        for (Key key : keys) {
            String unit = key.unit().isEmpty() ? "" : ", in " + key.unit();
            Map<String, Object> entry = Inputs.object("description", key.label().english() + unit);
            entry.putAll(
                    switch (key.kind()) {
                        case NUMBER -> Inputs.object("type", "number", "minimum", key.least(), "maximum", key.most());
                        case CHOICE ->
                            Inputs.object(
                                    "enum",
                                    key.choices().stream()
                                            .map(Key.Choice::value)
                                            .toList());
                        case TEXT -> Inputs.object("type", "string");
                    });
            key.fallback()
                    .ifPresent(value ->
                            entry.put("default", key.kind() == Key.Kind.NUMBER ? Double.valueOf(value) : value));
            properties.put(key.name(), entry);
        }
        return properties;
    }
}
