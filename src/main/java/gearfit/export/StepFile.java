package gearfit.export;

import gearfit.base.FileDate;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.HexFormat;
import java.util.List;

/** The syntax of ISO 10303-21: numbered entities, each begun, given its attributes in order, and ended. */
final class StepFile {
    /** The header's strings may have 256 characters. */
    private static final int HEADER_STRING_LENGTH = 250;

    private static final int REFERENCES_PER_LINE = 10;

    private final StringBuilder text = new StringBuilder(1 << 17);
    private int lastId;

    StepFile(String name, String description) {
        text.append("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((");
        for (String line : description.split("\n", -1)) {
            headerStrings(Names.oneLine(line));
        }
        text.append("),'2;1');\nFILE_NAME(");
        string(name.substring(0, headerCut(name)));
        LocalDateTime date = LocalDateTime.ofEpochSecond(FileDate.header().getEpochSecond(), 0, ZoneOffset.UTC);
        string(date.getSecond() == 0 ? date.toString().concat(":00") : date.toString());
        text.append(",(''),(''),'gearfit','gearfit','');\n")
                .append("FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n");
    }

    private void headerStrings(String line) {
        String rest = line;
        do {
            int cut = headerCut(rest);
            string(rest.substring(0, cut));
            rest = rest.substring(cut);
        } while (!rest.isEmpty());
    }

    /** Where to end a header string: after a word if there is one, and never within a character. */
    private static int headerCut(String line) {
        if (line.length() <= HEADER_STRING_LENGTH) {
            return line.length();
        }
        int space = line.lastIndexOf(' ', HEADER_STRING_LENGTH);
        return space > 0 ? space + 1 : line.offsetByCodePoints(HEADER_STRING_LENGTH + 1, -1);
    }

    StepFile begin(String type) {
        text.append('#').append(++lastId).append('=').append(type).append('(');
        return this;
    }

    /** Begins an entity whose first attribute is a name that stays empty. */
    StepFile unnamed(String type) {
        return begin(type).literal("''");
    }

    /** Ends the entity and returns its number. */
    int end() {
        text.append(");\n");
        return lastId;
    }

    /** An attribute that is STEP syntax already. */
    StepFile literal(String syntax) {
        separate().append(syntax);
        return this;
    }

    /** Syntax without a comma before it, for lists and complex entities. */
    StepFile glued(String syntax) {
        text.append(syntax);
        return this;
    }

    StepFile ref(int id) {
        separate().append('#').append(id);
        return this;
    }

    StepFile refs(List<Integer> ids) {
        literal("(");
        for (int i = 0; i < ids.size(); i++) {
            separate()
                    .append(i > 0 && i % REFERENCES_PER_LINE == 0 ? "\n  #" : "#")
                    .append(ids.get(i).intValue());
        }
        return glued(")");
    }

    StepFile flag(boolean value) {
        return literal(value ? ".T." : ".F.");
    }

    StepFile real(double value, int decimals) {
        if (!ModelNumbers.append(separate(), value, decimals)) {
            text.append('.');
        }
        return this;
    }

    StepFile string(String value) {
        String line = Names.oneLine(value);
        separate().append('\'');
        int i = 0;
        while (i < line.length()) {
            int c = line.codePointAt(i);
            i += Character.charCount(c);
            if (c > Character.MAX_VALUE) {
                text.append("\\X4\\").append(HexFormat.of().withUpperCase().toHexDigits(c));
                text.append("\\X0\\");
            } else if (c > '~' || (c == '\'' && looksLikeEnd(line, i))) {
                text.append("\\X2\\").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
                text.append("\\X0\\");
            } else if (c == '\'' || c == '\\') {
                text.append((char) c).append((char) c);
            } else {
                text.append((char) c);
            }
        }
        text.append('\'');
        return this;
    }

    /** Open CASCADE ends a string at any apostrophe before a comma or a closing bracket, doubled or not. */
    private static boolean looksLikeEnd(String line, int afterApostrophe) {
        String rest = line.substring(afterApostrophe).stripLeading();
        return rest.startsWith(",") || rest.startsWith(")");
    }

    private StringBuilder separate() {
        return text.charAt(text.length() - 1) == '(' ? text : text.append(',');
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(text.append("ENDSEC;\nEND-ISO-10303-21;\n").toString().getBytes(StandardCharsets.ISO_8859_1));
    }
}
