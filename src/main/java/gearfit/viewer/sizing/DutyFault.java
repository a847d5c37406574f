package gearfit.viewer.sizing;

import gearfit.base.Problem;
import gearfit.sizing.duty.DutyKeys;
import gearfit.sizing.table.TableKeys;
import gearfit.viewer.kit.Ui;
import java.util.stream.Stream;

/** A problem of the duty that is being edited, worded for the form in place of a terminal. */
record DutyFault(Problem problem) {
    /** The name under which the draft is read, and thus the place of a problem in it. */
    static final String DOCUMENT = "duty";

    static DutyFault at(String path, String message) {
        return new DutyFault(Problem.of(message).ofKey(path));
    }

    /** As "segments[3].time_s"; empty if it concerns the whole, or another file. */
    String path() {
        return problem.path();
    }

    boolean is(Problem.Kind kind) {
        return problem.kind() == kind;
    }

    /** The message with the form's fields in place of options, and with its place if that is in another file. */
    String text(Ui ui) {
        boolean elsewhere = path().isEmpty()
                && !problem.place().isEmpty()
                && !problem.place().equals(DOCUMENT);
        return (elsewhere ? problem.place() + ": " : "") + problem.text(option -> fieldFor(option, ui));
    }

    /** A setting that comes with its value gets a button, and need not be named. */
    private static String fieldFor(Problem.Piece option, Ui ui) {
        return option.settings().stream()
                .filter(setting -> setting.value().isEmpty())
                .flatMap(setting -> Stream.concat(TableKeys.SETTINGS.stream(), DutyKeys.SETTINGS.stream())
                        .filter(key -> key.name().equals(setting.key())))
                .findFirst()
                .map(key -> " (" + ui.quoted(key.label()) + ")")
                .orElse("");
    }
}
