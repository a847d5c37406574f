package gearfit.input.text;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Locale;

/** Tidies what people type and paste. */
public final class TypedText {
    private static final char DOS_END_OF_FILE = 0x1A;

    private TypedText() {}

    /** Makes every kind of space a plain one, drops invisible characters, joins accents to letters, and trims. */
    public static String clean(String text) {
        return plainSpaces(text).trim();
    }

    /** Drops every kind of space, control and invisible character from both ends. */
    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** As {@link #clean}, without trimming. */
    public static String plainSpaces(String text) {
        if (isAscii(text)) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isSpaceChar(c)) {
                plain.append(' ');
            } else if (!isInvisible(c)) {
                plain.append(c);
            }
        }
        return Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    /** Drops the padding and the end-of-file sign that old programs append. */
    public static String withoutEndMarks(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == DOS_END_OF_FILE)) {
            end--;
        }
        return text.substring(0, end);
    }

    /** Reads yes or no; the error does not name a place. */
    public static boolean flag(String text) {
        return switch (clean(text).toLowerCase(Locale.ROOT)) {
            case "yes", "y", "ja", "j", "true", "wahr", "on", "1", "1.0", "1,0", "1.00", "1,00", "x", "✓", "✔" -> true;
            case "no", "n", "nein", "false", "falsch", "off", "0", "0.0", "0,0", "0.00", "0,00", "", "-", "–" -> false;
            default -> throw new BadInputException(Messages.text("input.neitherYesNorNo", Wording.quote(text)));
        };
    }

    /** The file that a user's text names, relative to the folder; the error does not name a place. */
    public static Path fileIn(Path folder, String text) {
        try {
            // Backslashes are how Windows users write folders.
            return folder.resolve(text.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw new BadInputException(Messages.text("input.cannotFileNameCorrect", Wording.quote(text)), e);
        }
    }

    /** Joiners stay, since some scripts need them; byte-order marks, direction marks and soft hyphens go. */
    private static boolean isInvisible(char c) {
        return Character.getType(c) == Character.FORMAT && c != 0x200C && c != 0x200D;
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > 0x7F && (Character.isSpaceChar(c) || isInvisible(c)));
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0x7F) {
                return false;
            }
        }
        return true;
    }
}
