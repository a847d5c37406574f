package gearfit.viewer.sizing;

import gearfit.base.Phrase;
import gearfit.sizing.duty.DutyKeys;
import gearfit.sizing.table.TableKeys;
import gearfit.viewer.kit.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The reader of tables advises options of the command line. This turns them into the form's fields and buttons. */
final class TableAdvice {
    static final String IGNORED = "ignore_columns";

    private static final Pattern OPTIONS = Pattern.compile(" \\((--[^)]*)\\)");
    private static final Pattern SETTING = Pattern.compile("--set (\\w+)=VALUE");
    private static final Pattern UNREAD = Pattern.compile("--set " + IGNORED + "=(\\d+)");
    private static final Pattern WORD_END = Pattern.compile("\\W+");

    /** A value for one of the table's keys that settles a complaint. */
    record Cure(Phrase label, String key, String value) {}

    private TableAdvice() {}

    /** Whether the message advises one of the table's settings. */
    static boolean isIn(String message) {
        return OPTIONS.matcher(message).find();
    }

    static String inFormWords(Ui ui, String message) {
        String text = OPTIONS.matcher(message).replaceAll(options -> {
            // The buttons below the message stand for these.
            if (UNREAD.matcher(message).find()) {
                return "";
            }
            return WORD_END.splitAsStream(options.group(1).replace("--as ", "kind "))
                    .flatMap(word -> label(ui, word).stream())
                    .findFirst()
                    .map(label -> Matcher.quoteReplacement(" (" + label + ")"))
                    .orElse("");
        });
        return SETTING.matcher(text)
                .replaceAll(setting ->
                        Matcher.quoteReplacement(label(ui, setting.group(1)).orElse(setting.group(1))));
    }

    /** What can be done with a column that is not read; nothing for any other message. */
    static List<Cure> cures(String message, Fields table) {
        Matcher unread = UNREAD.matcher(message);
        if (!unread.find()) {
            return List.of();
        }
        String column = unread.group(1);
        List<Cure> cures = new ArrayList<>();
        if (message.contains("with radial or axial")) {
            cures.add(new Cure(new Phrase("Radial force", "Radialkraft"), "radial_column", column));
            cures.add(new Cure(new Phrase("Axial force", "Axialkraft"), "axial_column", column));
            cures.removeIf(cure -> table.has(cure.key()));
        }
        String all = table.has(IGNORED) ? table.text(IGNORED) + ", " + column : column;
        cures.add(new Cure(new Phrase("Ignore it", "Ignorieren"), IGNORED, all));
        return cures;
    }

    private static Optional<String> label(Ui ui, String name) {
        return Stream.concat(TableKeys.SETTINGS.stream(), DutyKeys.SETTINGS.stream())
                .filter(key -> key.name().equals(name))
                .findFirst()
                .map(key -> "“" + ui.text(key.label()) + "”");
    }
}
