package gearfit.cli;

import gearfit.sizing.duty.Duties;
import gearfit.sizing.duty.Duty;
import java.nio.file.Path;
import picocli.CommandLine.Command;

/** How to read a duty, as a mixin for each command that takes one. */
@Command
final class DutyFlags {
    Duty read(Path file) {
        return Duties.read(file);
    }
}
