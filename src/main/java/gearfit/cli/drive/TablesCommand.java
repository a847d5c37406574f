package gearfit.cli.drive;

import gearfit.Gearfit;
import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.terminal.TextTable;
import java.nio.file.Path;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tables",
        customSynopsis = "gearfit tables check DIR [--json]",
        footer = "  gearfit tables check examples/tables")
public final class TablesCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "check", descriptionKey = "action")
    private String action = "";

    @Parameters(index = "1", paramLabel = "DIR", descriptionKey = "input")
    private Path folder = Path.of("");

    @Option(names = "--json")
    private boolean json;

    @Override
    public Integer call() {
        if (!action.equals("check")) {
            throw new BadInputException(Messages.text("cli.tablesCannotUseGearfit", Wording.quote(action)));
        }
        Map<String, Integer> counts = Gearfit.open(folder).catalogue().userRowCounts();
        if (json) {
            printJson(new TablesJson(folder.toString(), counts));
        } else {
            out().println(Messages.text("cli.noFaultsFound", folder));
            TextTable table = new TextTable(Messages.text("cli.table"), ">" + Messages.text("cli.rows"));
            counts.forEach((name, rows) -> table.add(name, rows));
            table.print(out());
        }
        return ExitCode.YES;
    }

    record TablesJson(String folder, Map<String, Integer> rows) {}
}
