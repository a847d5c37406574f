package gearfit.parts;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import java.util.ArrayList;
import java.util.List;

/**
 * The positions that could be read from a list.
 *
 * @param problems one message for each row that could not be read
 * @param warnings what else the user should know, such as a column that was not read
 */
public record PartsList(List<Position> positions, List<String> problems, List<String> warnings) {
    public PartsList {
        positions = List.copyOf(positions);
        problems = List.copyOf(problems);
        warnings = List.copyOf(warnings);
    }

    public static PartsList of(List<Drive> drives) {
        return new PartsList(drives.stream().map(Position::of).toList(), List.of(), List.of());
    }

    /** The drives with these options, leaving out those that cannot have them. */
    public static PartsList ofAllThatTake(List<Drive> drives, DriveOptions options) {
        List<Position> positions = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (Drive drive : drives) {
            try {
                positions.add(Position.of(drive.with(options)));
            } catch (BadInputException e) {
                reasons.addAll(e.problems());
            }
        }
        if (reasons.isEmpty()) {
            return new PartsList(positions, List.of(), List.of());
        }
        List<String> message = List.of(Messages.text("parts.drivesCannotTheseOptions", reasons.size(), reasons.get(0)));
        return positions.isEmpty()
                ? new PartsList(positions, message, List.of())
                : new PartsList(positions, List.of(), message);
    }

    /** The positions, for a use in which none may be missing. */
    public List<Position> complete() {
        if (!problems.isEmpty()) {
            throw new BadInputException(problems);
        }
        return positions;
    }
}
