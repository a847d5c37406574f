package gearfit.input;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.Node.Kind;
import gearfit.input.number.DecimalMark;
import gearfit.input.number.Numeral;
import gearfit.input.text.UserFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Reads YAML from SnakeYAML's events, because Jackson's YAML parser leaves aliases unresolved. Tags are ignored, so a
 * file cannot make the program create objects.
 */
final class YamlDocument {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,4})?");

    private static final int LONGEST_PROBLEM = 100;

    private final Parser parser;
    private final boolean hasDecimalCommas;
    private final Map<String, Node> anchors = new HashMap<>();
    private final Problems repeatedKeys = new Problems();
    private boolean sawDecimalComma;

    private YamlDocument(String text, boolean hasDecimalCommas) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Limits.DOCUMENT_BYTES);
        this.parser = new ParserImpl(new StreamReader(text), options);
        this.hasDecimalCommas = hasDecimalCommas;
    }

    static Node parse(String text, String name) {
        checkLines(text, name);
        try {
            YamlDocument reader = new YamlDocument(text, false);
            Node top = reader.document(name);
            // In a file that also has 0,25, the number 1.700 may mean 1700. So read it again, and treat such numbers as
            // typed text.
            return reader.sawDecimalComma ? new YamlDocument(text, true).document(name) : top;
        } catch (MarkedYAMLException e) {
            String problem = String.valueOf(e.getProblem());
            String cure = problem.contains("TAB")
                    ? Messages.text("input.indentSpacesNotTabs")
                    : Messages.text("input.checkIndentationPutTexts");
            int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
            throw new BadInputException(
                    Messages.text("input.notValidYaml", Place.top(name, line), shortened(problem), cure), e);
        } catch (YAMLException | NumberFormatException | IndexOutOfBoundsException e) {
            throw new BadInputException(Messages.text("input.notValidYamlSave", name), e);
        }
    }

    private static String shortened(String problem) {
        String sentence = problem.replaceFirst("(?s)\\. \\(.*", "").replaceAll("\\p{Cc}", "?");
        return sentence.substring(0, Math.min(sentence.length(), LONGEST_PROBLEM));
    }

    /** The scanner's time grows with the square of a word's length, and it names no line for a control character. */
    private static void checkLines(String text, String name) {
        int line = 1;
        int length = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line++;
                length = 0;
            } else if (++length > Limits.LINE_CHARACTERS) {
                throw Limits.exceeded(
                        UserFile.lineOf(name, line).toString(),
                        Limits.LINE_CHARACTERS,
                        "input.charactersInALine",
                        "input.breakItUp");
            } else if (!Character.isSurrogate(c) && !StreamReader.isPrintable(c)) {
                throw Place.top(name, line).error(Messages.text("input.lineHoldsControlCharacter"));
            }
        }
    }

    private Node document(String name) {
        List<Node> documents = new ArrayList<>();
        parser.getEvent();
        while (parser.getEvent().is(Event.ID.DocumentStart)) {
            Node top = value(Place.top(name, nextLine()));
            parser.getEvent();
            if (!top.isNull() && !documents.isEmpty()) {
                throw top.error(Messages.text("input.secondDocumentStartsHere"));
            }
            if (!top.isNull()) {
                documents.add(top);
            }
        }
        if (documents.isEmpty()) {
            throw Documents.empty(name);
        }
        repeatedKeys.throwIfAny();
        return documents.get(0);
    }

    private Node value(Place place) {
        NodeEvent event = (NodeEvent) parser.getEvent();
        if (event instanceof AliasEvent) {
            Node anchored = anchors.get(event.getAnchor());
            if (anchored == null) {
                throw place.error(Messages.text("input.noAnchorEndsAbove", Wording.quote("&" + event.getAnchor())));
            }
            // Each copied value counts towards the document's limit, which stops aliases that multiply.
            return NodeTrees.toNode(anchored, place);
        }
        Node node;
        if (event instanceof ScalarEvent scalar) {
            node = scalar(scalar, place);
        } else {
            node = event.is(Event.ID.MappingStart) ? object(place) : list(place);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), node);
        }
        return node;
    }

    private Node scalar(ScalarEvent event, Place place) {
        String text = event.getValue();
        Kind kind = event.isPlain() ? plainKind(text) : Kind.TEXT;
        if (kind == Kind.TEXT || (kind == Kind.NUMBER && hasDecimalCommas)) {
            place.learnDecimalMark(text);
            sawDecimalComma |= place.mark() == DecimalMark.COMMA || place.mark() == DecimalMark.MIXED;
        }
        return Node.scalar(place, kind, text);
    }

    private Kind plainKind(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "", "~", "null" -> Kind.NULL;
            case "true", "false" -> Kind.FLAG;
            default -> {
                boolean doubtful = hasDecimalCommas && Numeral.of(text).isAmbiguous();
                yield NUMBER.matcher(text).matches() && !doubtful ? Kind.NUMBER : Kind.TEXT;
            }
        };
    }

    private Node list(Place place) {
        List<Node> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(place.item(items.size(), nextLine())));
        }
        parser.getEvent();
        return Node.list(place, items);
    }

    private Node object(Place place) {
        Map<String, Node> fields = new LinkedHashMap<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            int line = nextLine();
            if (!(parser.getEvent() instanceof ScalarEvent key)) {
                throw Place.top(place.documentName(), line).error(Messages.text("input.keyMustPlainWord"));
            }
            Place field = place.field(key.getValue(), line);
            Node first = fields.putIfAbsent(key.getValue(), value(field));
            if (first != null) {
                repeatedKeys.addLazily(() -> field.repeatedKey(first.line()));
            }
        }
        parser.getEvent();
        Node merged = fields.remove("<<");
        if (merged != null) {
            merge(merged, fields, place);
        }
        return Node.object(place, fields);
    }

    private static void merge(Node merged, Map<String, Node> fields, Place place) {
        for (Node source : merged.isList() ? merged.items() : List.of(merged)) {
            source.fields().forEach((key, value) -> {
                if (!fields.containsKey(key)) {
                    fields.put(key, NodeTrees.toNode(value, place.field(key, merged.line())));
                }
            });
        }
    }

    private int nextLine() {
        return parser.peekEvent().getStartMark().getLine() + 1;
    }
}
