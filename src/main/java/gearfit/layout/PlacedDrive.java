package gearfit.layout;

import gearfit.base.BadInputException;
import gearfit.base.Messages;
import gearfit.catalogue.Drive;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A drive at its place in the machine.
 *
 * @param cableSpaceMm the height over the connector that must stay free; 0 for none
 * @param duty the file of the duty that it must carry
 * @param windingRpm the winding to check the duty with; without one, the best of the code's
 */
public record PlacedDrive(
        String name,
        Drive drive,
        Placement placement,
        double cableSpaceMm,
        Optional<Path> duty,
        OptionalDouble windingRpm) {

    public PlacedDrive {
        name = name.strip();
        if (name.isEmpty()) {
            throw new BadInputException(Messages.text("layout.driveNameEmptyGive"));
        }
        Layout.requireLength("cable_space_mm", cableSpaceMm);
    }

    public static PlacedDrive of(String name, Drive drive, Placement placement) {
        return new PlacedDrive(name, drive, placement, 0, Optional.empty(), OptionalDouble.empty());
    }

    public PlacedDrive withName(String changed) {
        return new PlacedDrive(changed, drive, placement, cableSpaceMm, duty, windingRpm);
    }

    /** The winding is kept only if the code stays. */
    public PlacedDrive withDrive(Drive changed) {
        OptionalDouble winding = changed.code().equals(drive.code()) ? windingRpm : OptionalDouble.empty();
        return new PlacedDrive(name, changed, placement, cableSpaceMm, duty, winding);
    }

    public PlacedDrive withPlacement(Placement changed) {
        return new PlacedDrive(name, drive, changed, cableSpaceMm, duty, windingRpm);
    }

    public PlacedDrive withCableSpace(double millimetres) {
        return new PlacedDrive(name, drive, placement, millimetres, duty, windingRpm);
    }

    public PlacedDrive withDuty(Path file) {
        return new PlacedDrive(name, drive, placement, cableSpaceMm, Optional.of(file), windingRpm);
    }

    public PlacedDrive withoutDuty() {
        return new PlacedDrive(name, drive, placement, cableSpaceMm, Optional.empty(), OptionalDouble.empty());
    }
}
