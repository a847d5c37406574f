package gearfit.input;

import gearfit.base.Phrase;
import gearfit.input.Node.Kind;
import gearfit.input.number.Numbers;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Turns trees of maps, lists and plain values into nodes. */
final class NodeTrees {
    private NodeTrees() {}

    /** Everything in the result stands on the place's line, also the copy of a node from elsewhere. */
    static Node toNode(@Nullable Object tree, Place place) {
        Object value = plain(tree);
        if (value instanceof Map<?, ?> map) {
            Map<String, Node> fields = new LinkedHashMap<>();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                String key = String.valueOf(entry.getKey());
                fields.put(key, toNode(entry.getValue(), place.field(key, place.line())));
            }
            return Node.object(place, fields);
        }
        if (value instanceof Collection<?> collection) {
            List<Node> items = new ArrayList<>();
            for (Object item : collection) {
                items.add(toNode(item, place.item(items.size(), place.line())));
            }
            return Node.list(place, items);
        }
        Node scalar = scalar(value, place);
        if (scalar.isText()) {
            place.learnDecimalMark(scalar.rawText());
        }
        return scalar;
    }

    /** Takes a value out of its wrapper, so that containers are maps and collections only. */
    static @Nullable Object plain(@Nullable Object value) {
        if (value instanceof Node node && (node.isObject() || node.isList())) {
            return node.isObject() ? node.fields() : node.items();
        }
        if (value instanceof Optional<?> optional) {
            return plain(optional.orElse(null));
        }
        if (value instanceof Phrase phrase) {
            return phrase.english();
        }
        if (value instanceof OptionalDouble optional) {
            return optional.orElse(Double.NaN);
        }
        if (value instanceof OptionalInt optional) {
            return optional.isPresent() ? optional.getAsInt() : null;
        }
        if (value instanceof double[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        if (value instanceof int[] numbers) {
            return Arrays.stream(numbers).boxed().toList();
        }
        return value instanceof Object[] array ? Arrays.asList(array) : value;
    }

    static Node scalar(@Nullable Object value, Place place) {
        if (value instanceof Node node) {
            return Node.scalar(place, node.kind(), node.rawText());
        }
        if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            return Node.scalar(place, Kind.NULL, "");
        }
        if (value instanceof Double || value instanceof Float) {
            return Node.scalar(place, Kind.NUMBER, Numbers.shortest(Double.parseDouble(value.toString())));
        }
        if (value instanceof Number) {
            String digits = value instanceof BigDecimal exact ? exact.toPlainString() : value.toString();
            return Node.scalar(place, Kind.NUMBER, digits);
        }
        return Node.scalar(place, value instanceof Boolean ? Kind.FLAG : Kind.TEXT, value.toString());
    }
}
