package gearfit.input.text;

import gearfit.base.Phrase;
import java.nio.charset.StandardCharsets;

/** What a file holds, judged by its first bytes, since endings often lie. */
public enum FileKind {
    TEXT(new Phrase("text", "Text")),
    WORKBOOK(new Phrase("a workbook or another ZIP archive", "eine Arbeitsmappe oder ein anderes ZIP-Archiv")),
    OPEN_DOCUMENT(new Phrase("an OpenDocument file (.ods)", "eine OpenDocument-Datei (.ods)")),
    OLD_OFFICE(new Phrase(
            "an old Excel file (.xls) or a workbook with a password",
            "eine alte Excel-Datei (.xls) oder eine Arbeitsmappe mit Kennwort")),
    PDF(new Phrase("a PDF file", "eine PDF-Datei")),
    RICH_TEXT(new Phrase("formatted text (.rtf)", "formatierter Text (.rtf)")),
    MARKUP(new Phrase("an XML or HTML file", "eine XML- oder HTML-Datei")),
    BINARY(new Phrase("a binary file", "eine Binärdatei"));

    private final Phrase description;

    FileKind(Phrase description) {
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
        return isBinary(TypedText.withoutEndMarks(text)) ? BINARY : TEXT;
    }

    public Phrase description() {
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
