package gearfit.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import gearfit.input.number.Numeral;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes tidy JSON: indented, with a list of plain values, or a flat object inside a list, on one line. */
public final class Json {
    private final JsonGenerator out;
    private final Layout layout;
    private final Place nowhere = Place.top("", 0);

    private Json(JsonGenerator out, Layout layout) {
        this.out = out;
        this.layout = layout;
    }

    /**
     * Writes a tree of maps, collections, arrays, optionals, nodes, numbers, booleans and null, without a line end
     * after it. Anything else is written as its {@code toString()}. A double has at most twelve significant digits, and
     * is null if it is not finite.
     */
    public static String write(@Nullable Object tree) {
        StringWriter text = new StringWriter();
        try (JsonGenerator generator = new JsonFactory().createGenerator(text)) {
            Layout layout = new Layout();
            new Json(generator.setPrettyPrinter(layout), layout).value(tree, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A map that keeps its order, takes nulls and can be added to: {@code object("code", code, "mass_kg", 7.5)}. */
    public static Map<String, Object> object(@Nullable Object... keysAndValues) {
        if (keysAndValues.length % 2 != 0) {
            throw new IllegalArgumentException("A key lacks its value");
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            fields.put(String.valueOf(keysAndValues[i]), keysAndValues[i + 1]);
        }
        return fields;
    }

    private void value(@Nullable Object tree, boolean inList) throws IOException {
        Object value = Trees.plain(tree);
        boolean wasOneLine = layout.oneLine;
        if (value instanceof Map<?, ?> map) {
            out.writeStartObject();
            layout.oneLine = map.isEmpty() || (inList && areScalars(map.values(), false));
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.writeFieldName(String.valueOf(entry.getKey()));
                value(entry.getValue(), false);
            }
            out.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            out.writeStartArray();
            layout.oneLine = areScalars(items, true);
            for (Object item : items) {
                value(item, true);
            }
            out.writeEndArray();
        } else {
            scalar(Trees.scalar(value, nowhere));
        }
        layout.oneLine = wasOneLine;
    }

    private void scalar(Node node) throws IOException {
        String text = node.rawText();
        switch (node.kind()) {
            case NULL -> out.writeNull();
            case FLAG -> out.writeBoolean(text.toLowerCase(Locale.ROOT).equals("true"));
            case NUMBER -> out.writeNumber(isJsonNumber(text) ? text : asJsonNumber(text));
            default -> out.writeString(text);
        }
    }

    /** People and YAML also write +1, 007, .5 and 5., which JSON does not allow. */
    private static boolean isJsonNumber(String number) {
        int start = number.charAt(0) == '-' ? 1 : 0;
        int point = number.indexOf('.');
        return isDigitAt(number, start)
                && !(number.charAt(start) == '0' && isDigitAt(number, start + 1))
                && (point < 0 || isDigitAt(number, point + 1));
    }

    private static String asJsonNumber(String number) {
        String digits = number.replaceFirst("^[-+]?0*", "").replaceFirst("\\.(?!\\d)", "");
        return (number.startsWith("-") ? "-" : "") + (isDigitAt(digits, 0) ? "" : "0") + digits;
    }

    private static boolean isDigitAt(String text, int index) {
        return index < text.length() && Numeral.isDigit(text.charAt(index));
    }

    /** With {@code shortOnly}, sentences do not count, so that notes get a line each. */
    private static boolean areScalars(Collection<?> values, boolean shortOnly) {
        for (Object each : values) {
            Object value = Trees.plain(each);
            if (value instanceof Map
                    || value instanceof Collection
                    || (shortOnly && value instanceof String text && text.length() > Layout.SENTENCE)) {
                return false;
            }
        }
        return true;
    }

    private static final class Layout extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;
        private static final int SENTENCE = 30;

        private boolean oneLine;
        private int depth;

        @Override
        public void writeStartObject(JsonGenerator out) throws IOException {
            out.writeRaw('{');
            depth++;
        }

        @Override
        public void writeStartArray(JsonGenerator out) throws IOException {
            out.writeRaw('[');
            depth++;
        }

        @Override
        public void beforeObjectEntries(JsonGenerator out) throws IOException {
            gap(out, "");
        }

        @Override
        public void beforeArrayValues(JsonGenerator out) throws IOException {
            gap(out, "");
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            writeArrayValueSeparator(out);
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(',');
            gap(out, " ");
        }

        @Override
        public void writeEndObject(JsonGenerator out, int entries) throws IOException {
            close(out, '}');
        }

        @Override
        public void writeEndArray(JsonGenerator out, int values) throws IOException {
            close(out, ']');
        }

        private void close(JsonGenerator out, char bracket) throws IOException {
            depth--;
            gap(out, "");
            out.writeRaw(bracket);
        }

        private void gap(JsonGenerator out, String withinLine) throws IOException {
            out.writeRaw(oneLine ? withinLine : "\n" + "  ".repeat(depth));
        }
    }
}
