package gearfit.cli.options;

import gearfit.Gearfit;
import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.base.Wording;
import gearfit.layout.Layout;
import gearfit.layout.PlacedDrive;
import gearfit.layout.SpaceSelection;
import gearfit.selection.Criteria;
import gearfit.sizing.duty.Duty;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The place in a layout at which {@code select} looks for a drive, as a mixin. */
public final class PlaceFlags {
    @Option(names = "--layout", paramLabel = "FILE")
    private @Nullable Path file;

    @Option(names = "--drive", paramLabel = "NAME")
    private @Nullable String drive;

    /** Nothing if no layout is named. With one drive in the layout, its name may be left out. */
    public Optional<SpaceSelection> select(Gearfit gearfit, Duty duty, Criteria criteria, int count) {
        if (file == null) {
            if (drive != null) {
                throw new BadInputException(Messages.text("cli.driveNamesDriveLayout"));
            }
            return Optional.empty();
        }
        Layout layout = gearfit.layout(file);
        List<String> names = layout.drives().stream().map(PlacedDrive::name).toList();
        if (drive == null && names.size() != 1) {
            throw new BadInputException(
                    names.isEmpty()
                            ? Messages.text("cli.layoutNoDrivesAddOne", file)
                            : Messages.text(
                                    "cli.sayWhosePlaceFill",
                                    Wording.or(
                                            names.stream().map(Wording::quote).toList())));
        }
        String place = drive == null ? names.get(0) : drive;
        return Optional.of(SpaceSelection.of(layout, place, gearfit.sizer(duty), criteria, count));
    }
}
