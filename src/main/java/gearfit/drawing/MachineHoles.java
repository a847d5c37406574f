package gearfit.drawing;

/** What the machine has for the drive's fastening screws. */
public enum MachineHoles {
    /** Holes through which the screws pass. */
    CLEARANCE,
    /** Threads for screws that come through the drive's flange. They are drawn at the size of the tap drill. */
    TAPPED
}
