package gearfit.cli.sizing;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.catalogue.Drive;
import gearfit.cli.command.ExitCode;
import gearfit.cli.command.NumberOption;
import gearfit.cli.command.Subcommand;
import gearfit.cli.options.DriveFlags;
import gearfit.cli.options.DutyFlags;
import gearfit.sizing.Sizer;
import gearfit.sizing.Sizing;
import gearfit.sizing.Status;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        customSynopsis = "gearfit check [OPTIONS] CODE DUTY",
        footer = {
            "  gearfit check \"P422_0160 LM402U\" examples/duties/gantry-axis.json --explain",
            "  gearfit check PHA522F0250 EZ401U trace.csv --set ambient_C=30 --winding 3000 --json"
        })
public final class CheckCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "CODE DUTY", hideParamSyntax = true, descriptionKey = "input")
    private List<String> words = new ArrayList<>();

    @Option(names = "--winding", paramLabel = "RPM")
    private @Nullable String winding;

    @Option(names = "--explain")
    private boolean explain;

    @Option(names = "--json")
    private boolean json;

    @Mixin
    private DutyFlags duty = new DutyFlags();

    @Mixin
    private DriveFlags options = new DriveFlags();

    @Override
    public Integer call() {
        String last = words.get(words.size() - 1);
        // A last word such as EZ402U is the motor, so the duty was forgotten.
        if (words.size() < 2 || last.matches("(?i)[a-z]{2}\\d{3}[a-z]")) {
            throw new BadInputException(Messages.text("cli.nameTypeCodeThen"));
        }
        Drive drive = gearfit().drive(String.join(" ", words.subList(0, words.size() - 1)), options.options());
        Sizer sizer = gearfit().sizer(duty.read(path(last)));
        Sizing sizing =
                winding == null ? sizer.check(drive) : sizer.check(drive, NumberOption.parse("--winding", winding));
        if (json) {
            printJson(CheckJson.of(sizing));
        } else {
            CheckText.print(sizing, explain, out());
        }
        return sizing.verdict() == Status.PASS ? ExitCode.YES : ExitCode.NO;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new BadInputException(Messages.text("cli.cannotFileNameCorrect", Wording.quote(name)), e);
        }
    }
}
