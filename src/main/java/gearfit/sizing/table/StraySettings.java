package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Language;
import gearfit.base.Messages;
import gearfit.base.Problem;
import gearfit.base.Wording;
import gearfit.input.Problems;
import gearfit.input.grid.Grid;
import gearfit.input.grid.Row;
import gearfit.input.table.Heading;
import gearfit.sizing.form.Key;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Recognises a setting of the duty, such as "ambient = 40", that the user has written into a table. It would not be read
 * there, so the table is refused: the default in its place could let a drive pass.
 */
final class StraySettings {
    private static final Pattern VALUE = Pattern.compile("(?i)[-+−]?[.,]?\\d.*|continuous|cyclic|reversing|EL\\d");
    private static final Pattern MODE_VALUE = Pattern.compile("(?i)continuous|cyclic|reversing");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*[=:]\\s*|\\s+(?=[-+]?\\d)");
    private static final Pattern KEY_UNIT = Pattern.compile("_(kgm2|C|m|mm|Nm|N|s)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");

    /** What people call these settings, beside their keys and labels. */
    private static final Map<String, Pattern> SYNONYMS = Map.of(
            "radial_N", Pattern.compile("radial(force|load|kraft|last)|quer(kraft|last)|f2?rad"),
            "axial_N", Pattern.compile("axial(force|load|kraft|last)|f2?ax"),
            "load_inertia_kgm2",
                    Pattern.compile("(momentof)?inertia|(last|massen)?tr(ä|ae)gheit(smoment)?|j(load|last|l)"),
            "ambient_C", Pattern.compile("ambient(temp.*)?|umgebung(stemp.*)?"),
            "emergency_torque_Nm", Pattern.compile("(emergency(stop|off)?|estop|not(aus|halt))(torque|moment)|m2not"));

    private StraySettings() {}

    /** Reports each of these settings that stands above the header, with its value beside it or below it. */
    static void checkPreamble(Grid grid, TableStructure structure, List<Key> keys, Problems problems) {
        List<Row> above = structure.rowsAboveData(grid);
        for (int index = 0; index < above.size(); index++) {
            Row row = above.get(index);
            boolean mayHaveValuesBelow = index + 1 < above.size() && !structure.isScopeExport();
            for (int column = 0; column < row.size(); column++) {
                String[] parts = ASSIGNMENT.split(row.text(column), 2);
                String beside = parts.length > 1 && !parts[1].isEmpty() ? parts[1] : nextFilledCell(row, column);
                String below = mayHaveValuesBelow ? above.get(index + 1).text(column) : "";
                // The only settings that are texts are units.
                keyNamed(parts[0], keys)
                        .filter(key -> key.kind() == Key.Kind.TEXT
                                ? Units.isKnown(beside)
                                : isValueOf(key, beside) || isValueOf(key, below))
                        .ifPresent(key -> problems.add(aboveTheHeader(row, parts[0], key)));
            }
        }
    }

    /** Whether the text begins like a number, or is a choice that some setting has. */
    static boolean isValue(String text) {
        return VALUE.matcher(text).matches();
    }

    static boolean isValueOf(Key key, String text) {
        return isMode(key) ? MODE_VALUE.matcher(text).matches() : isValue(text);
    }

    /** A column "mode" often holds labels or a controller's state, and not the duty's operating mode. */
    static boolean isMode(Key key) {
        return key.name().equals("mode");
    }

    /** Goes on with the advice to give the setting as an option. */
    static Problem withSetOption(Problem problem, Key key) {
        return problem.then(Messages.text("sizing.giveIt"))
                .option(Messages.text("sizing.asSetValue", key.name()), Problem.Setting.open(key.name()));
    }

    /** The key that the text names, with or without its unit: as a file spells it, by its label, or as people call it. */
    static Optional<Key> keyNamed(String text, List<Key> keys) {
        List<String> forms = List.of(plain(text), plain(Heading.parse(text).name()));
        return keys.stream()
                .filter(key -> forms.contains(plain(key.name()))
                        || forms.contains(plain(KEY_UNIT.matcher(key.name()).replaceFirst("")))
                        || Stream.of(Language.values())
                                .anyMatch(language ->
                                        forms.contains(plain(key.label().in(language))))
                        || (SYNONYMS.containsKey(key.name())
                                && forms.stream()
                                        .anyMatch(SYNONYMS.get(key.name()).asMatchPredicate())))
                .findFirst();
    }

    /** In lower case, and without spaces or punctuation. */
    static String plain(String text) {
        return PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    private static BadInputException aboveTheHeader(Row row, String name, Key key) {
        Problem problem = Problem.at(row.place(), Messages.text("sizing.aboveHeaderNotRead", Wording.quote(name)));
        return withSetOption(problem, key)
                .option(Messages.text("sizing.dutyFileNamesTable"))
                .then(Messages.text("sizing.orRemoveTheLine"))
                .exception();
    }

    private static String nextFilledCell(Row row, int column) {
        return row.texts().stream()
                .skip(column + 1L)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
