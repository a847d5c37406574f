package gearfit.viewer.sizing;

import gearfit.base.Messages;
import gearfit.base.Phrase;
import gearfit.base.Problem;
import gearfit.sizing.table.Channel;
import gearfit.sizing.table.TableKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A value for one of a table's keys that settles an error about the table. The form offers it as a button. */
record SuggestedSetting(Phrase label, String key, String value) {

    /** One for each setting of the fault that comes with its value, unless the table has that key already. */
    static List<SuggestedSetting> of(DutyFault fault, DraftObject table) {
        List<SuggestedSetting> suggestions = new ArrayList<>();
        for (Problem.Setting setting : fault.problem().settings()) {
            String key = setting.key();
            if (key.equals(TableKeys.IGNORE.name())) {
                String all = table.has(key) ? table.text(key) + ", " + setting.value() : setting.value();
                suggestions.add(new SuggestedSetting(Messages.phrase("viewer.ignoreIt"), key, all));
            } else if (!setting.value().isEmpty() && !table.has(key)) {
                Stream.of(Channel.values())
                        .filter(channel -> channel.columnKey().name().equals(key))
                        .forEach(channel ->
                                suggestions.add(new SuggestedSetting(channel.label(), key, setting.value())));
            }
        }
        return suggestions;
    }
}
