package gearfit.cli;

import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(name = "completion", footer = "  source <(gearfit completion)")
final class CompletionCommand extends Subcommand {
    @Override
    public Integer call() {
        out().print(AutoComplete.bash("gearfit", Commands.all()));
        return ExitCode.YES;
    }
}
