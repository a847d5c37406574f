package gearfit.sizing.table;

import gearfit.base.BadInputException;
import gearfit.base.Phrase;
import gearfit.base.Wording;
import gearfit.input.Grid;
import gearfit.input.Heading;
import gearfit.input.Problems;
import gearfit.sizing.form.Default;
import gearfit.sizing.form.Values;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Which column of a table holds which channel, and in which unit. */
final class Columns {
    private final Grid grid;
    private final Layout layout;
    private final Values settings;
    private final Map<Channel, Integer> positions = new EnumMap<>(Channel.class);
    private final List<Integer> times = new ArrayList<>();
    private final List<Integer> ignored = new ArrayList<>();
    private final List<Default> defaults = new ArrayList<>();

    Columns(Grid grid, Layout layout, Values settings) {
        this.grid = grid;
        this.layout = layout;
        this.settings = settings;
        Problems problems = new Problems();
        for (Channel channel : Channel.values()) {
            settings.findText(channel.columnKey())
                    .ifPresent(name -> problems.check(() -> positions.put(channel, named(name.strip()))));
        }
        settings.findText(TableKeys.IGNORE).ifPresent(names -> ignore(names, problems));
        problems.throwIfAny();
        for (Channel channel :
                List.of(Channel.TORQUE, Channel.END_SPEED, Channel.SPEED, Channel.RADIAL, Channel.AXIAL)) {
            if (!has(channel)) {
                problems.check(() -> onlyOne(channel).ifPresent(column -> positions.put(channel, column)));
            }
        }
        problems.throwIfAny();
        times.addAll(has(Channel.TIME) ? List.of(of(Channel.TIME)) : likeliest(Channel.TIME));
        times.stream().findFirst().ifPresent(column -> positions.put(Channel.TIME, column));
        if (!has(Channel.SPEED)) {
            throw missing(Channel.SPEED, "");
        }
    }

    boolean has(Channel channel) {
        return positions.containsKey(channel);
    }

    boolean isIgnored(int column) {
        return ignored.contains(column);
    }

    boolean isRead(int column) {
        return positions.containsValue(column) || times.contains(column);
    }

    int of(Channel channel) {
        return Optional.ofNullable(positions.get(channel)).orElseThrow();
    }

    /** The time column that a channel goes by: the nearest on its left, else the first. */
    int timeOf(Channel channel) {
        return times.stream()
                .filter(column -> column < of(channel))
                .reduce((left, right) -> right)
                .orElse(times.get(0));
    }

    /** What turns the column's numbers into the channel's standard unit. */
    double factor(Channel channel, int column) {
        OptionalDouble scale = settings.findNumber(channel.scaleKey());
        if (scale.isPresent()) {
            if (scale.getAsDouble() == 0) {
                throw grid.error(channel.scaleKey().name() + " is 0. Give what a value of 1 stands for.");
            }
            return scale.getAsDouble();
        }
        Units units = channel.units();
        String written = layout.headings().get(column).unit();
        String unit = settings.findText(channel.unitKey()).orElse(written);
        if (unit.isBlank() && channel == Channel.END_SPEED) {
            return factor(Channel.SPEED, of(Channel.SPEED));
        }
        if (unit.isBlank()) {
            Default taken = Default.of(channel.unitKey(), Phrase.verbatim(units.standard()))
                    .under("table");
            defaults.remove(taken);
            defaults.add(taken);
            return 1;
        }
        String place = "the column " + Wording.quote(layout.name(column));
        double factor = units.factor(unit)
                .orElseThrow(() -> grid.error(place + " is in " + Wording.quote(unit) + ". Use " + units.choices()
                        + ", or say how many " + units.standard() + " at the output a value of 1 is (--scale "
                        + channel.id() + "=N, or " + channel.scaleKey().name() + ")."));
        if (units.factor(written).orElse(factor) != factor) {
            throw grid.error(place + " says " + Wording.quote(written) + ", but " + Wording.quote(unit)
                    + " is given for it. Remove one of the two.");
        }
        return factor;
    }

    /** The units that were taken for granted so far. */
    List<Default> defaults() {
        return defaults;
    }

    /** Says which columns are read, and which are not. */
    Phrase description() {
        Phrase read = Phrase.verbatim("");
        for (Map.Entry<Channel, Integer> each : positions.entrySet()) {
            String gap = read.english().isEmpty() ? "" : ", ";
            String column = Wording.quote(layout.name(each.getValue()));
            read = Phrase.of(
                    "{}{}{} = {}", "{}{}{} = {}", read, gap, each.getKey().label(), column);
        }
        List<String> others = all().filter(column -> !isRead(column))
                .filter(column -> layout.firstRows().stream().anyMatch(row -> row.isNumber(column)))
                .mapToObj(column -> Wording.quote(layout.name(column)))
                .toList();
        return others.isEmpty()
                ? read
                : Phrase.of("{}; not read: {}", "{}; nicht gelesen: {}", read, String.join(", ", others));
    }

    BadInputException missing(Channel channel, String otherCure) {
        return grid.error("no column holds the " + channel.id() + ". Name it (--column " + channel.id() + "=NAME, or "
                + channel.columnKey().name() + ")" + otherCure + ". The columns are " + listed(all()) + ".");
    }

    private void ignore(String names, Problems problems) {
        boolean isOneName = all().anyMatch(column -> layout.isCalled(column, names.strip()));
        for (String name : isOneName ? new String[] {names} : names.split(",", -1)) {
            if (!name.isBlank()) {
                problems.check(() -> ignored.add(named(name.strip())));
            }
        }
    }

    private int named(String name) {
        int[] found = all().filter(column -> layout.isCalled(column, name)).toArray();
        if (found.length != 1) {
            throw grid.error((found.length == 0 ? "no column is" : "several columns are") + " called "
                    + Wording.quote(name) + ". Use a column's number, or one of " + listed(all()) + ".");
        }
        if (positions.containsValue(found[0])) {
            throw grid.error("the column " + Wording.quote(name)
                    + " is named for two channels, or is also to be ignored. Name another.");
        }
        return found[0];
    }

    /** Of a set value and an actual one, the actual one is meant. */
    private Optional<Integer> onlyOne(Channel channel) {
        List<Integer> found = likeliest(channel);
        List<Integer> actual = found.stream()
                .filter(column -> layout.name(column).matches("(.*[^A-Za-z])?(?i:act|ist).*"))
                .toList();
        if (found.size() > 1 && actual.size() != 1) {
            throw grid.error(listed(found.stream().mapToInt(Integer::intValue)) + " could each be the " + channel.id()
                    + ". Name one (--column " + channel.id() + "=NAME, or "
                    + channel.columnKey().name() + ").");
        }
        return (found.size() > 1 ? actual : found).stream().findFirst();
    }

    private List<Integer> likeliest(Channel channel) {
        List<Heading> headings = layout.headings();
        int[] likeness = all().map(column -> positions.containsValue(column) || isIgnored(column)
                        ? 0
                        : channel.likeness(headings.get(column)))
                .toArray();
        int best = IntStream.of(likeness).max().orElse(0);
        return all().filter(column -> best > 0 && likeness[column] == best)
                .boxed()
                .toList();
    }

    private IntStream all() {
        return IntStream.range(0, layout.headings().size());
    }

    private String listed(IntStream columns) {
        return Wording.and(columns.limit(20)
                .mapToObj(column -> Wording.quote(layout.name(column)))
                .toList());
    }
}
