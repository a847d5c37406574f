package gearfit.sizing.table;

import gearfit.base.BadInputException;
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
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Refuses what a table says about the load and would not be read, since a drive could pass for lack of it. */
final class Unread {
    private static final Pattern FORCE_NAME = Pattern.compile("force|kraft|thrust|radial|axial|querlast|tension|zug$");
    private static final Pattern FORCE_UNIT = Pattern.compile("(?i)[mk]?n|newtons?|kgf|kp|lbs?");
    private static final Pattern LOAD_NAME =
            Pattern.compile("torque|trq|moment|speed|velo|drehzahl|geschw|inertia|tr(ä|ae)gheit|^(pay)?load$|^last$|^j$"
                    + "|repeat|repetition|wiederhol|^cycles$|^zyklen$|fa[ck]tor|emergency|notaus|nothalt");
    private static final Pattern LOAD_UNIT = Pattern.compile("(?i)kg(.?c?m.?[2²])?|m?m/(s|min)|m?nm|nmm");
    private static final Pattern VALUE = Pattern.compile("(?i)[-+−]?[.,]?\\d.*|continuous|cyclic|reversing|EL\\d");
    private static final Pattern CHOICE = Pattern.compile("(?i)continuous|cyclic|reversing");
    private static final Pattern ASSIGNMENT = Pattern.compile("\\s*[=:]\\s*|\\s+(?=[-+]?\\d)");
    private static final Pattern KEY_UNIT = Pattern.compile("_(kgm2|C|m|mm|Nm|N|s)$");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d]");

    private static final Map<String, Pattern> SPOKEN = Map.of(
            "radial_N", Pattern.compile("radial(force|load|kraft|last)|quer(kraft|last)|f2?rad"),
            "axial_N", Pattern.compile("axial(force|load|kraft|last)|f2?ax"),
            "load_inertia_kgm2",
                    Pattern.compile("(momentof)?inertia|(last|massen)?tr(ä|ae)gheit(smoment)?|j(load|last|l)"),
            "ambient_C", Pattern.compile("ambient(temp.*)?|umgebung(stemp.*)?"),
            "emergency_torque_Nm", Pattern.compile("(emergency(stop|off)?|estop|not(aus|halt))(torque|moment)|m2not"));
    private static final List<Channel> FORCES = List.of(Channel.RADIAL, Channel.AXIAL);

    private final Grid grid;
    private final Layout layout;
    private final Columns columns;
    private final List<Key> dutyKeys;

    Unread(Grid grid, Layout layout, Columns columns, List<Key> dutyKeys) {
        this.grid = grid;
        this.layout = layout;
        this.columns = columns;
        // A name is a label.
        this.dutyKeys =
                dutyKeys.stream().filter(key -> !key.name().equals("name")).toList();
    }

    void checkSegments(Problems problems) {
        List<Row> rows = grid.rows().stream()
                .filter(row -> row.line() >= layout.firstLine())
                .toList();
        for (int column = 0; column < layout.headings().size(); column++) {
            if (columns.isIgnored(column)) {
                continue;
            }
            int at = column;
            Heading heading = layout.headings().get(column);
            Optional<Key> key = named(heading.text(), dutyKeys)
                    .filter(found -> rows.stream().anyMatch(row -> isValue(found, row.text(at))));
            if (key.isPresent()) {
                problems.add(setting(column, key.get()));
            } else if (!columns.isRead(column)
                    && (isForce(heading) || isOtherLoad(heading))
                    && rows.stream().anyMatch(row -> VALUE.matcher(row.text(at)).matches())) {
                List<Channel> channels = isForce(heading)
                        ? FORCES
                        : List.of(Channel.SPEED, Channel.END_SPEED, Channel.TORQUE, Channel.RADIAL, Channel.AXIAL);
                problems.add(unknownLoad(column, channels));
            }
        }
    }

    /** A trace rightly has other channels, but a force among them may be the shaft's. */
    void checkTrace(Predicate<Key> isGiven, Problems problems) {

        for (int column = 0; column < layout.headings().size(); column++) {
            Heading heading = layout.headings().get(column);
            if (columns.isRead(column) || columns.isIgnored(column)) {
                continue;
            }
            if (isForce(heading)) {
                problems.add(unknownLoad(column, FORCES));
            }
            int at = column;
            named(heading.text(), dutyKeys)
                    .filter(key -> !key.name().equals("mode") && !isGiven.test(key))
                    .ifPresent(key -> problems.add(setting(at, key)));
        }
    }

    /** A setting above the header is harmless only if the duty gives it too. */
    void checkPreamble(Predicate<Key> isGiven, Problems problems) {
        List<Key> keys = Stream.of(
                        dutyKeys.stream(),
                        TableKeys.OF_TRACE.stream(),
                        Stream.of(Channel.values())
                                .flatMap(channel -> Stream.of(channel.unitKey(), channel.scaleKey())))
                .flatMap(each -> each)
                .filter(key -> !isGiven.test(key) && !key.equals(TableKeys.SAMPLE_TIME) && !isChannel(key))
                .toList();
        List<Row> above = layout.above(grid);
        for (int index = 0; index < above.size(); index++) {
            Row row = above.get(index);
            for (int column = 0; column < row.size(); column++) {
                String[] parts = ASSIGNMENT.split(row.text(column), 2);
                String beside = parts.length > 1 && !parts[1].isEmpty() ? parts[1] : nextFilled(row, column);
                String below = index + 1 < above.size() && !layout.scope()
                        ? above.get(index + 1).text(column)
                        : "";
                named(parts[0], keys)
                        .filter(key -> key.kind() == Key.Kind.TEXT
                                ? Units.isKnown(beside)
                                : isValue(key, beside) || isValue(key, below))
                        .ifPresent(key -> problems.add(asSetting(
                                        Problem.at(
                                                row.place(),
                                                Messages.text(
                                                        "{} above the header is not read.",
                                                        "{} über der Kopfzeile wird nicht gelesen.",
                                                        Wording.quote(parts[0]))),
                                        key)
                                .option(Messages.text(
                                        " or in a duty file that names this table",
                                        " oder in einer Lastfalldatei, die diese Tabelle nennt"))
                                .then(Messages.text(", or remove the line.", ", oder die Zeile entfernen."))
                                .exception()));
            }
        }
    }

    /** A force that has its column is named in the header, which is no setting. */
    private boolean isChannel(Key key) {
        return (key.equals(TableKeys.RADIAL) && columns.has(Channel.RADIAL))
                || (key.equals(TableKeys.AXIAL) && columns.has(Channel.AXIAL));
    }

    private static String nextFilled(Row row, int column) {
        return row.texts().stream()
                .skip(column + 1L)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private BadInputException unknownLoad(int column, List<Channel> channels) {
        String number = Integer.toString(column + 1);
        Problem.Setting[] settings = channels.stream()
                .filter(channel -> !columns.has(channel))
                .map(channel -> new Problem.Setting(channel.columnKey().name(), number))
                .toArray(Problem.Setting[]::new);
        String option = Messages.text(
                " (--column CHANNEL={}, or CHANNEL_column, with {})",
                " (--column KANAL={} oder KANAL_column, mit {})",
                number,
                Wording.or(channels.stream().map(Channel::id).toList()));
        return orIgnore(
                grid.problem(Messages.text(
                                "the column {} looks like a load, and is not read. Name its channel",
                                "die Spalte {} sieht nach einer Last aus und wird nicht gelesen. Ihren Kanal benennen",
                                layout.quoted(column)))
                        .option(option, settings),
                column);
    }

    private BadInputException setting(int column, Key key) {
        Problem problem = grid.problem(Messages.text(
                "the column {} is a setting of the whole duty.",
                "die Spalte {} ist eine Einstellung des ganzen Lastfalls.",
                layout.quoted(column)));
        return withIgnoreOption(
                asSetting(problem, key)
                        .then(Messages.text(", and have the column ignored", " und die Spalte ignorieren lassen")),
                column);
    }

    private static Problem asSetting(Problem problem, Key key) {
        return problem.then(Messages.text(" Give it", " Den Wert angeben"))
                .option(
                        Messages.text(" as --set {}=VALUE", " mit --set {}=WERT", key.name()),
                        Problem.Setting.open(key.name()));
    }

    /** Ends the message with the cure for a column that does not load the drive. */
    static BadInputException orIgnore(Problem problem, int column) {
        return withIgnoreOption(
                problem.then(Messages.text(", or have the column ignored", " oder die Spalte ignorieren lassen")),
                column);
    }

    private static BadInputException withIgnoreOption(Problem problem, int column) {
        String key = TableKeys.IGNORE.name();
        return problem.option(
                        Messages.text(
                                " (--set {}={}; several with commas)",
                                " (--set {}={}; mehrere mit Kommas)",
                                key,
                                column + 1),
                        new Problem.Setting(key, Integer.toString(column + 1)))
                .then(".")
                .exception();
    }

    /** A column "mode" often holds labels or a controller's state. */
    private static boolean isValue(Key key, String text) {
        return (key.name().equals("mode") ? CHOICE : VALUE).matcher(text).matches();
    }

    private static boolean isForce(Heading heading) {
        return Units.FORCE.factor(heading.unit()).isPresent()
                || FORCE_UNIT.matcher(heading.unit()).matches()
                || (!Units.isKnown(heading.unit())
                        && FORCE_NAME.matcher(plain(heading.name())).find());
    }

    private static boolean isOtherLoad(Heading heading) {
        return Units.SPEED.factor(heading.unit()).isPresent()
                || Units.TORQUE.factor(heading.unit()).isPresent()
                || LOAD_UNIT.matcher(heading.unit()).matches()
                || LOAD_NAME.matcher(plain(heading.name())).find()
                || Stream.of(Channel.values())
                        .anyMatch(channel ->
                                channel != Channel.TIME && channel.column().matches(heading));
    }

    /** The key that the text names, with or without its unit: as a file spells it, by its label, or as people call it. */
    private static Optional<Key> named(String text, List<Key> keys) {
        List<String> forms = List.of(plain(text), plain(Heading.parse(text).name()));
        return keys.stream()
                .filter(key -> forms.contains(plain(key.name()))
                        || forms.contains(plain(KEY_UNIT.matcher(key.name()).replaceFirst("")))
                        || forms.contains(plain(key.label().english()))
                        || forms.contains(plain(key.label().german()))
                        || (SPOKEN.containsKey(key.name())
                                && forms.stream()
                                        .anyMatch(SPOKEN.get(key.name()).asMatchPredicate())))
                .findFirst();
    }

    private static String plain(String text) {
        return PUNCTUATION.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("");
    }
}
