package gearfit.input.text;

import java.nio.charset.StandardCharsets;

/** What a file holds, judged by its first bytes, since endings often lie. */
public enum FileKind {
    TEXT("text"),
    WORKBOOK("a workbook or another ZIP archive"),
    OPEN_DOCUMENT("an OpenDocument file (.ods)"),
    OLD_OFFICE("an old Excel file (.xls) or a workbook with a password"),
    PDF("a PDF file"),
    RICH_TEXT("formatted text (.rtf)"),
    MARKUP("an XML or HTML file"),
    BINARY("a binary file");

    private final String description;

    FileKind(String description) {
        this.description = description;
    }

    static FileKind of(byte[] head) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("PK\3\4")) {
            return bytes.contains("application/vnd.oasis.opendocument") ? OPEN_DOCUMENT : WORKBOOK;
        }
        if (bytes.startsWith("\320\317\021\340")) {
            return OLD_OFFICE;
        }
        if (bytes.startsWith("%PDF-")) {
            return PDF;
        }
        Encoding encoding = Encoding.ofHead(head);
        String text = new String(head, encoding.markBytes(), head.length - encoding.markBytes(), encoding.charset());
        if (text.startsWith("{\\rtf")) {
            return RICH_TEXT;
        }
        if (text.regionMatches(true, 0, "<?xml", 0, 5)
                || text.regionMatches(true, 0, "<html", 0, 5)
                || text.regionMatches(true, 0, "<!doctype", 0, 9)) {
            return MARKUP;
        }
        return isBinary(Texts.withoutEndMarks(text)) ? BINARY : TEXT;
    }

    public String description() {
        return description;
    }

    private static boolean isBinary(String text) {
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' && !Character.isWhitespace(c)) {
                controls++;
            }
        }
        return controls > 1 + text.length() / 50;
    }
}
