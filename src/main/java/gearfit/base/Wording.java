package gearfit.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Pieces of error messages: lists in prose, quoted input and suggestions. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    /** Joins as "a, b and c". */
    public static String and(Collection<?> items) {
        return join(items, Messages.text("base.and"));
    }

    /** Joins as "a, b or c". */
    public static String or(Collection<?> items) {
        return join(items, Messages.text("base.or"));
    }

    /** Quotes a user's text on one line, shortened and without control characters. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
    }

    /** The candidates that are spelt most like the text, in any letter case, nearest first. */
    public static List<String> nearest(String text, Collection<String> candidates, int count) {
        String wanted =
                text.substring(0, Math.min(text.length(), LONGEST_QUOTE)).toLowerCase(Locale.ROOT);
        LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
        return candidates.stream()
                .sorted(Comparator.comparingInt(each -> distance.apply(wanted, each.toLowerCase(Locale.ROOT))))
                .limit(count)
                .toList();
    }

    private static String join(Collection<?> items, String conjunction) {
        List<String> words = items.stream().map(Object::toString).toList();
        if (words.size() < 2) {
            return String.join("", words);
        }
        return String.join(", ", words.subList(0, words.size() - 1)) + " " + conjunction + " "
                + words.get(words.size() - 1);
    }
}
