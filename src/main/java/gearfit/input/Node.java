package gearfit.input;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.base.Wording;
import gearfit.input.number.Numbers;
import gearfit.input.text.TypedText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable value of a JSON or YAML document that knows its place. An accessor that does not fit the value throws a
 * {@link BadInputException} with the place and the cure.
 */
public final class Node {
    enum Kind {
        OBJECT,
        LIST,
        TEXT,
        NUMBER,
        FLAG,
        NULL
    }

    private final Place place;
    private final Kind kind;
    private final String text;
    private final Map<String, Node> fields;
    private final List<Node> items;

    private Node(Place place, Kind kind, String text, Map<String, Node> fields, List<Node> items) {
        this.place = place;
        this.kind = kind;
        this.text = text;
        this.fields = fields;
        this.items = items;
    }

    static Node scalar(Place place, Kind kind, String text) {
        return new Node(place, kind, text, Map.of(), List.of());
    }

    static Node object(Place place, Map<String, Node> fields) {
        return new Node(place, Kind.OBJECT, "", Collections.unmodifiableMap(fields), List.of());
    }

    static Node list(Place place, List<Node> items) {
        return new Node(place, Kind.LIST, "", Map.of(), List.copyOf(items));
    }

    /** Builds a document from maps, lists and plain values; errors call it by the name. */
    public static Node of(@Nullable Object tree, String name) {
        return NodeTrees.toNode(tree, Place.top(name, 0));
    }

    /** Such as "duty.json, line 12, segments[3].time_s". */
    public String place() {
        return place.toString();
    }

    /** Such as "segments[3].time_s"; empty at the top. */
    public String path() {
        return place.path();
    }

    /** The line in the file; 0 in a tree that was built in code. */
    public int line() {
        return place.line();
    }

    /** The name of the file. */
    public String source() {
        return place.documentName();
    }

    public boolean isObject() {
        return kind == Kind.OBJECT;
    }

    public boolean isList() {
        return kind == Kind.LIST;
    }

    public boolean isText() {
        return kind == Kind.TEXT;
    }

    /** Whether this is a number by the format's syntax; {@link #number} also reads one from a text. */
    public boolean isNumber() {
        return kind == Kind.NUMBER;
    }

    /** Whether this is true or false by the format's syntax; {@link #flag} also reads words. */
    public boolean isFlag() {
        return kind == Kind.FLAG;
    }

    public boolean isNull() {
        return kind == Kind.NULL;
    }

    /** The key's value unless it is absent or null. Letter case and spaces count only where a key matches exactly. */
    public Optional<Node> find(String key) {
        Node value = fields().get(spelling(key));
        return value == null || value.isNull() ? Optional.empty() : Optional.of(value);
    }

    /** As {@link #find} for the exact key alone, where keys such as h and H mean different things. */
    public Optional<Node> findExact(String key) {
        Node value = fields().get(key);
        return value == null || value.isNull() ? Optional.empty() : Optional.of(value);
    }

    /** The value of a key that must be there. */
    public Node get(String key) {
        Optional<Node> value = find(key);
        if (value.isEmpty()) {
            throw place.missing(key);
        }
        return value.get();
    }

    /** Keys as they are spelt and their values, null ones too, in the file's order. */
    public Map<String, Node> fields() {
        if (kind != Kind.OBJECT) {
            throw mismatch(Messages.text("input.keysWithValues"), Messages.text("input.writeLikeKeyValue"));
        }
        return fields;
    }

    public List<Node> items() {
        if (kind != Kind.LIST) {
            throw mismatch(Messages.text("input.aList"), Messages.text("input.putEntriesBetween"));
        }
        return items;
    }

    /** The text as it is written but trimmed, also of a number, so that 0100 and 7.50 keep their spelling. */
    public String text() {
        if (!isScalar()) {
            throw mismatch(Messages.text("input.aText"), Messages.text("input.writeBetweenDoubleQuotes"));
        }
        return TypedText.trim(text);
    }

    /** A finite number; also one that is typed as text, such as "1,5". */
    public double number() {
        if (!isScalar()) {
            throw mismatch(Messages.text("input.aNumber"), Messages.text("input.writeItLike"));
        }
        try {
            if (kind != Kind.NUMBER) {
                return Numbers.parse(text, place.mark());
            }
            double value = Double.parseDouble(text) + 0.0;
            if (Double.isFinite(value)) {
                return value;
            }
        } catch (BadInputException e) {
            throw error(e.problems().get(0));
        }
        throw error(Messages.text("input.tooLargeCheckExponent", Wording.quote(text)));
    }

    /** A number without a fraction. */
    public int integer() {
        double value = number();
        try {
            return Numbers.whole(value);
        } catch (BadInputException e) {
            throw error(e.problems().get(0));
        }
    }

    /** True or false; also yes and no, ja and nein, wahr and falsch, 1 and 0, x and an empty text. */
    public boolean flag() {
        if (!isScalar()) {
            throw mismatch(Messages.text("input.trueOrFalse"), Messages.text("input.writeOneTwo"));
        }
        try {
            return TypedText.flag(text);
        } catch (BadInputException e) {
            throw error(e.problems().get(0));
        }
    }

    /** The file that the text names, relative to the folder. */
    public Path fileIn(Path folder) {
        String name = text();
        try {
            return TypedText.fileIn(folder, name);
        } catch (BadInputException e) {
            throw error(e.problems().get(0));
        }
    }

    /** The error "PLACE: what", to throw or collect. */
    public BadInputException error(String what) {
        return place.error(what);
    }

    /** Reports each key that is not among these, with the nearest that is. {@code $schema} is allowed at the top. */
    public void allowOnly(Collection<String> keys, Problems problems) {
        Set<String> seen = new HashSet<>();
        for (Map.Entry<String, Node> field : fields().entrySet()) {
            String key = field.getKey();
            if (keys.contains(key) || (place.isTop() && key.equals("$schema"))) {
                continue;
            }
            List<String> meant = alike(key, keys);
            if (meant.size() != 1) {
                problems.addLazily(() -> field.getValue()
                        .place
                        .problem(Messages.text("input.unknownKey", Wording.quote(key), advice(key, keys)))
                        .as(Problem.Kind.UNKNOWN_KEY)
                        .exception());
            } else if (fields.containsKey(meant.get(0)) || !seen.add(meant.get(0))) {
                problems.add(field.getValue().error(Messages.text("input.standsTwiceKeepOne", meant.get(0))));
            }
        }
    }

    /** A new document like this object, with the key set to a value that {@link #of} takes, or removed by null. */
    public Node with(String key, @Nullable Object value) {
        Map<String, Object> changed = new LinkedHashMap<>(fields());
        if (value == null) {
            changed.remove(spelling(key));
        } else {
            changed.put(spelling(key), value);
        }
        return of(changed, source());
    }

    /** The value as tidy JSON. */
    @Override
    public String toString() {
        return Json.write(this);
    }

    Phrase where() {
        return place.phrase();
    }

    Kind kind() {
        return kind;
    }

    String rawText() {
        return text;
    }

    private String spelling(String key) {
        if (fields.containsKey(key)) {
            return key;
        }
        List<String> alike = alike(key, fields.keySet());
        if (alike.size() > 1) {
            throw error(Messages.text("input.keyStandsTwice", key, Wording.and(alike)));
        }
        return alike.isEmpty() ? key : alike.get(0);
    }

    private static List<String> alike(String key, Collection<String> candidates) {
        String wanted = TypedText.clean(key);
        List<String> alike = new ArrayList<>(1);
        for (String candidate : candidates) {
            if (TypedText.clean(candidate).equalsIgnoreCase(wanted)) {
                alike.add(candidate);
            }
        }
        return alike;
    }

    private static String advice(String key, Collection<String> keys) {
        if (keys.isEmpty()) {
            return Messages.text("input.removeIt");
        }
        if (Numbers.isNumber(key)) {
            return Messages.text("input.ifEndNumberDecimal");
        }
        // A set's order can differ between runs, and the advice should not.
        List<String> ordered = keys instanceof List<String> list
                ? list
                : keys.stream().sorted().toList();
        return Messages.text(
                "input.didYouMean", Wording.nearest(key, ordered, 1).get(0));
    }

    private boolean isScalar() {
        return kind == Kind.TEXT || kind == Kind.NUMBER || kind == Kind.FLAG;
    }

    private BadInputException mismatch(String expected, String cure) {
        String found = switch (kind) {
            case OBJECT -> Messages.text("input.keysWithValues");
            case LIST -> Messages.text("input.aList");
            case NULL -> Messages.text("input.nothing");
            case TEXT, NUMBER, FLAG -> Wording.quote(text);
        };
        return error(Messages.text("input.expectedButFound", expected, found, cure));
    }
}
