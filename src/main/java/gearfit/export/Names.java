package gearfit.export;

import java.util.Set;

/** Makes the names and descriptions that users give safe for the model formats. */
final class Names {
    private static final char REPLACEMENT = '\uFFFD';

    private Names() {}

    /** The text with spaces for line breaks and other control characters, and without what is not Unicode. */
    static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        int i = 0;
        while (i < text.length()) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                line.append(' ');
            } else {
                line.appendCodePoint((c >= 0xD800 && c <= 0xDFFF) || c == 0xFFFE || c == 0xFFFF ? REPLACEMENT : c);
            }
        }
        return line.toString();
    }

    /** The name, or if that is taken the name with a number. Some readers merge things that have the same name. */
    static String unique(String name, Set<String> taken) {
        String candidate = name;
        for (int number = 2; !taken.add(candidate); number++) {
            candidate = name + " (" + number + ")";
        }
        return candidate;
    }
}
