package gearfit.input;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.util.RawValue;
import gearfit.base.Phrase;
import gearfit.input.number.Numbers;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as JSON, with their components' names in snake case. Only this class starts Databind, so a command
 * that writes no JSON does not wait for it.
 */
public final class Json {
    /** A list of texts that are longer than this gets a line for each. */
    private static final int SENTENCE = 30;

    private static final ObjectMapper MAPPER = new ObjectMapper()
            .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .registerModule(new SimpleModule()
                    .addSerializer(new WrittenAs<>(Phrase.class, Phrase::toString))
                    .addSerializer(new WrittenAs<>(Node.class, Json::content))
                    .addSerializer(new WrittenAs<>(Optional.class, Json::contentOfOptional))
                    .addSerializer(new WrittenAs<>(
                            OptionalDouble.class, number -> number.isPresent() ? number.getAsDouble() : null)));

    private Json() {}

    /**
     * Without a line end after it. A list of plain values, or a flat object inside a list, stands on one line. A double
     * has at most twelve significant digits, and is null if it is not finite.
     */
    public static String write(@Nullable Object value) {
        StringBuilder text = new StringBuilder();
        append(MAPPER.valueToTree(value), "\n", false, text);
        return text.toString();
    }

    /** A point or a direction as [x, y, z]. */
    public static List<Double> point(Vector3D point) {
        return List.of(point.getX(), point.getY(), point.getZ());
    }

    private static void append(JsonNode node, String lineStart, boolean inList, StringBuilder text) {
        if (!node.isContainerNode()) {
            text.append(scalar(node));
            return;
        }
        boolean oneLine = node.isEmpty()
                || (node.isArray()
                        ? node.valueStream().allMatch(Json::isShort)
                        : inList && node.valueStream().noneMatch(JsonNode::isContainerNode));
        String inner = lineStart + "  ";
        String separator = oneLine ? "" : inner;
        Iterator<String> keys = node.fieldNames();
        text.append(node.isArray() ? '[' : '{');
        for (JsonNode child : node) {
            text.append(separator).append(node.isObject() ? quoted(keys.next()) + ": " : "");
            append(child, inner, node.isArray(), text);
            separator = oneLine ? ", " : "," + inner;
        }
        text.append(oneLine ? "" : lineStart).append(node.isArray() ? ']' : '}');
    }

    private static boolean isShort(JsonNode node) {
        return !node.isContainerNode() && (!node.isTextual() || node.textValue().length() <= SENTENCE);
    }

    private static String scalar(JsonNode node) {
        if (node instanceof POJONode holder && holder.getPojo() instanceof RawValue raw) {
            return raw.rawValue().toString();
        }
        if (node.isFloatingPointNumber()) {
            return Double.isFinite(node.doubleValue()) ? Numbers.shortest(node.doubleValue()) : "null";
        }
        return node.isTextual() ? quoted(node.textValue()) : node.asText();
    }

    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static @Nullable Object contentOfOptional(Object optional) {
        return ((Optional<?>) optional).orElse(null);
    }

    /** A user's number keeps its digits. */
    private static @Nullable Object content(Node node) {
        if (node.isObject() || node.isList()) {
            return node.isObject() ? node.fields() : node.items();
        }
        return switch (node.kind()) {
            case NULL -> null;
            case FLAG -> Boolean.valueOf(node.rawText());
            case NUMBER -> new RawValue(asJsonNumber(node.rawText()));
            default -> node.rawText();
        };
    }

    /** People and YAML also write +1, 007, .5 and 5., which JSON does not allow. */
    private static String asJsonNumber(String number) {
        String digits = number.replaceFirst("^[-+]?0*", "").replaceFirst("\\.(?!\\d)", "");
        return (number.startsWith("-") ? "-" : "") + (digits.matches("\\d.*") ? "" : "0") + digits;
    }

    /** Writes a value as the simpler one that it holds. Without one it is empty, and can be left out as such. */
    private static final class WrittenAs<T> extends JsonSerializer<T> {
        private final Class<T> type;
        private final Function<T, @Nullable Object> content;

        WrittenAs(Class<T> type, Function<T, @Nullable Object> content) {
            this.type = type;
            this.content = content;
        }

        @Override
        public Class<T> handledType() {
            return type;
        }

        @Override
        public boolean isEmpty(SerializerProvider provider, T value) {
            return content.apply(value) == null;
        }

        @Override
        public void serialize(T value, JsonGenerator out, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(content.apply(value), out);
        }
    }
}
