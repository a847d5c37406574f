package gearfit.sizing.duty;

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
        Map<String, Object> properties =
                Json.object("$schema", Json.object("type", "string"), "format", Json.object("const", DutyKeys.FORMAT));
        properties.putAll(properties(DutyKeys.SETTINGS));
        properties.putAll(Json.object(
                "segments", listOf(object(DutyKeys.SEGMENT)),
                "mechanism",
                        Json.object(
                                "type",
                                "object",
                                "required",
                                List.of("type"),
                                "properties",
                                properties(List.of(Mechanism.typeKey()))),
                "moves", Json.object("type", "array"),
                "table", Json.object("anyOf", List.of(Json.object("type", "string"), object(tableKeys)))));
        return Json.write(Json.object(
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
                        Json.object("mechanism", List.of("moves"), "moves", List.of("mechanism")),
                        "not",
                        requiring("emergency_torque_Nm", "emergency_stop_s"),
                        "allOf",
                        Stream.of(Mechanism.values()).map(DutySchema::rule).toList(),
                        "$defs",
                        Json.object(
                                moves(Mechanism.HOIST), listOf(object(Mechanism.HOIST.moveKeys())),
                                moves(Mechanism.ROTARY_TABLE), listOf(object(Mechanism.ROTARY_TABLE.moveKeys())))))
                + "\n";
    }

    private static Map<String, Object> rule(Mechanism type) {
        List<Key> keys = new ArrayList<>(List.of(Mechanism.typeKey()));
        keys.addAll(type.keys());
        Map<String, Object> isType = Json.object("properties", Json.object("type", Json.object("const", type.id())));
        return Json.object(
                "if",
                Json.object("required", List.of("mechanism"), "properties", Json.object("mechanism", isType)),
                "then",
                Json.object(
                        "properties",
                        Json.object(
                                "mechanism", object(keys), "moves", Json.object("$ref", "#/$defs/" + moves(type)))));
    }

    private static String moves(Mechanism type) {
        return type.moveKeys().equals(Mechanism.HOIST.moveKeys()) ? "linear-moves" : "rotary-moves";
    }

    private static Map<String, Object> requiring(String... keys) {
        return Json.object("required", List.of(keys));
    }

    private static Map<String, Object> listOf(Map<String, Object> item) {
        return Json.object("type", "array", "minItems", 1, "items", item);
    }

    private static Map<String, Object> object(List<Key> keys) {
        return Json.object(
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
        Map<String, Object> properties = Json.object();
        for (Key key : keys) {
            String unit = key.unit().isEmpty() ? "" : ", in " + key.unit();
            Map<String, Object> entry = Json.object("description", key.label().english() + unit);
            entry.putAll(
                    switch (key.kind()) {
                        case NUMBER -> Json.object("type", "number", "minimum", key.least(), "maximum", key.most());
                        case CHOICE ->
                            Json.object(
                                    "enum",
                                    key.choices().stream()
                                            .map(Key.Choice::value)
                                            .toList());
                        case TEXT -> Json.object("type", "string");
                    });
            key.fallback()
                    .ifPresent(value ->
                            entry.put("default", key.kind() == Key.Kind.NUMBER ? Double.valueOf(value) : value));
            properties.put(key.name(), entry);
        }
        return properties;
    }
}
