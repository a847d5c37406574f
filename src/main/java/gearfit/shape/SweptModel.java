package gearfit.shape;

import gearfit.catalogue.Drive;

/** A drive with the room that its shaft and key take while they turn. */
public final class SweptModel {
    private SweptModel() {}

    /** Its key is the ring that the key sweeps. */
    public static DriveModel of(Drive drive) {
        return new DriveModel(drive, true);
    }

    /** Of the circle that the corners of a keyed shaft's key describe, in mm. */
    public static double keyDiameter(Drive drive) {
        return 2 * Math.hypot(new Sizes(drive).keyTop(), drive.value("u") / 2);
    }
}
