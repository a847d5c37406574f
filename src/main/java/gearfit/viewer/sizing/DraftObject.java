package gearfit.viewer.sizing;

import gearfit.base.Language;
import gearfit.input.Node;
import gearfit.input.Problems;
import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One JSON object of a duty that is being edited. A value that is not touched stays as its file had it. */
final class DraftObject {
    /** What was typed where a number belongs. */
    record Mistyped(String text, Language typedIn) {
        /** Why it is no number, in the language that is spoken now. */
        String problem() {
            Problems problems = new Problems();
            problems.check(() -> Ui.parse(text, typedIn));
            return String.join("\n", problems.messages());
        }
    }

    private final Map<String, Object> values = new LinkedHashMap<>();

    /** A JSON list. Its entries are mostly objects, but a file may hold anything there. */
    private record Items(List<Object> all) {}

    static DraftObject of(Node object) {
        DraftObject fields = new DraftObject();
        object.fields().forEach((key, value) -> fields.values.put(key, editable(value)));
        return fields;
    }

    Optional<Object> get(String key) {
        return Optional.ofNullable(values.get(spelling(key)))
                .filter(value -> !(value instanceof Node node && node.isNull()));
    }

    boolean has(String key) {
        return get(key).isPresent();
    }

    void set(String key, Object value) {
        values.put(spelling(key), value);
    }

    Optional<Object> remove(String key) {
        return Optional.ofNullable(values.remove(spelling(key)));
    }

    /** The value as the file spells it; empty if it is absent. */
    String text(String key) {
        return get(key).map(value -> {
                    if (value instanceof Node node) {
                        return node.text();
                    }
                    return value instanceof Mistyped typed ? typed.text() : value instanceof String text ? text : "";
                })
                .orElse("");
    }

    OptionalDouble number(String key) {
        Object value = get(key).orElse("");
        if (value instanceof Node node) {
            return new Problems().attempt(node::number).map(OptionalDouble::of).orElse(OptionalDouble.empty());
        }
        return value instanceof Number number ? OptionalDouble.of(number.doubleValue()) : OptionalDouble.empty();
    }

    /** The object under the key, which is made if there is none. */
    DraftObject object(String key) {
        if (get(key).orElse("") instanceof DraftObject fields) {
            return fields;
        }
        DraftObject fields = new DraftObject();
        set(key, fields);
        return fields;
    }

    /** The list under the key, to read and to change; it is made if there is none. */
    List<Object> list(String key) {
        if (get(key).orElse("") instanceof Items items) {
            return items.all();
        }
        Items items = new Items(new ArrayList<>());
        set(key, items);
        return items.all();
    }

    DraftObject copy() {
        DraftObject copy = new DraftObject();
        copy.values.putAll(values);
        return copy;
    }

    /** An action that removes the value at a path such as "segments[3].speed"; empty if there is no such value. */
    Optional<Runnable> remover(String path) {
        for (Map.Entry<String, Object> entry : values.entrySet()) {
            String key = entry.getKey();
            if (path.equals(key)) {
                return Optional.of(() -> values.remove(key));
            }
            if (path.startsWith(key + ".") && entry.getValue() instanceof DraftObject nested) {
                return nested.remover(path.substring(key.length() + 1));
            }
            Matcher item =
                    Pattern.compile(Pattern.quote(key) + "\\[(\\d+)]\\.?(.*)").matcher(path);
            if (item.matches() && entry.getValue() instanceof Items items) {
                int index = Integer.parseInt(item.group(1));
                return items.all().get(index) instanceof DraftObject nested
                                && !item.group(2).isEmpty()
                        ? nested.remover(item.group(2))
                        : Optional.of(() -> items.all().remove(index));
            }
        }
        return Optional.empty();
    }

    /** A tree for {@link Node#of}. What is mistyped is collected by its path instead. */
    Map<String, Object> tree(String path, List<DutyFault> mistyped) {
        Map<String, Object> tree = new LinkedHashMap<>();
        values.forEach((key, value) -> tree.put(key, plain(value, path.isEmpty() ? key : path + "." + key, mistyped)));
        return tree;
    }

    private static Object plain(Object value, String path, List<DutyFault> mistyped) {
        if (value instanceof Mistyped typed) {
            mistyped.add(DutyFault.at(path, typed.problem()));
            return typed.text();
        }
        if (value instanceof Items items) {
            return IntStream.range(0, items.all().size())
                    .mapToObj(index -> plain(items.all().get(index), path + "[" + index + "]", mistyped))
                    .toList();
        }
        return value instanceof DraftObject fields ? fields.tree(path, mistyped) : value;
    }

    private static Object editable(Node node) {
        if (node.isList()) {
            return new Items(
                    node.items().stream().map(DraftObject::editable).collect(Collectors.toCollection(ArrayList::new)));
        }
        return node.isObject() ? of(node) : node;
    }

    /** The reader takes keys in any letter case. */
    private String spelling(String key) {
        return values.containsKey(key)
                ? key
                : values.keySet().stream()
                        .filter(each -> each.strip().equalsIgnoreCase(key))
                        .findFirst()
                        .orElse(key);
    }
}
