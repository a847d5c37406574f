package gearfit.parts;

import gearfit.catalogue.Catalogue;
import gearfit.catalogue.Drive;
import gearfit.catalogue.DriveOptions;
import gearfit.layout.PlacedDrive;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One line of a parts list.
 *
 * @param name the user's name for it; may be empty
 * @param duty the file of the duty that it has to carry
 * @param seals the output seals to order, as typed; may be empty
 * @param mountingPosition the mounting position to order, as typed; may be empty
 * @param windingRpm the rated speed of the winding to order; without one, a duty chooses the best
 * @param place where it stands in its list, for messages
 */
public record Position(
        String name,
        Drive drive,
        int quantity,
        Optional<Path> duty,
        String seals,
        String mountingPosition,
        OptionalDouble windingRpm,
        String place) {

    /** A position that leaves the winding open. */
    public Position(
            String name,
            Drive drive,
            int quantity,
            Optional<Path> duty,
            String seals,
            String mountingPosition,
            String place) {
        this(name, drive, quantity, duty, seals, mountingPosition, OptionalDouble.empty(), place);
    }

    /** One piece of a layout's drive, with its duty and its winding. */
    public static Position of(PlacedDrive placed, String place) {
        return new Position(placed.name(), placed.drive(), 1, placed.duty(), "", "", placed.windingRpm(), place);
    }

    /** One piece of a drive, with no name and no order details. */
    public static Position of(Drive drive) {
        return new Position("", drive, 1, Optional.empty(), "", "", drive.code());
    }

    /** With the figures of these tables. */
    public Position in(Catalogue catalogue) {
        return withDrive(catalogue.own(drive));
    }

    Position withOptions(DriveOptions changes) {
        return withDrive(drive.with(changes));
    }

    private Position withDrive(Drive changed) {
        return new Position(name, changed, quantity, duty, seals, mountingPosition, windingRpm, place);
    }
}
