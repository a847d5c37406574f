package gearfit.cli;

import gearfit.cli.command.LanguageFlag;
import gearfit.cli.drive.CompareCommand;
import gearfit.cli.drive.InfoCommand;
import gearfit.cli.drive.ListCommand;
import gearfit.cli.drive.TablesCommand;
import gearfit.cli.files.BatchCommand;
import gearfit.cli.files.DrawingCommand;
import gearfit.cli.files.ModelCommand;
import gearfit.cli.files.OfferCommand;
import gearfit.cli.layout.LayoutCommand;
import gearfit.cli.sizing.CheckCommand;
import gearfit.cli.sizing.SelectCommand;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The table of commands. Only the one in use is loaded, since reading its options takes start-up time. A lambda that
 * names a picocli type, here or in {@link Main}, would keep that type out of the class archive.
 */
final class Commands {
    static final List<String> NAMES = List.of(
            "model",
            "info",
            "list",
            "batch",
            "check",
            "select",
            "drawing",
            "offer",
            "compare",
            "layout",
            "view",
            "tables",
            "freecad",
            "completion");

    private Commands() {}

    /** The program with just this command, if there is one of that name. */
    static Optional<CommandLine> only(String name) {
        Optional<Object> command = create(name);
        return command.isEmpty()
                ? Optional.empty()
                : Optional.of(new CommandLine(CommandSpec.create().name("gearfit")).addSubcommand(command.get()));
    }

    /** The program with all commands, for help and completion. */
    static CommandLine all() {
        String version = Objects.requireNonNullElse(Commands.class.getPackage().getImplementationVersion(), "(source)");
        CommandSpec root = CommandSpec.create()
                .name("gearfit")
                .version("gearfit " + version)
                .mixinStandardHelpOptions(true);
        root.usageMessage().width(100);
        CommandLine program = new CommandLine(root);
        for (String name : NAMES) {
            program.addSubcommand(create(name).orElseThrow());
        }
        CommandLine help = new CommandLine(new HelpCommand()).addMixin("language", new LanguageFlag());
        return program.addMixin("language", new LanguageFlag()).addSubcommand(help);
    }

    /** Typed as Object, since the verifier would load every command to prove that it is a Subcommand. */
    private static Optional<Object> create(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "model" -> new ModelCommand();
                    case "info" -> new InfoCommand();
                    case "list" -> new ListCommand();
                    case "batch" -> new BatchCommand();
                    case "check" -> new CheckCommand();
                    case "select" -> new SelectCommand();
                    case "drawing" -> new DrawingCommand();
                    case "offer" -> new OfferCommand();
                    case "compare" -> new CompareCommand();
                    case "layout" -> new LayoutCommand();
                    case "view" -> new ViewCommand();
                    case "tables" -> new TablesCommand();
                    case "freecad" -> new FreecadCommand();
                    case "completion" -> new CompletionCommand();
                    default -> null;
                });
    }
}
