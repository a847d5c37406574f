package gearfit.parts;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** File names for positions that stay inside their folder and differ from each other on every file system. */
public final class FileStems {
    private static final int LONGEST_IN_BYTES = 120;
    private static final Pattern FORBIDDEN = Pattern.compile("[/\\\\:*?\"<>|\\p{C}\\p{Zl}\\p{Zp}]+");
    private static final Pattern LOOSE_ENDS = Pattern.compile("^[-._~\\s]+|[.\\s]+$");
    private static final Pattern WINDOWS_DEVICE =
            Pattern.compile("(?i)(con|prn|aux|nul|com[\\d¹²³]|lpt[\\d¹²³]) *(\\..*)?");

    private FileStems() {}

    /** A stem for each position, in their order: its name, or else its code and options. */
    public static List<String> of(List<Position> positions) {
        List<String> wanted = positions.stream().map(FileStems::stem).toList();
        Set<String> taken = new HashSet<>();
        wanted.forEach(stem -> taken.add(folded(stem)));
        Map<String, Integer> lastNumber = new HashMap<>();
        List<String> stems = new ArrayList<>();
        for (String stem : wanted) {
            String unique = stem;
            if (lastNumber.putIfAbsent(folded(stem), 1) != null) {
                do {
                    unique = stem + "-" + lastNumber.merge(folded(stem), 1, Integer::sum);
                } while (!taken.add(folded(unique)));
            }
            stems.add(unique);
        }
        return stems;
    }

    private static String stem(Position position) {
        String stem = FORBIDDEN
                .matcher(Normalizer.normalize(position.name(), Normalizer.Form.NFC))
                .replaceAll("_");
        stem = LOOSE_ENDS.matcher(shortened(stem)).replaceAll("");
        if (stem.isEmpty()) {
            return position.drive().label().replace(' ', '_');
        }
        return WINDOWS_DEVICE.matcher(stem).matches() ? "_" + stem : stem;
    }

    private static String shortened(String stem) {
        int end = stem.offsetByCodePoints(0, Math.min(LONGEST_IN_BYTES, stem.codePointCount(0, stem.length())));
        while (stem.substring(0, end).getBytes(StandardCharsets.UTF_8).length > LONGEST_IN_BYTES) {
            end = stem.offsetByCodePoints(end, -1);
        }
        return stem.substring(0, end);
    }

    private static String folded(String stem) {
        return stem.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
