package gearfit.input.text;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import java.nio.charset.StandardCharsets;

/** What a file holds, judged by its first bytes, since endings often lie. */
public enum ContentKind {
    TEXT(Messages.phrase("input.text")),
    WORKBOOK(Messages.phrase("input.workbookAnotherZipArchive")),
    OPEN_DOCUMENT(Messages.phrase("input.anOpendocumentFileOds")),
    OLD_OFFICE(Messages.phrase("input.oldExcelFileXls")),
    PDF(Messages.phrase("input.aPdfFile")),
    RICH_TEXT(Messages.phrase("input.formattedTextRtf")),
    MARKUP(Messages.phrase("input.xmlHtmlFile")),
    BINARY(Messages.phrase("input.aBinaryFile"));

    private final Phrase description;

    ContentKind(Phrase description) {
        this.description = description;
    }

    static ContentKind of(byte[] head) {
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
