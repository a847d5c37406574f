package gearfit.viewer.sizing;

import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.sizing.table.Channel;
import gearfit.sizing.table.TableKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A button that settles a complaint about a table, by giving one of the table's keys a value. */
record TableCure(Phrase label, String key, String value) {

    /** One for each setting of the fault that comes with its value, unless the table has that key already. */
    static List<TableCure> of(Fault fault, Fields table) {
        List<TableCure> cures = new ArrayList<>();
        for (Problem.Setting setting : fault.problem().settings()) {
            String key = setting.key();
            if (key.equals(TableKeys.IGNORE.name())) {
                String all = table.has(key) ? table.text(key) + ", " + setting.value() : setting.value();
                cures.add(new TableCure(new Phrase("Ignore it", "Ignorieren"), key, all));
            } else if (!setting.value().isEmpty() && !table.has(key)) {
                Stream.of(Channel.values())
                        .filter(channel -> channel.columnKey().name().equals(key))
                        .forEach(channel -> cures.add(new TableCure(channel.label(), key, setting.value())));
            }
        }
        return cures;
    }
}
