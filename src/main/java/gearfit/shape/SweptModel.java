package gearfit.shape;

import gearfit.catalogue.Drive;

/** A drive with the room that its shaft and key take while they turn. */
public final class SweptModel {
    private SweptModel() {}

    /** The model in which the key is replaced by the ring that it sweeps. */
    public static DriveModel of(Drive drive) {
        return new DriveModel(drive, true);
    }

    /** The diameter of the circle that the corners of a turning key describe, in mm. */
    public static double keyDiameter(Drive drive) {
        return 2 * Math.hypot(new DriveSizes(drive).keyTop(), drive.value("u") / 2);
    }
}
