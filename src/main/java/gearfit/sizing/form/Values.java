package gearfit.sizing.form;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.input.Node;
import gearfit.input.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The values of one object of a duty file, checked against its keys. */
public final class Values {
    private final Node node;
    private final Map<String, Double> numbers = new HashMap<>();
    private final Map<String, String> texts = new HashMap<>();
    private final List<Default> defaults = new ArrayList<>();

    private Values(Node node) {
        this.node = node;
    }

    /**
     * Reads the keys and reports every fault; the values are then only partly there.
     *
     * @param nested the further keys that the object may have, which the caller reads
     */
    public static Values read(Node node, List<Key> keys, List<String> nested, Problems problems) {
        Values values = new Values(node);
        List<String> names = new ArrayList<>(nested);
        for (Key key : keys) {
            names.add(key.name());
            try {
                values.readKey(key);
            } catch (BadInputException e) {
                problems.add(e);
            }
        }
        if (node.isObject()) {
            node.allowOnly(names, problems);
        }
        return values;
    }

    /** The text of one key that the object must have, such as the one that says what its other keys are. */
    public static String text(Node node, Key key) {
        return key.text(node.get(key.name()));
    }

    /** A copy in which the other's values of these keys replace the own. */
    public Values overriddenBy(Values other, List<Key> keys) {
        Values merged = new Values(node);
        merged.numbers.putAll(numbers);
        merged.texts.putAll(texts);
        for (Key key : keys) {
            other.findNumber(key).ifPresent(value -> merged.numbers.put(key.name(), value));
            other.findText(key).ifPresent(value -> merged.texts.put(key.name(), value));
        }
        return merged;
    }

    public boolean isEmpty() {
        return numbers.isEmpty() && texts.isEmpty();
    }

    public boolean has(Key key) {
        return numbers.containsKey(key.name()) || texts.containsKey(key.name());
    }

    /** The number of a key that is required or has a default. Asking for it records the default as used. */
    public double number(Key key) {
        Double value = numbers.get(key.name());
        return value != null ? value : Double.parseDouble(fallback(key));
    }

    /** As {@link #number}, for a choice or a text. */
    public String text(Key key) {
        String value = texts.get(key.name());
        return value != null ? value : fallback(key);
    }

    public OptionalDouble findNumber(Key key) {
        Double value = numbers.get(key.name());
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public Optional<String> findText(Key key) {
        return Optional.ofNullable(texts.get(key.name()));
    }

    /** The defaults that were asked for so far. */
    public List<Default> defaults() {
        return List.copyOf(defaults);
    }

    /** An error at the key, or at the object if it lacks the key. */
    public BadInputException error(Key key, String what) {
        return node.find(key.name()).orElse(node).error(what);
    }

    private void readKey(Key key) {
        // Programs write null for NaN, and a default in its place would make the duty milder.
        Node written = node.fields().get(key.name());
        if (written != null && written.isNull() && written.line() > 0 && key.kind() == Key.Kind.NUMBER) {
            throw written.error(Messages.text("sizing.numberMissingEnterOne"));
        }
        Optional<Node> value = key.isRequired() ? Optional.of(node.get(key.name())) : node.find(key.name());
        if (value.isPresent() && key.kind() == Key.Kind.NUMBER) {
            numbers.put(key.name(), key.number(value.get()));
        } else if (value.isPresent()) {
            texts.put(key.name(), key.text(value.get()));
        }
    }

    private String fallback(Key key) {
        if (defaults.stream().noneMatch(each -> each.key().equals(key.name()))) {
            defaults.add(Default.of(key, key.shownFallback()));
        }
        return key.fallback().orElseThrow();
    }
}
