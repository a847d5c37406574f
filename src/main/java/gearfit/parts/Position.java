package gearfit.parts;

import gearfit.catalogue.Drive;
import java.nio.file.Path;
import java.util.Optional;

/**
 * One line of a parts list.
 *
 * @param name the user's name for it; may be empty
 * @param duty the file of the duty that it has to carry
 * @param seals the output seals to order, as typed; may be empty
 * @param mountingPosition the mounting position to order, as typed; may be empty
 * @param place where it stands in its list, for messages
 */
public record Position(
        String name,
        Drive drive,
        int quantity,
        Optional<Path> duty,
        String seals,
        String mountingPosition,
        String place) {

    /** One piece of a drive, with no name and no order details. */
    public static Position of(Drive drive) {
        return new Position("", drive, 1, Optional.empty(), "", "", drive.code());
    }
}
