package gearfit.input.table;

import java.util.ArrayList;
import java.util.List;

/**
 * A column that a reader expects. Its names match a heading with or without the heading's unit, in any letter case and
 * with or without spaces and underscores: "end speed" matches {@code End_Speed [rpm]}.
 *
 * @param names its name, then the others that people give it, the best first
 * @param isRequired whether a table without it is refused
 */
public record Column(List<String> names, boolean isRequired) {

    public Column {
        names = List.copyOf(names);
    }

    public static Column required(String name, String... aliases) {
        return new Column(listed(name, aliases), true);
    }

    public static Column optional(String name, String... aliases) {
        return new Column(listed(name, aliases), false);
    }

    public String name() {
        return names.get(0);
    }

    public boolean matches(Heading heading) {
        List<String> keys = names.stream().map(Heading::key).toList();
        return keys.contains(Heading.key(heading.text())) || keys.contains(Heading.key(heading.name()));
    }

    private static List<String> listed(String name, String... aliases) {
        List<String> names = new ArrayList<>(List.of(aliases));
        names.add(0, name);
        return names;
    }
}
