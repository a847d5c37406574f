package gearfit.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.input.Node.Kind;
import gearfit.input.number.Numeral;
import gearfit.input.text.UserFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads JSON, also as people write it by hand: with comments, trailing commas, single quotes or bare keys. */
final class JsonDocument {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .build();
    private static final int CHARACTERS_BEFORE_FAULT = 40;

    private final JsonParser parser;
    private final Problems repeatedKeys = new Problems();

    private JsonDocument(JsonParser parser) {
        this.parser = parser;
    }

    static Node parse(String text, String name) {
        try (JsonParser parser = FACTORY.createParser(text.toCharArray())) {
            try {
                return new JsonDocument(parser).document(name);
            } catch (JsonProcessingException e) {
                JsonLocation where = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
                throw new BadInputException(UserFile.lineOf(name, where.getLineNr()) + ": " + fault(text, where, e), e);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document(String name) throws IOException {
        if (parser.nextToken() == null) {
            throw Documents.empty(name);
        }
        Node top = value(Place.top(name, line()));
        if (parser.nextToken() != null) {
            throw Place.top(name, line()).error(Messages.text("input.moreFollowsEndJson"));
        }
        repeatedKeys.throwIfAny();
        return top;
    }

    private Node value(Place place) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            return object(place);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Node> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(place.item(items.size(), line())));
            }
            return Node.list(place, items);
        }
        if (token == JsonToken.VALUE_NULL) {
            return Node.scalar(place, Kind.NULL, "");
        }
        String text = parser.getText();
        // NaN and Infinity stay text, so that they are refused by name, together with the file's other errors.
        if (token.isNumeric() && Numeral.isDigit(text.charAt(text.length() - 1))) {
            return Node.scalar(place, Kind.NUMBER, text);
        }
        place.learnDecimalMark(text);
        return Node.scalar(place, token.isBoolean() ? Kind.FLAG : Kind.TEXT, text);
    }

    private Node object(Place place) throws IOException {
        Map<String, Node> fields = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            Place field = place.field(key, line());
            parser.nextToken();
            Node first = fields.putIfAbsent(key, value(field));
            if (first != null) {
                repeatedKeys.addLazily(() -> field.repeatedKey(first.line()));
            }
        }
        return Node.object(place, fields);
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }

    private static String fault(String text, JsonLocation where, JsonProcessingException cause) {
        int at = (int) Math.max(0, Math.min(where.getCharOffset(), text.length() - 1L));
        int from = Math.max(text.lastIndexOf('\n', at - 1) + 1, at - CHARACTERS_BEFORE_FAULT);
        String near = text.substring(from, Math.min(text.length(), at + CHARACTERS_BEFORE_FAULT / 2))
                .lines()
                .findFirst()
                .orElse("")
                .strip();
        String cure = cure(String.valueOf(cause.getOriginalMessage()), near);
        return near.isEmpty()
                ? Messages.text("input.notValidJson", cure)
                : Messages.text("input.notValidJsonNear", Wording.quote(near), cure);
    }

    private static String cure(String complaint, String near) {
        if (complaint.contains("end-of-input")) {
            return Messages.text("input.fileEndsTooEarly");
        }
        if (complaint.contains("escape")) {
            return Messages.text("input.pathWritePlaceEach");
        }
        if (near.matches(".*[“”„‘’].*")) {
            return Messages.text("input.replaceCurlyQuotesStraight");
        }
        if (near.matches(".*: *-?\\d+,\\d.*")) {
            return Messages.text("input.writeNumbersDecimalPoint");
        }
        if (complaint.contains("expecting comma")) {
            return Messages.text("input.addMissingCommaBefore");
        }
        if (complaint.contains("CTRL-CHAR")) {
            return Messages.text("input.closeTextDoubleQuote");
        }
        if (complaint.contains("exceeds the maximum")) {
            return Messages.text("input.shortenOverlongKeyValue");
        }
        return Messages.text("input.checkCommasColonsBrackets");
    }
}
