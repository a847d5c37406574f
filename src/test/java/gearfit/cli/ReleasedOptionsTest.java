package gearfit.cli;

import gearfit.release.Recorded;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Every command and option of a release must stay, and take as many values as it did. */
class ReleasedOptionsTest {

    @Test
    void noCommandOrOptionIsGone() {
        Recorded.assertStillOffered("options.txt", offered(Commands.all().getCommandSpec()));
    }

    private static List<String> offered(CommandSpec command) {
        String name = command.qualifiedName();
        List<String> lines = new ArrayList<>(List.of(name));
        for (OptionSpec option : command.options()) {
            for (String spelling : option.names()) {
                lines.add(name + " " + spelling + (option.arity().min() > 0 ? " VALUE" : "")
                        + (option.isMultiValue() ? " (repeated)" : "") + (option.required() ? " (required)" : ""));
            }
        }
        command.positionalParameters().forEach(each -> lines.add(name + " parameters " + each.arity()));
        command.subcommands().values().forEach(each -> lines.addAll(offered(each.getCommandSpec())));
        return lines;
    }
}
