package gearfit.cli;

import gearfit.cli.command.ExitCode;
import gearfit.cli.command.Subcommand;
import gearfit.cli.options.DriveFlags;
import gearfit.input.text.UserFile;
import gearfit.viewer.Viewer;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "view",
        footer = {"  gearfit view", "  gearfit view \"P431SGSS0100 EZ402U\" --brake", "  gearfit view machine.json"})
final class ViewCommand extends Subcommand {
    @Parameters(paramLabel = "CODE|LAYOUT|DUTY", descriptionKey = "input")
    private List<String> words = new ArrayList<>();

    @Mixin
    private DriveFlags flags = new DriveFlags();

    @Override
    public Integer call() {
        String subject = String.join(" ", words);
        Optional<Path> file = file(subject);
        String code = subject.isBlank() || file.isPresent() ? Viewer.FIRST_DRIVE : subject;
        Viewer.run(gearfit(), gearfit().drive(code, flags.options()), file, chosenLanguage(), this::warn);
        return ExitCode.YES;
    }

    /** No type code has a dot or a slash in it. */
    private static Optional<Path> file(String subject) {
        if (subject.isBlank() || !(new File(subject).exists() || subject.matches("(?s).*[./\\\\].*"))) {
            return Optional.empty();
        }
        // A missing file is reported before any window opens.
        UserFile.open(Path.of(subject));
        return Optional.of(Path.of(subject));
    }
}
